using Footfall.App.Folders;
using Footfall.App.Work;
using Footfall.Results.Output;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;
using Footfall.Studies.Results;
using Footfall.Studies.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Footfall.App.Steps;

/// <summary>A grid to save, with the version of the manifest that it was made from: null if there was none.</summary>
internal sealed record GridChange(ManifestGrid Grid, string? Version);

/// <summary>Step 1: the grid that becomes the manifest.</summary>
internal sealed class FilesStep(OpenStudies studies)
{
    public void Map(IEndpointRouteBuilder study)
    {
        study.MapGet("/manifest", (string id) => Load(studies[id]));
        study.MapPut("/manifest", (string id, GridChange change) => Save(studies[id], change));
        study.MapPost("/new-files", (string id, ManifestGrid grid) => NewFiles(studies[id], grid));
        study.MapPost("/allow", (string id, FolderChoice choice) => studies[id].Allow(OpenStudies.RequireFolder(choice.Folder)));
        study.MapPost(
            "/contents", (string id, ManifestGrid row, CancellationToken left) => FileContents.Of(row, studies[id].Layout, left));
    }

    private static object Load(OpenStudy study)
    {
        var layout = study.Layout;
        var (manifest, version) = (layout.Manifest, VersionOf(layout));
        var grid = manifest is null ? Draft(layout) : ManifestGrid.Read(manifest);
        return new
        {
            Grid = grid,
            Version = version,
            Faults = grid.Faults(layout),
            ReadFrom = manifest is null ? null : layout.Relative(manifest),
            SavedAs = layout.Relative(layout.ManifestToWrite),
            Notes = manifest is null ? RecordingFolder.Scan(layout.Folder).Warnings.Select(AppWording.Of) : [],
            Known = ManifestGrid.Known.Select(Describe),
            Remembered = RememberedOption.In(study, grid),
            Command = CommandText.Of(layout, "manifest", layout.Relative(layout.ManifestFolder)),
        };
    }

    private static object Save(OpenStudy study, GridChange change)
    {
        lock (study.Writing)
        {
            var layout = study.Layout;
            if (change.Version != VersionOf(layout))
            {
                throw new BadInputException(
                    "The manifest was changed in another tab or program, so your last edit was not saved. "
                    + "Reload this page, and make the edit again.");
            }

            change.Grid.Write(layout.ManifestToWrite);
            return new { Version = VersionOf(layout), Faults = change.Grid.Faults(layout) };
        }
    }

    private static ManifestGrid NewFiles(OpenStudy study, ManifestGrid grid)
    {
        var layout = study.Layout;
        string KeyOf(string file) => RealPath.Key(layout.Locate(file));

        // Any cell may name a file, such as a calibration, which is then no new recording.
        var listed = grid.Rows.SelectMany(cells => cells).Select(cell => KeyOf(cell.Trim())).ToHashSet();
        var found = Draft(layout);
        return found with { Rows = [.. found.Rows.Where((_, row) => !listed.Contains(KeyOf(found.Cell(row, StudyColumns.File))))] };
    }

    /// <summary>A link that leads outside is listed, so that the user can allow it, but nothing from its header is.</summary>
    private static ManifestGrid Draft(StudyLayout layout)
    {
        var draft = ManifestGrid.Of(ManifestDraft.Of(layout.ManifestFolder, layout.ManifestToWrite));
        return draft with { Rows = [.. draft.Rows.Select(Shown)] };

        IReadOnlyList<string> Shown(IReadOnlyList<string> cells, int row)
        {
            var file = draft.Cell(row, StudyColumns.File);
            return layout.Chosen.HoldAllOf(layout.Locate(file))
                ? cells
                : [.. draft.Columns.Select(column => column == StudyColumns.File ? file : "")];
        }
    }

    private static string? VersionOf(StudyLayout layout) => layout.Manifest is { } path ? ContentHash.Of(path) : null;

    private static object Describe(string column) => new
    {
        Name = column,
        RecordingOption.All.FirstOrDefault(option => option.Column == column)?.Help,
        IsForReading = RecordingOption.OfReading.Any(option => option.Column == column && option != RecordingOption.Site),
        Choices = column switch
        {
            "site" => Sites.All.Select(site => site.Kebab()),
            "side" => Enum.GetValues<Side>().Select(side => side.Snake()),
            "test" => ClinicTestDescription.All.Select(test => test.Name),
            _ => [],
        },
    };
}
