using Footfall.App.Work;
using Footfall.Reports.Studies;
using Footfall.Results.Layout;
using Footfall.Studies.Results;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Footfall.App.Steps;

/// <summary>Step 2: running the study, and how far each recording has come.</summary>
internal sealed class RunStep(OpenStudies studies)
{
    public void Map(IEndpointRouteBuilder study)
    {
        study.MapGet("/recordings", (string id) => List(studies[id]));
        study.MapGet("/work", (string id) => studies[id].Worker.Status);
        study.MapPost("/run", (string id) => studies[id].Worker.Run());
        study.MapPost("/stop", (string id) => studies[id].Worker.StopAsync());
    }

    private static object List(OpenStudy open)
    {
        var (study, layout) = (open.Read(), open.Layout);
        var worstFirst = open.StatesOf(study.Entries)
            .OrderBy(state => Standing.Of(state.Row).Rank)
            .ThenByDescending(state => NotApplied(state.Row))
            .ThenByDescending(state => state.Row.Outcomes.Doubted.Count());
        var written = ResultNames.OfStudy.Where(name => !name.EndsWith(".xlsx", StringComparison.Ordinal))
            .Select(name => Path.Combine(layout.Results, name)).Append(layout.Corrections).Where(File.Exists);
        return new
        {
            Recordings = worstFirst.Select(Describe).ToList(),
            Warnings = study.Warnings.Select(AppWording.Of),
            Files = written.Select(layout.Relative).ToList(),
            Command = open.Command(),
        };
    }

    private static object Describe(RecordingState state)
    {
        var (row, standing) = (state.Row, Standing.Of(state.Row));
        return new
        {
            state.Entry.Name,
            row.Subject,
            Standing = standing.Name,
            Tone = standing.Tone.Snake(),
            standing.NeedsALook,
            state.IsToDo,
            state.IsOutdated,
            IsFailed = row.Status == RecordingStatus.Failed,
            Why = row.Status == RecordingStatus.Pending ? "" : AppWording.Of(string.Join(' ', row.Verdict?.Reasons ?? [row.Message])),
            Doubts = row.Outcomes.Doubted.Count(),
            Corrections = row.Review?.Corrections.Count ?? 0,
            NotApplied = NotApplied(row),
        };
    }

    private static int NotApplied(StudyRow row) => row.Review?.Corrections.Count(correction => !correction.Applied) ?? 0;
}
