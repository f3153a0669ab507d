using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>Says in plain sentences what the preparation found and did.</summary>
internal static class PreparationNotes
{
    public static PreparationReport Report(PreparedRecording recording, IReadOnlyList<Wearing> wearings, Placement placement) => new()
    {
        Samples = recording.Survey.StoredSamples,
        MeasuredRateHz = recording.Survey.MeasuredRateHz,
        Pauses = recording.Pauses,
        NonWear = recording.NonWear,
        Invalid = recording.Invalid,
        ClippedPct = recording.ClippedPct,
        Calibration = recording.Calibration,
        Wearings = wearings,
        Steps =
        [
            ("timing", Timing(recording)),
            ("gaps", $"{Pauses(recording.Pauses)} {Interpolated(recording)}".TrimEnd()),
            ("invalid_samples", Invalid(recording)),
            ("clipping", Clipping(recording)),
            ("calibration", Calibration(recording)),
            ("non_wear", NonWear(recording)),
            ("orientation", Orientation(wearings, placement)),
            ("days", Days(recording.Clock)),
        ],
    };

    public static string Pauses(IEnumerable<Pause> pauses) => Sentences(
        pauses.GroupBy(pause => pause.Cause).OrderBy(group => group.Key).Select(group =>
        {
            var (time, times) =
                (Words.Duration(group.Sum(pause => pause.Span.DurationS)), Words.Count(group.Count(), "stretch", "stretches"));
            return group.Key switch
            {
                PauseCause.IdleSleep => $"The device slept for {time} in {times}, which counts as stillness.",
                PauseCause.Charging => $"The device was plugged in for {time} in {times}, which is left out.",
                PauseCause.BadBlocks => $"Damaged blocks cost {time} in {times}, which is left out.",
                _ => $"Samples are missing for {time} in {times}, which is left out.",
            };
        }),
        "There are no gaps.");

    /// <summary>Empty if no samples were lost.</summary>
    public static string Interpolated(PreparedRecording recording) => recording.InterpolatedS(recording.Span) is > 0 and var lostS
        ? $"Single samples were lost for {(lostS < 0.1 ? "under 0.1 s" : Words.Duration(lostS))} in all, and were interpolated."
        : "";

    public static string Invalid(PreparedRecording recording) => Sentences(
        recording.Stuck
            .Select(axis => axis.IsMerelyAbsent
                ? $"The {axis.Name} axis never changes while the others move: it is stuck or missing."
                : $"The {axis.Name} axis was stuck for {Words.Duration(axis.Times.OverlapS(recording.Survey.Span))}, which is left out.")
            .Concat(recording.Survey.ZeroRows is [_, ..] zeros
                ? [$"Rows of zeros fill {Words.Duration(zeros.DurationS)}, which is left out."]
                : [])
            .Concat(recording.Frozen is [_, ..] frozen
                ? [$"The sensor was frozen on one value for {Words.Duration(frozen.DurationS)}, which is left out."]
                : []),
        "There are no rows of zeros, and no stuck or frozen axis.");

    public static string Clipping(PreparedRecording recording) => recording.ClippedPct == 0
        ? "No clipping was found."
        : $"{recording.Survey.Clipping.Clipped} samples "
            + (recording.ClippedPct < 0.01 ? "(under 0.01 %) " : $"({recording.ClippedPct:0.##} %) ")
            + $"are clipped at the end of the sensor's {recording.Survey.Clipping.RangeG} g range.";

    private static string Timing(PreparedRecording recording) =>
        Math.Abs(recording.Survey.MeasuredRateHz / recording.Info.RateHz - 1) < 1e-4
            ? $"The samples come at {recording.Info.RateHz:0.##} Hz."
            : $"The samples come at {recording.Survey.MeasuredRateHz:0.##} Hz, "
                + $"and were resampled to {recording.Info.RateHz:0.##} Hz from their time stamps.";

    private static string Calibration(PreparedRecording recording) => recording.Calibration switch
    {
        null => $"None was applied: {recording.WhyNotCalibrated}.",
        { ErrorBeforeG: { } beforeG, ErrorAfterG: { } afterG } =>
            $"Gains and offsets were applied. They bring the error at rest from {1000 * beforeG:0.0} to {1000 * afterG:0.0} mg.",
        _ => "The given gains and offsets were applied.",
    };

    private static string NonWear(PreparedRecording recording)
    {
        var evidence = "stillness" + (recording.Survey.Log.Temperatures.Count > 0 ? ", temperature" : "")
            + (recording.HasDiary ? ", the wear file" : "");
        return recording.NonWear is [_, ..] off
            ? $"The sensor was off the body for {Words.Duration(off.DurationS)} in {Words.Count(off.Count, "period", "periods")} "
                + $"(judged by {evidence})."
            : $"The sensor seems worn throughout (judged by {evidence}).";
    }

    public static string Orientation(IReadOnlyList<Wearing> wearings, Placement placement) => wearings switch
    {
        _ when placement.Site.IsArm() => "At the wrist the results do not depend on how the sensor is turned.",
        [] => "There is too little walking to tell which way is up.",
        [var only] => $"Upright is nearest the {only.Up.NearestAxis()} axis.",
        _ => $"The sensor was put back another way round {Words.Count(wearings.Count - 1, "time", "times")}, and this was followed. "
            + $"Upright is nearest {string.Join(", then ", wearings.Take(6).Select(w => w.Up.NearestAxis()))}"
            + (wearings.Count > 6 ? " and so on." : "."),
    };

    private static string Days(LocalClock clock) => clock switch
    {
        { IsKnown: false } => "The file has no dates, so a day is 24 hours from the first sample.",
        { ZoneName: { } zone } => $"Days end at midnight in {zone}.",
        _ => "Days end at midnight on the device's clock. Give AnalysisOptions.TimeZone to follow daylight saving.",
    };

    private static string Sentences(IEnumerable<string> sentences, string ifNone) => string.Join(' ', sentences.DefaultIfEmpty(ifNone));
}
