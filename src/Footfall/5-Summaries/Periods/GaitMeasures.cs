using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Signals;
using Footfall.Strides;

namespace Footfall.Summaries;

/// <summary>Means and variabilities of the strides of one bout or of many.</summary>
internal sealed class GaitMeasures(Abilities abilities)
{
    private StrideSelection Selection => abilities.Method.Strides;

    public OutcomeValues Of(IReadOnlyList<MeasuredBout> bouts)
    {
        var values = new OutcomeValues();
        var why = !abilities.CountsSteps ? abilities.WhyNoSteps : bouts.Count == 0 ? "no walking was found" : "too few steady strides";
        if (abilities.Site.IsArm())
        {
            var strides = bouts.SelectMany(result => result.Strides);
            return values.Set(GaitOutcomes.Cadence, 120 / strides.Select(stride => stride.Span.DurationS).Mean(), why);
        }

        void Describe(Outcome mean, Outcome cv, Func<Stride, double?> measure, bool trim = false)
        {
            var found = MeanAndCv(bouts, measure, trim);
            values.Set(mean, found.Mean, why).Set(cv, found.CvPct, why)
                .Doubt(mean, FewStrides.DoubtOfMean(found.Count))
                .Doubt(cv, FewStrides.DoubtOfVariability(found.Count, abilities.Site.IsLeg()));
        }

        values.Set(GaitOutcomes.Strides, abilities.CountsSteps ? bouts.Sum(result => result.Strides.Count(s => s.IsSelected)) : null, why);
        Describe(GaitOutcomes.StrideTime, GaitOutcomes.StrideTimeCv, stride => stride.Span.DurationS);
        var strideS = Pace(bouts, stride => stride.Span.DurationS);
        values.Set(GaitOutcomes.Cadence, 120 / strideS?.Mean, why).Doubt(GaitOutcomes.Cadence, FewStrides.DoubtOfMean(strideS?.Count ?? 0));
        if (abilities.Site.IsLeg())
        {
            Describe(GaitOutcomes.StanceTime, GaitOutcomes.StanceTimeCv, stride => stride.StanceS, trim: true);
            Describe(GaitOutcomes.SwingTime, GaitOutcomes.SwingTimeCv, stride => stride.SwingS, trim: true);
            var stanceS = values[GaitOutcomes.StanceTime];
            values.Set(GaitOutcomes.StanceShare, 100 * stanceS / (stanceS + values[GaitOutcomes.SwingTime]), why)
                .Doubt(GaitOutcomes.StanceShare, values.WhyDoubted(GaitOutcomes.StanceTime));
        }
        else
        {
            // Step times are not trimmed on their own: in a limp, half of them lie far from the median.
            Describe(GaitOutcomes.StepTime, GaitOutcomes.StepTimeCv, stride => stride.StepS);
            var hasSides = bouts.Count == 0 || bouts.Any(result => result.Bout.Contacts.Any(contact => contact.Side is not null));
            var whyNoAsymmetry = hasSides ? why : $"{abilities.Method.Name} does not tell left from right";
            values.Set(GaitOutcomes.StepTimeAsymmetry, Asymmetry(bouts), whyNoAsymmetry);
        }

        why = WhyNoLength(bouts) ?? why;
        if (abilities.Site.IsTrunk())
        {
            Describe(GaitOutcomes.StepLength, GaitOutcomes.StepLengthCv, stride => stride.StepLengthM);
        }

        if (abilities.Site.IsTrunk() || abilities.Finds(EventKind.Speed))
        {
            Describe(GaitOutcomes.StrideLength, GaitOutcomes.StrideLengthCv, stride => stride.LengthM);
            var measuredStrideS = Pace(bouts, stride => stride.LengthM is null ? null : stride.Span.DurationS);
            values.Set(GaitOutcomes.Speed, Pace(bouts, stride => stride.LengthM)?.Mean / measuredStrideS?.Mean, why)
                .Doubt(GaitOutcomes.Speed, FewStrides.DoubtOfMean(measuredStrideS?.Count ?? 0));
        }
        else if (abilities.FindsWithGyro(EventKind.Speed))
        {
            values.SetAll(OutcomeValues.Empty([GaitOutcomes.StrideLength, GaitOutcomes.StrideLengthCv, GaitOutcomes.Speed], why));
        }

        return values;
    }

    /// <summary>Hof's scaling, with body height as the length.</summary>
    public OutcomeValues Normalised(OutcomeValues raw)
    {
        var values = new OutcomeValues();
        var heightM = abilities.Placement.HeightM;
        double? swingS = heightM is { } h ? Math.Sqrt(h / StandardGravity.Mps2) : null;
        void Scale(Outcome normalised, Outcome source, double? factor) =>
            values.Set(normalised, raw[source] * factor, raw.WhyEmpty(source) ?? "no height was given (AnalysisOptions.HeightM)")
                .Doubt(normalised, raw.WhyDoubted(source));

        if (abilities.Site.IsTrunk())
        {
            Scale(GaitOutcomes.NormalisedSpeed, GaitOutcomes.Speed, swingS / heightM);
            Scale(GaitOutcomes.NormalisedCadence, GaitOutcomes.Cadence, swingS / 60);
            Scale(GaitOutcomes.NormalisedStepTime, GaitOutcomes.StepTime, 1 / swingS);
            Scale(GaitOutcomes.NormalisedStepLength, GaitOutcomes.StepLength, 1 / heightM);
            Scale(GaitOutcomes.NormalisedStrideLength, GaitOutcomes.StrideLength, 1 / heightM);
        }

        return values;
    }

    /// <summary>The mean over the selected strides. Under a third of all do not stand for the walking, and then all count.</summary>
    private static Moments? Pace(IReadOnlyList<MeasuredBout> bouts, Func<Stride, double?> measure)
    {
        var (all, selected) = (default(Moments), default(Moments));
        var (strideCount, selectedCount) = (0, 0);
        foreach (var result in bouts)
        {
            foreach (var stride in result.Strides)
            {
                strideCount++;
                selectedCount += stride.IsSelected ? 1 : 0;
                if (measure(stride) is { } value)
                {
                    (all, selected) = (all.Add(value), stride.IsSelected ? selected.Add(value) : selected);
                }
            }
        }

        var counted = selectedCount >= strideCount / 3.0 ? selected : all;
        return counted.Count > 0 ? counted : null;
    }

    /// <summary>Null if lengths are had wherever there are steady strides.</summary>
    private string? WhyNoLength(IReadOnlyList<MeasuredBout> bouts)
    {
        if (!abilities.MeasuresLength)
        {
            return abilities.WhyNoLength;
        }

        var steady = bouts.SelectMany(result => result.Strides).Where(stride => stride.IsSelected);
        return abilities.Site.IsLowerLeg() && steady.Any() && steady.All(stride => stride.LengthM is null)
            ? "no stride's length could be measured, as when the sample rate is too low or the signal is clipped"
            : null;
    }

    private (double? Mean, double? CvPct, int Count) MeanAndCv(
        IReadOnlyList<MeasuredBout> bouts, Func<Stride, double?> measure, bool trim)
    {
        var (all, withinSquares, groups) = (default(Moments), 0.0, 0);
        var found = new List<double>();
        foreach (var result in bouts)
        {
            found.Clear();
            foreach (var stride in result.Strides)
            {
                if (stride.IsSelected && measure(stride) is { } value)
                {
                    found.Add(value);
                }
            }

            if (trim && Selection.MaxShareFromMedian > 0)
            {
                var median = found.Median();
                found.RemoveAll(value => !Selection.IsNear(value, median));
            }

            var own = default(Moments);
            foreach (var value in found)
            {
                (own, all) = (own.Add(value), all.Add(value));
            }

            if (own.Count > 0)
            {
                (withinSquares, groups) = (withinSquares + own.Squares / (own.Mean * own.Mean), groups + 1);
            }
        }

        var (squares, freedom) = Selection.VariabilityWithinBouts
            ? (withinSquares, all.Count - groups)
            : (all.Squares / (all.Mean * all.Mean), all.Count - 1);
        var cvPct = freedom + 1 >= FewStrides.MinForCv ? 100 * Math.Sqrt(squares / freedom) : (double?)null;
        return (all.Count > 0 ? all.Mean : null, cvPct, all.Count);
    }

    /// <summary>Taken bout by bout, so that one bout with its sides swapped cannot cancel another.</summary>
    private static double? Asymmetry(IReadOnlyList<MeasuredBout> bouts)
    {
        var (sum, strides) = (0.0, 0);
        foreach (var result in bouts)
        {
            var (left, right, selected) = (default(Moments), default(Moments), 0);
            foreach (var stride in result.Strides)
            {
                selected += stride.IsSelected ? 1 : 0;
                if (stride.IsSelected && stride.StepS is { } stepS)
                {
                    left = stride.Side == Side.Left ? left.Add(stepS) : left;
                    right = stride.Side == Side.Right ? right.Add(stepS) : right;
                }
            }

            if (left.Count >= 2 && right.Count >= 2)
            {
                (sum, strides) = (sum + selected * 200 * Math.Abs(left.Mean - right.Mean) / (left.Mean + right.Mean), strides + selected);
            }
        }

        return strides > 0 ? sum / strides : null;
    }

    /// <summary>Welford's running mean and sum of squared deviations.</summary>
    private readonly record struct Moments(int Count, double Mean, double Squares)
    {
        public Moments Add(double value)
        {
            var mean = Mean + (value - Mean) / (Count + 1);
            return new(Count + 1, mean, Squares + (value - Mean) * (value - mean));
        }
    }
}
