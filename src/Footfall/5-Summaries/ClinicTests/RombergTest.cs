using System.ComponentModel;
using System.Numerics;
using Footfall.Balance;
using Footfall.Outcomes;
using Footfall.Signals;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.ClinicTests;

/// <summary>Sway in quiet standing. Each condition, such as eyes open or closed, is a trial.</summary>
internal sealed record RombergTest
{
    public static readonly Outcome[] Outcomes =
        [SwaySideways, SwayForward, SwayTotal, SwayArea, SwayJerk, SwayFrequency, SwayEyesOpen, SwayEyesClosed, RombergRatio, SwayDuration];

    private const string MarkEach = "Give each condition's times with AnalysisOptions.Marks.";

    /// <summary>A step to keep one's balance is over in this time.</summary>
    private const double MaxStumbleS = 4;

    /// <summary>Protocols mix conditions of 30 and 60 s.</summary>
    private const double SurelyConditionS = 25;

    public QuietStanding Standing { get; init; } = new();

    public Sway Sway { get; init; } = new();

    public SwayChanges Changes { get; init; } = new();

    [Description("A period shorter than this share of the longest, and than 25 s, is waiting, and no condition of the test")]
    public double MinShareOfLongest { get; init; } = 0.6;

    [Description("Longer standing that was not marked gets a warning, since it may hold several conditions")]
    public double MaxConditionS { get; init; } = 75;

    public string WhyNone(Site site) => site.IsTrunk()
        ? $"no quiet standing of {Standing.MinDurationS:0} s or more was found"
        : $"a sensor on the {site.InWords()} does not show the trunk's sway";

    /// <summary>The trials in periods of quiet standing that nobody marked. Two are taken as eyes open and then closed.</summary>
    public IEnumerable<Trial> Unmarked(Standings standings, IEnumerable<Interval> periods, string? condition)
    {
        var found = new List<(Interval Span, Interval Whole, bool IsDivided)>();
        foreach (var period in periods)
        {
            var parts = Changes.Divide(standings.Signal(period).AccG, MaxConditionS);
            found.AddRange(parts.Select(part => (part, period, parts.Count > 1)));
        }

        var leastS = Math.Min(SurelyConditionS, MinShareOfLongest * found.Select(one => one.Span.DurationS).DefaultIfEmpty().Max());
        found = found.FindAll(one => one.IsDivided || one.Span.DurationS >= leastS);
        var isPair = found.Count == 2 && RombergConditions.EyesOf(condition) is null;
        foreach (var (index, (span, whole, isDivided)) in found.Index())
        {
            var eyes = index == 0 ? "eyes open" : "eyes closed";
            var own = isPair ? $"{condition}, {eyes} (assumed)".TrimStart(',', ' ') : condition;
            var result = Score(standings, span, own, isPair ? Words.Capitalised(eyes) : own);
            if (isPair)
            {
                result.Outcomes.Doubt([SwayEyesOpen, SwayEyesClosed], "the order of the conditions is assumed");
                result = result.Noting($"The two periods of quiet standing were taken as eyes open, then eyes closed. {MarkEach}");
            }

            var doubt = isDivided
                ? $"The sway changes during the standing from {whole.StartS:0} to {whole.EndS:0} s, which was divided there. {MarkEach}"
                : span.DurationS > MaxConditionS ? $"The standing lasts {span.DurationS:0} s, and may hold several conditions. {MarkEach}"
                : null;
            yield return new(ClinicTest.Romberg, own, result.Doubted(doubt));
        }
    }

    /// <summary>The longest standing in a mark, with any step to keep balance. Standing that is mostly outside is a neighbour's.</summary>
    public Interval? InMark(Standings standings, Interval mark)
    {
        var own = standings.Quiet.Where(period => period.OverlapS(mark) > period.DurationS / 2).ToIntervals().Bridging(MaxStumbleS);
        var periods = (own.Count > 0 && own.OverlapS(mark) > standings.Quiet.OverlapS(mark) / 4 ? own : standings.Quiet).Within(mark);
        return periods.Where(period => period.DurationS >= Math.Min(Standing.MinDurationS, mark.DurationS / 2))
            .Select(period => (Interval?)period).MaxBy(period => period!.Value.DurationS);
    }

    public bool IsQuiet(Standings standings, Interval span) => standings.Quiet.OverlapS(span) >= Sway.KeptShare * span.DurationS;

    public TestResult Score(Standings standings, Interval span, string? condition, string? name)
    {
        var accG = standings.Signal(span).AccG;
        var up = accG.MeanDuring(accG.Span);
        var known = standings.Forward(span, up);
        var forward = known ?? (Standings.IsLevel(Vector3.UnitZ, up) ? Vector3.UnitZ : null);
        var path = Sway.Path(accG, forward ?? Vector3.UnitX);
        var values = Sway.Measure(path).Set(SwayDuration, span.DurationS)
            .Set(RombergRatio, null, "it takes a trial with the eyes open and one with them closed; subjects.csv pairs two recordings");
        foreach (var eyes in new[] { SwayEyesOpen, SwayEyesClosed })
        {
            values.Set(eyes, eyes == RombergConditions.EyesOf(condition) ? values[SwayTotal] : null, "no condition of that name was given");
        }

        name ??= "Quiet standing";
        var result = new TestResult(span, values) { Phases = [(name, span)], SwayPaths = forward is null ? [] : [(name, path.Y, path.Z)] };
        if (forward is null)
        {
            const string NoAxis = "nothing shows which way is forward; give AnalysisOptions.ForwardAxis";
            values.Set(SwaySideways, null, NoAxis).Set(SwayForward, null, NoAxis);
        }
        else if (known is null)
        {
            values.Doubt([SwaySideways, SwayForward], "the forward axis is assumed; give AnalysisOptions.ForwardAxis");
            return result.Noting("Sideways and fore-and-aft sway assume that the sensor lies flat on the body, "
                + "with its z axis forward or back. State the axis with AnalysisOptions.ForwardAxis.");
        }

        return result;
    }
}
