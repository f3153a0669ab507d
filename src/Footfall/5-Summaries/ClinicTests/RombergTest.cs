using System.ComponentModel;
using System.Numerics;
using Footfall.Balance;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.ClinicTests;

/// <summary>Sway in one period of quiet standing, or in two: with the eyes open and then closed.</summary>
internal sealed record RombergTest
{
    private static readonly Outcome[] Outcomes =
        [SwaySideways, SwayForward, SwayTotal, SwayArea, SwayJerk, SwayFrequency, SwayEyesOpen, SwayEyesClosed, RombergRatio, SwayDuration];

    public QuietStanding Standing { get; init; } = new();

    public Sway Sway { get; init; } = new();

    [Description("A period shorter than this share of the longest is waiting, and no condition of the test")]
    public double MinShareOfLongest { get; init; } = 0.6;

    public TestResult Score(Segment whole, Findings findings, Interval? marked, string? condition)
    {
        if (!whole.Site.IsTrunk())
        {
            return ClinicTestScorer.Nothing(
                Outcomes, $"a sensor on the {whole.Site.InWords()} does not show the trunk's sway",
                "A Romberg test needs the lower back or the sternum.");
        }

        var stepping = findings.Bouts.Select(bout => bout.Span).ToIntervals();
        var found = Standing.Find(whole.AccG, stepping);
        List<Interval> periods = marked is { DurationS: >= 2 } given
            ? [given]
            : [.. found.Where(period => period.DurationS >= MinShareOfLongest * found.Max(other => other.DurationS))];
        if (periods.Count == 0)
        {
            return ClinicTestScorer.Nothing(
                Outcomes, $"no quiet standing of {Standing.MinDurationS:0} s or more was found",
                "Mark the test with AnalysisOptions.FromS and AnalysisOptions.ToS.");
        }

        var warnings = new List<string>();
        if (marked is { } span && found.Sum(period => period.OverlapS(span)) < Sway.KeptShare * span.DurationS)
        {
            warnings.Add("The marked time is not all quiet standing. Whatever else it holds counts as sway.");
        }

        var isPair = periods.Count == 2 && RombergConditions.EyesOf(condition) is null;
        if (periods.Count > 1)
        {
            var times = string.Join(", ", periods.Select(period => $"{period.StartS:0} to {period.EndS:0} s"));
            warnings.Add(isPair
                ? $"The two periods of quiet standing ({times}) were taken as eyes open, then eyes closed. Sway is given for the first."
                : $"There are {periods.Count} periods of quiet standing ({times}). The longest was scored; "
                    + "mark another with AnalysisOptions.FromS and AnalysisOptions.ToS.");
        }

        var longest = periods.MaxBy(period => period.DurationS);
        return isPair
            ? Measure(whole, [("Eyes open", periods[0], SwayEyesOpen), ("Eyes closed", periods[1], SwayEyesClosed)], stepping, warnings)
            : Measure(whole, [(condition ?? "Quiet standing", longest, RombergConditions.EyesOf(condition))], stepping, warnings);
    }

    /// <summary>Standing does not show which way is forward. Null if nothing else does.</summary>
    private static Vector3? Forward(Segment whole, Vector3 up, Intervals stepping, List<string> warnings)
    {
        static bool IsLevel(Vector3 axis, Vector3 up) => Math.Abs(axis.AngleDegTo(up) - 90) < 45;
        if (whole.Placement.Forward is { } stated && IsLevel(stated, up))
        {
            return stated;
        }

        if (stepping.WithoutShorterThan(4) is [var walk, ..])
        {
            return Orientation.Find(whole.Slice(walk)).Forward;
        }

        if (!IsLevel(Vector3.UnitZ, up))
        {
            return null;
        }

        warnings.Add("Sideways and fore-and-aft sway assume that the sensor lies flat on the body, with its z axis forward or back. "
            + "State the axis with AnalysisOptions.ForwardAxis.");
        return Vector3.UnitZ;
    }

    private TestResult Measure(
        Segment whole, List<(string Name, Interval Span, Outcome? Fills)> conditions, Intervals stepping, List<string> warnings)
    {
        var forward = Forward(whole, whole.AccG.MeanDuring(conditions[0].Span), stepping, warnings);
        var paths = conditions.ConvertAll(condition => Sway.Path(whole.AccG.Slice(condition.Span), forward ?? Vector3.UnitX));
        var measured = paths.ConvertAll(Sway.Measure);
        var values = new OutcomeValues().SetAll(measured[0]).Set(SwayDuration, conditions[0].Span.DurationS);
        foreach (var eyes in new[] { SwayEyesOpen, SwayEyesClosed })
        {
            var index = conditions.FindIndex(condition => condition.Fills == eyes);
            values.Set(eyes, index < 0 ? null : measured[index][SwayTotal], "the manifest's condition column does not name this condition");
        }

        const string Unpaired = "the recording holds one condition; subjects.csv pairs two recordings";
        values.Set(RombergRatio, values[SwayEyesClosed] / values[SwayEyesOpen], Unpaired);
        if (forward is null)
        {
            const string NoAxis = "nothing shows which way is forward; give AnalysisOptions.ForwardAxis";
            values.Set(SwaySideways, null, NoAxis).Set(SwayForward, null, NoAxis);
        }

        return new(conditions[0].Span with { EndS = conditions[^1].Span.EndS }, values)
        {
            Phases = [.. conditions.Select(condition => (condition.Name, condition.Span))],
            SwayPaths = forward is null ? [] : [.. conditions.Zip(paths, (condition, path) => (condition.Name, path.Y, path.Z))],
            Warnings = warnings,
        };
    }
}
