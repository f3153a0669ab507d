using Footfall.Outcomes;
using Footfall.Results.Wording;
using Footfall.Studies.Manifests;
using Footfall.Studies.Results;
using Footfall.Together;

namespace Footfall.Studies.Together;

/// <summary>Combines the recordings that share a value of "together". It works from stored results, as a resumed run must.</summary>
internal static class WornTogether
{
    public static IReadOnlyList<CombinedRow> Combine(
        IReadOnlyList<StudyEntry> entries, IReadOnlyList<StudyRow> rows, string folder, CancellationToken cancellation)
    {
        var entryOf = entries.ToDictionary(entry => entry.Name);
        var sets = rows.Where(row => row.Together is not null).GroupBy(row => row.Together!, StringComparer.OrdinalIgnoreCase).ToList();
        var combined = new List<CombinedTrial>[sets.Count];
        Parallel.For(0, sets.Count, new() { CancellationToken = cancellation }, i =>
            combined[i] = Combine([.. sets[i]], row => StoredSensor.Read(entryOf[row.Recording], row, folder), cancellation));
        return [.. sets.SelectMany((set, i) => combined[i].Select(trial => new CombinedRow(set.Key, [.. set], Reworded(trial))))];
    }

    private static List<CombinedTrial> Combine(List<StudyRow> members, Func<StudyRow, WornSensor> read, CancellationToken cancellation)
    {
        if (WhyNotCombined(members) is { } why)
        {
            return [Unusable(why)];
        }

        try
        {
            var faults = members.Where(row => row.Status == RecordingStatus.Failed)
                .Select(row => $"{row.Recording} failed, and is left out: {row.Message}");
            List<WornSensor> sensors = [.. members.Where(row => row.Status == RecordingStatus.Ok).Select(read)];
            return new SensorSet(sensors, [.. faults], cancellation).Combine();
        }
        catch (Exception error) when (error is BadInputException or IOException or UnauthorizedAccessException)
        {
            // A file that has gone since it was analysed costs this set its row, and not the study its tables.
            return [Unusable(Failure.Describe(error))];
        }
    }

    private static string? WhyNotCombined(List<StudyRow> members)
    {
        if (members.FindAll(row => row.Status == RecordingStatus.Pending) is [_, ..] pending)
        {
            return $"Not combined yet: {Lists.Some(pending.ConvertAll(row => row.Recording))} must be analysed first.";
        }

        var subjects = members.Select(row => row.Subject).OfType<string>().Distinct().ToList();
        return subjects.Count > 1
            ? $"The recordings are of different subjects: {Lists.Some(subjects)}. "
                + $"Give each set of sensors its own value of \"{StudyColumns.Together}\" in the manifest."
            : null;
    }

    private static CombinedTrial Unusable(string reason) => new(new(Usability.Unusable, [reason]), OutcomeValues.None);

    private static CombinedTrial Reworded(CombinedTrial trial) =>
        trial with { Verdict = trial.Verdict.Reworded(FlagWording.Of) };
}
