using Footfall.App.Work;
using Footfall.Outcomes;
using Footfall.Studies.Corrections;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Footfall.App.Steps;

/// <summary>A row to add to the table of corrections. The value is a side, a verdict or an outcome's name.</summary>
internal sealed record NewCorrection(
    string Recording, string Action, string Reason, string By, double? StartS = null, double? EndS = null, string? Value = null);

internal sealed record CorrectionToUndo(string Recording, string Id, string Reason, string By);

/// <summary>Step 3: a recording's results, and correcting them. A correction is on disk before the request is answered.</summary>
internal sealed class ReviewStep(OpenStudies studies)
{
    public void Map(IEndpointRouteBuilder study)
    {
        study.MapGet("/recording", (string id, string name) => RecordingDetails.Of(studies[id], name));
        study.MapPost("/corrections", (string id, NewCorrection row) => Change(
            studies[id], row.Recording, path => CorrectionsTable.Append(path, row.Recording, CorrectionOf(row))));
        study.MapPost("/undo", (string id, CorrectionToUndo row) => Change(
            studies[id], row.Recording, path => CorrectionsTable.Undo(path, row.Recording, row.Id, row.Reason, row.By)));
    }

    private static void Change(OpenStudy study, string recording, Action<string> write)
    {
        var entry = study.Entry(recording);
        write(study.Layout.Corrections);
        study.Worker.ApplyCorrections(entry.Name);
    }

    private static ManualCorrection CorrectionOf(NewCorrection row) => new(
        Named<CorrectionAction>(row.Action) ?? throw new BadInputException($"\"{row.Action}\" is not a correction. Reload the page."))
    {
        StartS = row.StartS,
        EndS = row.EndS,
        Side = Named<Side>(row.Value),
        Verdict = Named<Usability>(row.Value),
        Outcome = Catalogue.Find(row.Value ?? ""),
        Reason = row.Reason,
        By = row.By,
    };

    private static T? Named<T>(string? name)
        where T : struct, Enum => Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => value!.Value.Snake() == name);
}
