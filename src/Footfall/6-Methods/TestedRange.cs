using System.ComponentModel;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Methods;

/// <summary>Warns when a recording lies outside what the default method was tested on.</summary>
internal sealed record TestedRange
{
    [Description("The lowest rate that the method was tested at")]
    public double MinRateHz { get; init; } = 25;

    [Description("A lower median cadence gets a warning")]
    public double MinCadenceSpm { get; init; } = 55;

    [Description("A lower median speed casts doubt on lengths from the trunk")]
    public double MinSpeedMps { get; init; } = 0.35;

    [Description("A shorter median stride does so too")]
    public double MinStrideLengthM { get; init; } = 0.45;

    [Description("And so does a smaller vertical acceleration at the rate of the steps")]
    public double MinBounceG { get; init; } = 0.04;

    [Description("A lower mean probability that the walking is from the stated site gets a warning")]
    public double MinSiteFit { get; init; } = 0.35;

    public static IEnumerable<string> OfTransitions(OutcomeValues outcomes, Site site)
    {
        if (site.IsLowerLeg() && outcomes[ActivityOutcomes.SitToStands] + outcomes[ActivityOutcomes.StandToSits] > 0)
        {
            yield return $"Chair transitions at the {site.InWords()} are experimental: they were learned from young adults' repeated "
                + "rises, and are untested in daily life. The thigh shows them much better.";
        }
    }

    public IEnumerable<string> OfDevice(RecordingInfo info)
    {
        if (IsLow(info.RateHz))
        {
            yield return $"The default method was tested at {MinRateHz} Hz and above. At {info.RateHz:0.#} Hz contacts are timed less "
                + "exactly and variability reads high; record at 50 Hz or more.";
        }
    }

    /// <summary>Over every kind of bout, since walking from another site is often taken for stairs or running.</summary>
    public IEnumerable<string> OfSite(IReadOnlyList<MeasuredBout> bouts, Site site)
    {
        var steppingS = bouts.Sum(result => result.Bout.Span.DurationS);
        if (bouts.Sum(result => result.Bout.SiteFit * result.Bout.Span.DurationS) < MinSiteFit * steppingS)
        {
            yield return $"The walking does not look as it usually does at the {site.InWords()}. "
                + "Check AnalysisOptions.Site: with a wrong one, every outcome is wrong.";
        }
    }

    public IEnumerable<string> OfPace(IReadOnlyList<MeasuredBout> bouts)
    {
        var cadenceSpm = CadenceSpm(bouts);
        if (cadenceSpm < MinCadenceSpm)
        {
            yield return $"The walking is very slow ({cadenceSpm:0} steps a minute). "
                + $"Under {MinCadenceSpm} the default method is hardly tested and may miscount steps.";
        }
    }

    /// <summary>The trunk's lengths come from its bounce. The shank's are measured, and hold at any speed.</summary>
    public IEnumerable<OutcomeDoubt> OfOutcomes(IReadOnlyList<MeasuredBout> walking, Site site, double rateHz)
    {
        if (IsLow(rateHz))
        {
            yield return new(OutcomeGroups.Variability, $"at {rateHz:0.#} Hz contacts are timed too coarsely, and variability reads high");
        }

        // The verdict looks at the whole recording, in which one very slow day or hour would pass unseen.
        var cadenceSpm = CadenceSpm(walking);
        if (cadenceSpm < MinCadenceSpm)
        {
            yield return new([AmountOutcomes.Steps], $"the walking is very slow ({cadenceSpm:0} steps a minute), and may be miscounted");
        }

        if (site.IsTrunk() && WhyNoPendulum(walking) is { } reason)
        {
            yield return new(OutcomeGroups.Lengths, $"{reason}, so lengths from the trunk can be a third or more out");
        }
    }

    private static double? CadenceSpm(IReadOnlyList<MeasuredBout> bouts) => 120 / bouts
        .Where(result => result.Bout.Kind == EventKind.Walking)
        .SelectMany(walk => walk.Strides).Select(stride => stride.Span.DurationS).Median();

    /// <summary>A device's clock may run a little slow.</summary>
    private bool IsLow(double rateHz) => rateHz < 0.95 * MinRateHz;

    /// <summary>The bounce is read straight from the signal, so it also shows the slow walker whose speed comes out too high.</summary>
    private string? WhyNoPendulum(IReadOnlyList<MeasuredBout> walking)
    {
        var strides = walking.SelectMany(walk => walk.Strides).ToList();
        var speedMps = strides.Select(stride => stride.SpeedMps).Known().Median();
        var lengthM = strides.Select(stride => (double?)stride.LengthM).Known().Median();
        var bounceG = walking.SelectMany(walk => Enumerable.Repeat(walk.Bout.BounceG, walk.Strides.Count)).Known().Median();
        return speedMps < MinSpeedMps ? $"the walking is very slow ({speedMps:0.00} m/s)"
            : lengthM < MinStrideLengthM ? $"the steps are very short (strides of {lengthM:0.00} m)"
            : bounceG < MinBounceG ? "the trunk hardly rises and falls with the steps, as in very slow or shuffling gait"
            : null;
    }
}
