using Footfall.Results.Layout;
using Footfall.Results.Wording;
using Footfall.Studies.Manifests;

namespace Footfall.Studies.Batches;

/// <summary>Keeps a run from quietly replacing corrected results by uncorrected ones.</summary>
internal static class LostCorrections
{
    /// <summary>A forgotten table is refused, unless the run is forced. Any other loss is returned as a warning.</summary>
    public static IReadOnlyList<string> Check(Study study, IEnumerable<StudyEntry> entries, BatchOptions options)
    {
        var losses = entries.Select(entry => (entry, Review: StoredReview(options.Folder, entry)))
            .Where(stored => stored.Review?.Corrections.Any(correction => !Holds(stored.entry, correction)) == true)
            .ToList();
        if (losses.Count == 0)
        {
            return [];
        }

        var names = Lists.Some([.. losses.Select(loss => loss.entry.Name)]);
        if (study.Corrections is { } table)
        {
            return [$"The earlier results of {names} had corrections that are not in {table.Name}, and no longer apply."];
        }

        var fact = $"The results of {names} in {options.Folder} were corrected by {losses[0].Review!.Table}";
        return options.Force
            ? [$"{fact}. The new ones are uncorrected."]
            : throw new BadInputException($"{fact}. Give that file with --corrections, or give --force for uncorrected results.");
    }

    private static bool Holds(StudyEntry entry, SummaryCorrection stored) =>
        entry.Corrections.Any(row => (row.Action, row.Correction.StartS, row.Correction.EndS, row.Value)
            == (stored.Action, stored.StartS, stored.EndS, stored.Value));

    private static SummaryReview? StoredReview(string studyFolder, StudyEntry entry)
    {
        var summary = Path.Combine(studyFolder, entry.Name, ResultNames.Summary);
        try
        {
            return Array.Find([summary, summary + ResultNames.StaleSuffix], File.Exists) is { } path ? SummaryFile.Read(path).Review : null;
        }
        catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
        {
            // A summary that cannot be read holds nothing that could be lost.
            return null;
        }
    }
}
