using Footfall.Recordings;
using Footfall.Signals;
using NodaTime;

namespace Footfall.Devices.References;

/// <summary>One person's Fitbit steps and heart rate, in a file or a folder. A minute with a heart rate counts as worn.</summary>
internal sealed class FitbitJson : IReferenceFormat
{
    public string Holds => "Fitbit steps or heart rate";

    public string Advice =>
        "A Fitbit stores none. Give its steps to \"footfall validate\" as ReferenceOptions.Reference, "
        + "or its heart rate as AnalysisOptions.WornPeriods.";

    public bool Recognises(FileProbe file) => FilesIn(file).Any();

    public Reference Read(FileProbe file, ReferenceOptions options)
    {
        var zone = options.TimeZone is null ? null : LocalClock.ParseZone(options.TimeZone);
        if (options.TimesAreUtc == true && zone is null)
        {
            throw new BadInputException(
                $"{file.Name} is in UTC, so its days are unknown. Give the zone in which it was worn with ReferenceOptions.TimeZone.");
        }

        var writtenIn = options.TimesAreUtc == true ? DateTimeZone.Utc : zone ?? DateTimeZone.Utc;
        double UnixS(DateTime written) => LocalDateTime.FromDateTime(written).InZoneLeniently(writtenIn).ToInstant().ToUnixTimeSeconds();

        var (steps, beating, warnings) = (new Dictionary<Interval, double>(), new HashSet<Interval>(), new List<string>());
        var (rows, firstS, hasHeartRate) = (0L, double.MaxValue, false);
        foreach (var part in FilesIn(file).Select(FitbitEntries.Read))
        {
            (rows, hasHeartRate) = (rows + part.Entries.Count, hasHeartRate || part.IsHeartRate);
            firstS = part.Entries.Count > 0 ? Math.Min(firstS, UnixS(part.Entries.Min(entry => entry.Written))) : firstS;
            if (part.IsAccountExport && options.TimesAreUtc is null)
            {
                warnings.Add("The times of a Fitbit account export are often UTC, but were taken as local. "
                    + "Say which with ReferenceOptions.TimesAreUtc.");
            }

            // Within a file a minute comes twice when the clocks go back. Across files it is the same minute, downloaded twice.
            foreach (var minute in part.Entries.GroupBy(e => (Start: e.Written.AddSeconds(-e.Written.Second), e.Minutes), e => e.Value))
            {
                var (startS, total) = (UnixS(minute.Key.Start), minute.Sum());
                var span = new Interval(startS, startS + 60 * minute.Key.Minutes);
                if (part.IsHeartRate && total > 0)
                {
                    beating.Add(span);
                }
                else if (!part.IsHeartRate && !steps.TryAdd(span, total) && steps[span] != total)
                {
                    steps[span] = Math.Max(steps[span], total);
                    warnings.Add("Two files differ on a minute's steps; the larger count was taken. Check that all are one person's.");
                }
            }
        }

        if (rows == 0)
        {
            throw new BadInputException($"{file.Name} holds no steps and no heart rate. Download the intraday data again.");
        }

        Interval FromFirst(Interval span) => new(span.StartS - firstS, span.EndS - firstS);
        var reference = new Reference
        {
            Name = file.Name,
            Format = "fitbit-json",
            Origin = TimeOrigin.OwnClock,
            Rows = rows,
            Start = Instant.FromUnixTimeSeconds((long)firstS).InZone(zone ?? DateTimeZone.Utc).LocalDateTime,
            Zone = zone,
            Steps = Finest([.. steps.Select(count => new StepCount(FromFirst(count.Key), count.Value))]),
            Worn = hasHeartRate ? beating.Select(FromFirst).ToIntervals() : null,
            Warnings = [.. warnings.Distinct()],
        };

        // An account can go back many years.
        Limits.CheckDuration(file.Name, file.IsFolder ? 0 : reference.DurationS);
        return reference;
    }

    /// <summary>Leaves out a day's total, or a quarter hour's, where its minutes are there too.</summary>
    private static List<StepCount> Finest(List<StepCount> counts)
    {
        var kept = new List<StepCount>();
        foreach (var alike in counts.GroupBy(count => count.Span.DurationS).OrderBy(alike => alike.Key))
        {
            var finer = kept.Select(count => count.Span).ToIntervals();
            kept.AddRange(alike.Where(count => finer.OverlapS(count.Span) == 0));
        }

        return [.. kept.OrderBy(count => count.Span.StartS)];
    }

    private static IEnumerable<FileProbe> FilesIn(FileProbe file) =>
        (file.IsFolder
            ? new DirectoryInfo(file.Path).EnumerateFiles("*.json", new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
                .Where(found => found.Length > 0).Select(found => found.FullName).Order(StringComparer.Ordinal).Select(FileProbe.Of)
            : [file])
        .Where(found => FitbitEntries.Recognises(found, needsName: file.IsFolder));
}
