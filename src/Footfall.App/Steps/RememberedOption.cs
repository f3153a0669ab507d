using Footfall.App.Work;
using Footfall.Results.Layout;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.App.Steps;

/// <summary>Something that a command was told by a flag, such as the site, and that the grid does not say.</summary>
internal sealed record RememberedOption(int Row, string Column, string Value)
{
    /// <summary>From the summaries of results that a run from the grid would replace.</summary>
    public static IReadOnlyList<RememberedOption> In(OpenStudy study, ManifestGrid grid)
    {
        try
        {
            var layout = study.Layout;
            var outdated = layout.Manifest is null
                ? Enumerable.Range(0, grid.Rows.Count).Select(row => (Row: row, Name: grid.Cell(row, StudyColumns.Recording)))
                : study.StatesOf(study.Read().Entries.Take(grid.Rows.Count)).Index()
                    .Where(each => each.Item.IsOutdated).Select(each => (Row: each.Index, each.Item.Entry.Name));
            return [.. outdated.SelectMany(each => In(layout.ResultOf(each.Name, ResultNames.Summary), grid, each.Row))];
        }
        catch (BadInputException)
        {
            // The grid must open, since it is where most faults are mended. Step 2 names the others.
            return [];
        }
    }

    private static IEnumerable<RememberedOption> In(string summary, ManifestGrid grid, int row)
    {
        var given = File.Exists(summary) ? SummaryFile.Read(summary).Options : [];
        foreach (var option in RecordingOption.All.Where(option => option.Kind != ValueKind.File && grid.Cell(row, option.Column) == ""))
        {
            if (given[option.Column]?.ToString() is { } value and not "default")
            {
                yield return new(row, option.Column, value);
            }
        }
    }
}
