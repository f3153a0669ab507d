using Footfall.Devices.Tables;
using Footfall.Recordings;
using Footfall.Signals;
using NodaTime;

namespace Footfall.Devices.References;

/// <summary>The files that Sensor Logger writes beside a watch's motion: HeartRate.csv, which shows wear, and Metadata.csv.</summary>
internal sealed class WatchCompanions : IReferenceFormat
{
    private const string ZoneColumn = "recording timezone";

    public string Holds => "the heart rate or the description of a Sensor Logger recording";

    public string Advice => "Give the folder that it lies in, or the WristMotion.csv beside it.";

    public bool Recognises(FileProbe file) => TableHead.Has(file, "time", "secondselapsed", "bpm") || Describes(file);

    public Reference Read(FileProbe file, ReferenceOptions options)
    {
        var nothing = new Reference { Name = file.Name, Format = "sensor-logger-csv", Origin = TimeOrigin.OwnClock, Rows = null };
        if (Describes(file))
        {
            return nothing;
        }

        var sheet = Sheet.Read(file.Path, "time", "bpm");
        var (timeAt, rateAt) = (sheet.Require("time"), sheet.Require("bpm"));
        var beats = sheet.Rows.Where(row => sheet.Number(row, rateAt) > 0)
            .Select(row => sheet.Number(row, timeAt) is > 1e17 and < 9e18 and var nanoseconds
                ? nanoseconds / 1e9
                : throw sheet.Fault(row, timeAt, "is not a time in nanoseconds. Export the recording again."))
            .Order().ToList();
        if (beats.Count == 0)
        {
            return nothing with { Rows = sheet.Rows.Count };
        }

        Limits.CheckDuration(file.Name, beats[^1] - beats[0]);
        var zone = (options.TimeZone ?? ZoneBeside(file)) is { } name ? LocalClock.ParseZone(name) : null;
        return nothing with
        {
            Rows = sheet.Rows.Count,
            Start = Instant.FromUnixTimeMilliseconds((long)Math.Round(beats[0] * 1000)).InZone(zone ?? DateTimeZone.Utc).LocalDateTime,
            Zone = zone,
            Worn = beats.Select(beat => Math.Floor(beat / 60) * 60 - beats[0])
                .Select(minuteS => new Interval(minuteS, minuteS + 60)).ToIntervals(),
            Warnings = zone is null ? ["There is no Metadata.csv beside it, so its times are in UTC. Give ReferenceOptions.TimeZone."] : [],
        };
    }

    private static bool Describes(FileProbe file) => TableHead.Has(file, Spelling.Bare(ZoneColumn), "appversion");

    private static string? ZoneBeside(FileProbe file) =>
        Path.Combine(Path.GetDirectoryName(file.Path) ?? "", "Metadata.csv") is var path && File.Exists(path)
        && Sheet.Read(path, ZoneColumn) is { Rows: [var row, ..] } sheet && row[sheet.IndexOf(ZoneColumn)] is { Length: > 0 } zone
            ? zone
            : null;
}
