using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Quality;

/// <summary>How like the next each step and stride is, from the unbiased autocorrelation (Dalton 2013, 2.2.2).</summary>
internal sealed record Regularity
{
    [Description("Strides that a bout needs for its quality to be measured")]
    [Range(2, 1000)]
    public int MinStrides { get; init; } = 3;

    [Description("The autocorrelation's extreme is sought within this share of a step of the lag of one step and of two")]
    [Range(0.0, 0.5)]
    public double SearchSteps { get; init; } = 0.25;

    [Description("Stride regularity below which the ratio of step to stride regularity is left empty")]
    public double MinForRatio { get; init; } = 0.1;

    /// <summary>From acceleration with X up, Y forward and Z left.</summary>
    public OutcomeValues OfTrunk(Signal3 body, CycleTimes steps)
    {
        var (values, stepS) = (new OutcomeValues(), StepS(steps, stepsEach: 1));
        Signal[] axes = [body.X, body.Y, body.Z];
        for (var axis = 0; axis < axes.Length; axis++)
        {
            // The body sways once a stride, so sideways a step is the opposite of the next.
            var (step, stride) = Of(axes[axis], stepS, alternates: axis == 2);
            var whyNoRatio = stride is null ? CycleTimes.TooFew : "strides are too irregular for a ratio";
            values.Set(QualityOutcomes.StepRegularityByAxis[axis], step, CycleTimes.TooFew)
                .Set(QualityOutcomes.StrideRegularityByAxis[axis], stride, CycleTimes.TooFew)
                .Set(QualityOutcomes.RegularityRatioByAxis[axis], stride >= MinForRatio ? step / stride : null, whyNoRatio);
        }

        return values;
    }

    public OutcomeValues OfLeg(Signal norm, CycleTimes strides) =>
        new OutcomeValues().Set(QualityOutcomes.StrideRegularity, Of(norm, StepS(strides, stepsEach: 2)).Stride, CycleTimes.TooFew);

    public OutcomeValues OfWrist(Signal norm, CycleTimes steps)
    {
        var (step, stride) = Of(norm, StepS(steps, stepsEach: 1));
        return new OutcomeValues()
            .Set(QualityOutcomes.StepRegularity, step, CycleTimes.TooFew)
            .Set(QualityOutcomes.StrideRegularity, stride, CycleTimes.TooFew);
    }

    /// <summary>Half the median stride, which a limp's long and short steps do not move as they do the median step.</summary>
    private double? StepS(CycleTimes beats, int stepsEach) => beats.Cycles * stepsEach < 2 * MinStrides
        ? null
        : beats.TimesS.Zip(beats.TimesS.Skip(2 / stepsEach), (from, to) => (to - from) / 2).Median();

    private (double? Step, double? Stride) Of(Signal signal, double? stepS, bool alternates = false)
    {
        if (stepS is not { } lagS)
        {
            return (null, null);
        }

        var likeness = signal.WithoutMean().Autocorrelate((2 + SearchSteps) * lagS, unbiased: true);
        ReadOnlySpan<float> Around(int steps) =>
            likeness.During(new((steps - SearchSteps) * lagS, (steps + SearchSteps) * lagS + 1 / signal.RateHz));
        return (alternates ? Around(1).Minimum() : Around(1).Maximum(), Around(2).Maximum());
    }
}
