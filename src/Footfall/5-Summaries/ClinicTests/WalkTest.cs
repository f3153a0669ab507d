using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.ClinicTests;

/// <summary>The two-minute walk, the ten-metre walk and any other scripted walk: its duration, distance and speed.</summary>
internal sealed record WalkTest
{
    /// <summary>The gait outcomes that a measured distance replaces.</summary>
    public static readonly Outcome[] Lengths = [GaitOutcomes.Speed, GaitOutcomes.StepLength, GaitOutcomes.StrideLength];

    [Description("A walk goes on through a pause of up to this long")]
    public double MaxPauseS { get; init; } = 3;

    [Description("Shorter walking, beyond such a pause, is stray steps and neither begins nor ends a test")]
    public double MinPartS { get; init; } = 5;

    [Description("A two-minute walk that is further than this from 120 s gets a warning")]
    public double ToleranceS { get; init; } = 10;

    [Description("A measured distance that differs from the sensor's by more than this share gets a warning")]
    [Range(0.0, 100)]
    public double MaxDistanceErrorShare { get; init; } = 0.3;

    public TestResult Score(ClinicTestDescription test, Segment whole, Findings findings, Interval? marked, double? givenDistanceM)
    {
        List<CountedWalk> walks = [.. findings.Bouts.Select(bout => new CountedWalk(bout, whole.Site))];
        var stepping = walks.Select(walk => walk.Span.ClippedTo(whole.Span)).ToIntervals();
        var parts = Parts(stepping, findings);
        if (parts.Count == 0)
        {
            return ClinicTestScorer.Nothing(
                [WalkDuration, WalkPauses, WalkDistance, WalkSpeed], "no walking was found",
                "Check the site, and that the file holds the test.");
        }

        var span = marked ?? (test.SetDurationS is { } setS ? AgainstTheClock(parts, setS) : parts.MaxBy(stepping.OverlapS));
        var steps = walks.Sum(walk => walk.StepsIn(span));

        // The first step from standing and the closing one together carry the body only one step on.
        var sensedM = walks.Sum(walk => walk.StepsIn(span.ClippedTo(walk.AfterFirstStep))) * MeanStepLengthM(walks, span);
        var (distanceM, noDistance) = (givenDistanceM ?? sensedM, WhyNoDistance(whole));
        var values = new OutcomeValues()
            .Set(WalkDuration, span.DurationS)
            .Set(WalkPauses, stepping.MissingFrom(span).Where(pause => pause.DurationS >= 1).Sum(pause => pause.DurationS))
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
                ? [.. Lengths.SelectMany(length => new[] { (WalkDistance, length), (WalkSpeed, length) })]
                : [(GaitOutcomes.StepLength, AmountOutcomes.Steps), (GaitOutcomes.StrideLength, AmountOutcomes.Steps)],
            Warnings = [.. TimingDoubts(span, parts, test), .. DistanceDoubts(givenDistanceM, sensedM, steps)],
        };
    }

    /// <summary>Null unless most steps have a length.</summary>
    private static double? MeanStepLengthM(List<CountedWalk> walks, Interval span)
    {
        List<double?> lengthsM =
        [
            .. walks.SelectMany(walk => walk.Landings.SkipLast(1)).Where(landing => span.Contains(landing.TimeS))
                .Select(landing => landing.StepLengthM ?? landing.StrideLengthM / 2)
        ];
        return 2 * lengthsM.Known().Count() >= lengthsM.Count ? lengthsM.Known().Mean() : null;
    }

    private static string WhyNoDistance(Segment whole) => whole.Placement switch
    {
        _ when !whole.Site.IsTrunk() =>
            $"a sensor on the {whole.Site.InWords()} gives no lengths; give the distance walked with AnalysisOptions.DistanceM",
        { HeightM: null, SensorHeightM: null, LegLengthM: null } =>
            "no height was given; give AnalysisOptions.HeightM, or the distance walked with AnalysisOptions.DistanceM",
        _ => "the method gave no step lengths; give the distance walked with AnalysisOptions.DistanceM",
    };

    /// <summary>Stretches of walking without a long pause. A slow turn or a freeze between two bouts is no pause.</summary>
    private List<Interval> Parts(Intervals stepping, Findings findings)
    {
        var busy =
            findings.Episodes.Where(episode => episode.Kind is EventKind.Turning or EventKind.Freezing).Select(episode => episode.Span);
        var parts = new List<Interval>();
        foreach (var joined in new Intervals(stepping.Concat(busy), MaxPauseS))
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

    /// <summary>The run of parts with the most walking, up to the set time. Pauses that make it overrun count against it twice.</summary>
    private Interval AgainstTheClock(List<Interval> parts, double setS)
    {
        var (all, leastS) = (parts.ToIntervals(), Math.Min(MinPartS, parts.Max(part => part.DurationS)));
        var proper = parts.FindAll(part => part.DurationS >= leastS);
        double Merit(double durationS, double walkedS) =>
            Math.Min(walkedS, setS) - 2 * Math.Min(Math.Max(0, durationS - setS), Math.Max(0, durationS - walkedS));

        return proper.SelectMany((first, i) => proper.Skip(i).Select(last => first with { EndS = last.EndS }))
            .MaxBy(span => Merit(span.DurationS, all.OverlapS(span)));
    }

    private IEnumerable<string> TimingDoubts(Interval span, List<Interval> parts, ClinicTestDescription test)
    {
        if (test.SetDurationS is { } setS && Math.Abs(span.DurationS - setS) > ToleranceS)
        {
            yield return $"The {test.InWords} lasted {span.DurationS:0} s, and its outcomes are for that time. "
                + "If the test was another part of the recording, mark it with AnalysisOptions.FromS and AnalysisOptions.ToS.";
        }

        if (parts.Count(part => part.OverlapS(span) == 0 && part.DurationS > span.DurationS / 2) is > 0 and var others)
        {
            yield return $"The recording holds {others + 1} walks of a similar length. "
                + $"The longest, from {span.StartS:0.0} to {span.EndS:0.0} s, "
                + "was scored; mark another with AnalysisOptions.FromS and AnalysisOptions.ToS.";
        }

        if (Math.Max(0, parts[0].StartS - span.StartS) + Math.Max(0, span.EndS - parts[^1].EndS) is var idleS && idleS > MaxPauseS)
        {
            yield return $"The marked test has {idleS:0} s without walking at its ends, which count in its duration and speed. "
                + $"The walking lasts from {parts[0].StartS:0.0} to {parts[^1].EndS:0.0} s.";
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
