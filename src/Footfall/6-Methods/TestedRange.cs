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

    [Description("A lower median speed gets a warning")]
    public double MinSpeedMps { get; init; } = 0.5;

    [Description("A shorter median stride gets a warning")]
    public double MinStrideLengthM { get; init; } = 0.6;

    [Description("A lower mean probability that the walking is from the stated site gets a warning")]
    public double MinSiteFit { get; init; } = 0.5;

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
        // A device's clock may run a little slow.
        if (info.RateHz < 0.95 * MinRateHz)
        {
            yield return $"The default method was tested at {MinRateHz} Hz and above. At {info.RateHz:0.#} Hz contacts are timed less "
                + "exactly and variability reads high; record at 50 Hz or more.";
        }
    }

    public IEnumerable<string> OfGait(IReadOnlyList<MeasuredBout> bouts, Site site)
    {
        var strides = bouts.Where(result => result.Bout.Kind == EventKind.Walking).SelectMany(walk => walk.Strides).ToList();

        // Over every kind of bout, since walking from another site is often taken for stairs or running.
        var steppingS = bouts.Sum(result => result.Bout.Span.DurationS);
        if (bouts.Sum(result => result.Bout.SiteFit * result.Bout.Span.DurationS) < MinSiteFit * steppingS)
        {
            yield return $"The walking does not look as it usually does at the {site.InWords()}. "
                + "Check AnalysisOptions.Site: with a wrong one, every outcome is wrong.";
        }

        if (120 / strides.Select(stride => stride.Span.DurationS).Median() is { } cadenceSpm && cadenceSpm < MinCadenceSpm)
        {
            yield return $"The walking is very slow ({cadenceSpm:0} steps a minute). "
                + $"Under {MinCadenceSpm} the default method is untested and may miss steps.";
        }

        if (strides.Select(stride => stride.SpeedMps).Known().Median() is { } speedMps && speedMps < MinSpeedMps)
        {
            yield return $"The walking is very slow ({speedMps:0.00} m/s). "
                + $"Under {MinSpeedMps} m/s, speed and stride length are hardly tested and may read high.";
        }
        else if (strides.Select(stride => (double?)stride.LengthM).Known().Median() is { } lengthM && lengthM < MinStrideLengthM)
        {
            yield return $"The steps are very short (strides of {lengthM:0.00} m). "
                + $"Under {MinStrideLengthM} m, speed and stride length are hardly tested.";
        }
    }
}
