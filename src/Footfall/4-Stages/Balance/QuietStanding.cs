using System.ComponentModel;
using Footfall.Postures;
using Footfall.Signals;

namespace Footfall.Balance;

/// <summary>Finds the periods in which the wearer of a trunk sensor stands on the spot.</summary>
internal sealed record QuietStanding
{
    private const double RateHz = 25;
    private const double WindowS = 1;
    private const double MinWalkS = 4;
    private const double SwayHz = 1.5;

    [Description("The shortest period")]
    public double MinDurationS { get; init; } = 8;

    [Description("A larger SD of the acceleration's size in a second is a step or a knock")]
    public double MaxBounceG { get; init; } = 0.06;

    [Description("A larger SD of its direction is bending, or handling of the sensor")]
    public double MaxWobbleG { get; init; } = 0.15;

    [Description("In someone who never keeps still, as with chorea, both limits rise to this many times the median, or at most threefold")]
    public double RestlessRatio { get; init; } = 5;

    [Description("Near a period's ends, movement of this many times its median is settling in or moving off")]
    public double SettlingRatio { get; init; } = 4;

    [Description("With less RMS sway than this, noise apart, the sensor lies on a table or its wearer is supported")]
    public double MinSwayG { get; init; } = 0.0007;

    [Description("A period tilted further than this from walking, or else from the one with most sway, is another posture")]
    public double MaxTiltDeg { get; init; } = 35;

    /// <param name="accG">The whole recording.</param>
    /// <param name="stepping">Times that are known to be no standing.</param>
    public IReadOnlyList<Interval> Find(Signal3 accG, Intervals stepping)
    {
        var coarse = accG.Coarsen(RateHz);
        var wobbleG = coarse.Map(axis => axis.MovingSd(WindowS)).Norm();
        var transitions = new TrunkTransitions().Detect(accG, stepping);
        var disturbed = Above(MaxBounceG, coarse.Norm().MovingSd(WindowS), stepping).Union(Above(MaxWobbleG, wobbleG, stepping))
            .Union(stepping).Union(transitions.Select(move => move.Span).ToIntervals());

        // A chair move speaks for a period only if nothing but sitting can lie between them.
        bool IsSameSitting(Interval period, Interval nextToMove) =>
            stepping.OverlapS(new(Math.Min(period.EndS, nextToMove.EndS), Math.Max(period.StartS, nextToMove.StartS))) < MinWalkS
            && coarse.MeanDuring(nextToMove).AngleDegTo(coarse.MeanDuring(period)) <= MaxTiltDeg;
        bool IsSeated(Interval period) =>
            (transitions.LastOrDefault(move => move.Span.EndS <= period.StartS) is { Kind: EventKind.StandToSit, Span.EndS: var satS }
                && IsSameSitting(period, new(satS, satS + WindowS)))
            || (transitions.FirstOrDefault(move => move.Span.StartS >= period.EndS)
                is { Kind: EventKind.SitToStand, Span.StartS: var roseS }
                && IsSameSitting(period, new(roseS - WindowS, roseS)));

        var periods = disturbed.Widened(WindowS / 2).MissingFrom(accG.Span)
            .Where(period => period.DurationS >= MinDurationS && !IsSeated(period))
            .SelectMany(period => Settled(wobbleG, period))
            .Select(period => (Span: period, SwayG: SwayG(coarse.Slice(period)), Gravity: coarse.MeanDuring(period)))
            .Where(period => period.SwayG >= MinSwayG)
            .OrderByDescending(period => period.SwayG)
            .ToList();

        // Upright is the tilt in any walk or, if no period has that, in the period with most sway.
        var uprights = stepping.WithoutShorterThan(MinWalkS).Select(coarse.MeanDuring).ToList();
        var standing = periods.FindAll(period => uprights.Exists(up => period.Gravity.AngleDegTo(up) <= MaxTiltDeg));
        standing = standing is [] ? periods.FindAll(period => period.Gravity.AngleDegTo(periods[0].Gravity) <= MaxTiltDeg) : standing;
        return standing.Select(period => period.Span).ToIntervals();
    }

    /// <summary>The RMS below 1.5 Hz, less the part of it that white noise of the size seen above that frequency would give.</summary>
    private static double SwayG(Signal3 accG)
    {
        var wanderG = accG.Map(axis => axis.Detrend());
        var (all, slow) = (Math.Pow(wanderG.Norm().Values.Rms(), 2), Math.Pow(wanderG.Smooth(SwayHz).Norm().Values.Rms(), 2));
        return Math.Sqrt(Math.Max(0, slow - (all - slow) * SwayHz / (accG.RateHz / 2 - SwayHz)));
    }

    private Intervals Above(double limitG, Signal sdG, Intervals stepping)
    {
        var usualG = stepping.MissingFrom(sdG.Span).SelectMany(span => sdG.During(span).ToArray()).ToArray().Median();
        var raisedG = Math.Clamp(RestlessRatio * usualG, limitG, 3 * limitG);
        return sdG.Where(sd => sd > raisedG);
    }

    /// <summary>Without bursts of movement in the first and last fifth. Those in the middle are part of the sway.</summary>
    private IEnumerable<Interval> Settled(Signal wobbleG, Interval period)
    {
        // A period may hold several conditions, and the one that sways most is no burst.
        var thirds = Enumerable.Range(0, 3).Select(i => period.StartS + i * period.DurationS / 3);
        var usualG = thirds.Max(startS => wobbleG.During(new(startS, startS + period.DurationS / 3)).Median());
        var limitG = Math.Max(MaxBounceG / 3, SettlingRatio * usualG);
        var bursts = wobbleG.Slice(period).Where(sd => sd > limitG);
        var middle = period.Widened(-period.DurationS / 5);
        var settled = new Interval(
            bursts.Where(burst => burst.EndS < middle.StartS).Select(burst => burst.EndS).LastOrDefault(period.StartS),
            bursts.Where(burst => burst.StartS > middle.EndS).Select(burst => burst.StartS).FirstOrDefault(period.EndS));
        return settled.DurationS >= MinDurationS ? [settled] : [];
    }
}
