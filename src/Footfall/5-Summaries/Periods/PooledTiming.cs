using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Signals;
using Footfall.Strides;

namespace Footfall.Summaries;

/// <summary>
/// A recording's stride, stance and swing times as Lozano-García 2024 gives them at home: all bouts are pooled, and each of
/// the three then loses the values that lie far from its own median.
/// </summary>
internal static class PooledTiming
{
    public static OutcomeValues Of(IReadOnlyList<MeasuredBout> bouts, StrideSelection selection)
    {
        const string Why = "too few steady strides";
        var values = new OutcomeValues();
        List<double> Describe(Outcome mean, Outcome cv, Func<Stride, double?> measure)
        {
            var timesS = bouts.SelectMany(result => result.Strides).Select(measure).Known().ToList();
            var medianS = timesS.Median();
            timesS.RemoveAll(timeS => !selection.IsNear(timeS, medianS));
            values.Set(mean, timesS.Mean(), Why).Set(cv, timesS.Count >= FewStrides.MinForCv ? timesS.CvPercent() : null, Why);
            return timesS;
        }

        var stridesS = Describe(GaitOutcomes.StrideTime, GaitOutcomes.StrideTimeCv, stride => stride.Span.DurationS);
        var stanceS = Describe(GaitOutcomes.StanceTime, GaitOutcomes.StanceTimeCv, stride => stride.StanceS).Mean();
        var swingS = Describe(GaitOutcomes.SwingTime, GaitOutcomes.SwingTimeCv, stride => stride.SwingS).Mean();
        return values.Set(GaitOutcomes.Strides, stridesS.Count)
            .Set(GaitOutcomes.Cadence, 120 / stridesS.Mean(), Why)
            .Set(GaitOutcomes.StanceShare, 100 * stanceS / (stanceS + swingS), Why);
    }
}
