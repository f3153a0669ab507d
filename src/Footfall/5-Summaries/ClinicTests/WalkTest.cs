using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Outcomes;
using Footfall.Recordings;
using Footfall.Signals;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.ClinicTests;

/// <summary>Walks against the clock, the ten-metre walk and any other scripted walk: their duration, distance and speed.</summary>
internal sealed record WalkTest
{
    public const string MarkIt = "mark it with AnalysisOptions.Marks, or with AnalysisOptions.FromS and AnalysisOptions.ToS.";

    /// <summary>The gait outcomes that a measured distance replaces.</summary>
    public static readonly Outcome[] Lengths = [GaitOutcomes.Speed, GaitOutcomes.StepLength, GaitOutcomes.StrideLength];

    public static readonly Outcome[] Outcomes = [WalkDuration, WalkPauses, WalkDistance, WalkSpeed];

    [Description("A walk goes on through a pause of up to this long")]
    public double MaxPauseS { get; init; } = 3;

    [Description("Shorter walking, beyond such a pause, is stray steps and neither begins nor ends a test")]
    public double MinPartS { get; init; } = 5;

    [Description("A walk against the clock that is further than this from its set time gets a warning")]
    public double ToleranceS { get; init; } = 10;

    [Description("A measured distance that differs from the sensor's by more than this share gets a warning")]
    [Range(0.0, 100)]
    public double MaxDistanceErrorShare { get; init; } = 0.3;

    /// <summary>Stretches of walking without a long pause, in the given times.</summary>
    public List<Interval> Parts(CountedWalks walks, Intervals where)
    {
        var stepping = walks.Stepping.Intersect(where);
        var parts = new List<Interval>();
        foreach (var joined in stepping.Union(walks.Busy.Intersect(where)).Bridging(MaxPauseS))
        {
            // One or two steps into position, and then a wait for the word to go, are not yet the test.
            List<Interval> inside = [.. stepping.Bridging(1).Within(joined)];
            var leastS = Math.Min(MinPartS / 2, inside.Select(bout => bout.DurationS).DefaultIfEmpty().Max());
            if (inside.FindAll(bout => bout.DurationS >= leastS) is [var first, ..] proper)
            {
                parts.Add(first with { EndS = proper[^1].EndS });
            }
        }

        return parts;
    }

    /// <summary>Each trial of a test: the likeliest, and any others like it.</summary>
    public List<Interval> Find(ClinicTestDescription test, List<Interval> parts)
    {
        if (parts is [] || test.SetDurationS is not { } setS)
        {
            return parts.FindAll(part => part.DurationS > parts.Max(other => other.DurationS) / 2);
        }

        var best = AgainstTheClock(parts, setS);
        return [best, .. Timed(parts.FindAll(part => part.EndS <= best.StartS), setS),
            .. Timed(parts.FindAll(part => part.StartS >= best.EndS), setS)];
    }

    /// <summary>The runs of parts that last a set time and are mostly long stretches, as short walks in a row are not.</summary>
    public List<Interval> Timed(List<Interval> parts, double setS)
    {
        const double LongPartS = 20, LeastShare = 0.7;
        var longParts = parts.Where(part => part.DurationS >= LongPartS).ToIntervals();
        var runs = Runs(parts).Where(run => IsOnTime(run, setS) && longParts.OverlapS(run) >= LeastShare * setS);
        var found = new List<Interval>();
        foreach (var run in runs.OrderByDescending(longParts.OverlapS).ThenBy(run => Math.Abs(run.DurationS - setS)))
        {
            if (found.TrueForAll(other => other.OverlapS(run) == 0))
            {
                found.Add(run);
            }
        }

        return found;
    }

    /// <summary>The one trial in a mark. Walking that the mark only cuts into is more likely its neighbour's.</summary>
    public TestResult? InMark(ClinicTestDescription test, CountedWalks walks, Intervals free, Interval mark, double? givenDistanceM)
    {
        var parts = Parts(walks, free.Within(mark).ToIntervals());
        if (parts is [])
        {
            return null;
        }

        if (test.SetDurationS is { } setS)
        {
            return Score(test, walks, AgainstTheClock(parts, setS), givenDistanceM);
        }

        var uncut = Parts(walks, free);
        double Claim(Interval part)
        {
            var wholeS = Math.Max(part.DurationS, uncut.Where(whole => whole.OverlapS(part) > 0).Sum(whole => whole.DurationS));
            var offCentre = Math.Abs(part.MiddleS - mark.MiddleS) / mark.DurationS;
            return part.DurationS * Math.Pow(part.DurationS / wholeS, 2) * (1 - offCentre);
        }

        var best = parts.MaxBy(Claim);
        var result = Score(test, walks, best, givenDistanceM);
        return parts.Exists(part => part != best && Claim(part) > 0.8 * Claim(best))
            ? result.Doubted($"The mark holds more than one walk. "
                + $"That from {best.StartS:0.0} to {best.EndS:0.0} s was scored; give each a mark.")
            : result;
    }

    /// <summary>A start and an end that the user gave are the test's, unless they plainly hold more than it.</summary>
    public bool IsTheTest(ClinicTestDescription test, List<Interval> parts, Interval given)
    {
        if (parts is [])
        {
            return false;
        }

        // The clock of a timed walk runs on while the person rests.
        var idleS = parts[0].StartS - given.StartS + given.EndS - parts[^1].EndS;
        return test.SetDurationS is { } setS
            ? Math.Abs(given.DurationS - setS) <= 1 || (idleS <= MaxPauseS && given.DurationS <= setS + ToleranceS)
            : idleS <= MaxPauseS;
    }

    public TestResult Score(ClinicTestDescription test, CountedWalks walks, Interval span, double? givenDistanceM)
    {
        var (steps, sensedM) = (walks.StepsIn(span), walks.DistanceM(span));
        var (distanceM, noDistance) = (givenDistanceM ?? sensedM, WhyNoDistance(walks.Placement));
        var values = new OutcomeValues()
            .Set(WalkDuration, span.DurationS)
            .Set(WalkPauses, walks.Stepping.MissingFrom(span).Where(pause => pause.DurationS >= 1).Sum(pause => pause.DurationS))
            .Set(WalkDistance, distanceM, noDistance)
            .Set(WalkSpeed, distanceM / span.DurationS, noDistance);
        if (givenDistanceM is { } measuredM)
        {
            const string NoSteps = "the method counts no steps";
            values.Set(GaitOutcomes.Speed, measuredM / span.DurationS)
                .Set(GaitOutcomes.StepLength, measuredM / steps, NoSteps)
                .Set(GaitOutcomes.StrideLength, 2 * measuredM / steps, NoSteps);
        }

        return new(span, values)
        {
            RestsOn = givenDistanceM is null
                ? [.. Lengths.Append(AmountOutcomes.Steps).SelectMany(source => new[] { (WalkDistance, source), (WalkSpeed, source) })]
                : [(GaitOutcomes.StepLength, AmountOutcomes.Steps), (GaitOutcomes.StrideLength, AmountOutcomes.Steps)],
            Warnings = [.. TimingDoubts(test, walks, span), .. DistanceDoubts(givenDistanceM, sensedM, steps)],
        };
    }

    private static string WhyNoDistance(Placement placement) => placement switch
    {
        _ when placement.Site.IsArm() => "a sensor on the wrist gives no lengths; give the distance walked with AnalysisOptions.DistanceM",
        { HeightM: null, SensorHeightM: null, LegLengthM: null } when placement.Site.IsTrunk() =>
            "no height was given; give AnalysisOptions.HeightM, or the distance walked with AnalysisOptions.DistanceM",
        _ when placement.Site.IsLeg() => "on a leg, lengths take the default method and a gyroscope at the shank or ankle; "
            + "give the distance walked with AnalysisOptions.DistanceM",
        _ => "the method gave no step lengths; give the distance walked with AnalysisOptions.DistanceM",
    };

    private bool IsOnTime(Interval span, double setS) => Math.Abs(span.DurationS - setS) <= ToleranceS;

    /// <summary>From each part that is more than stray steps to each later one.</summary>
    private IEnumerable<Interval> Runs(List<Interval> parts)
    {
        var proper = parts.FindAll(part => part.DurationS >= Math.Min(MinPartS, parts.Max(other => other.DurationS)));
        return proper.SelectMany((first, i) => proper.Skip(i).Select(last => first with { EndS = last.EndS }));
    }

    /// <summary>The run of parts with the most walking, up to the set time. Pauses that make it overrun count against it twice.</summary>
    private Interval AgainstTheClock(List<Interval> parts, double setS)
    {
        var all = parts.ToIntervals();
        double Merit(double durationS, double walkedS) =>
            Math.Min(walkedS, setS) - 2 * Math.Min(Math.Max(0, durationS - setS), Math.Max(0, durationS - walkedS));

        return Runs(parts).MaxBy(span => Merit(span.DurationS, all.OverlapS(span)));
    }

    private IEnumerable<string> TimingDoubts(ClinicTestDescription test, CountedWalks walks, Interval span)
    {
        if (test.SetDurationS is { } setS && !IsOnTime(span, setS))
        {
            yield return $"The {test.InWords} lasted {span.DurationS:0} s, and its outcomes are for that time. "
                + $"If the test was another part of the recording, {MarkIt}";
        }

        // A walk that ends at a gap may have gone on in it.
        if (walks.LostS(span.Widened(1)) > span.DurationS / 50)
        {
            yield return "The signal has a gap during the walk, so steps may be missing from it.";
        }
    }

    private IEnumerable<string> DistanceDoubts(double? measuredM, double? sensedM, double steps)
    {
        const string Advice = "If the walk had a run-up, mark the measured part with AnalysisOptions.FromS and AnalysisOptions.ToS.";
        if (Math.Abs(sensedM / measuredM - 1 ?? 0) > MaxDistanceErrorShare)
        {
            yield return $"The sensor gives {sensedM:0.0} m for a distance stated as {measuredM:0.0} m. {Advice}";
        }
        else if (steps > 0 && measuredM / steps is < 0.1 or > 1.2)
        {
            yield return $"{steps:0} steps in {measuredM:0.0} m are no likely step length. Check AnalysisOptions.DistanceM. {Advice}";
        }
    }
}
