namespace Footfall.Statistics.Mathematics;

internal readonly record struct RocPoint(double Threshold, double Sensitivity, double Specificity);

/// <summary>How well a value tells cases from controls, in the direction that puts the area at 0.5 or more.</summary>
/// <param name="Area">With DeLong's interval.</param>
/// <param name="CasesAreHigher">Whether a value above the threshold counts as a case, or one below it.</param>
/// <param name="Curve">From calling everyone a case to calling nobody one. Thresholds lie halfway between neighbouring values.</param>
internal sealed record Roc(Inference Area, bool CasesAreHigher, IReadOnlyList<RocPoint> Curve)
{
    /// <summary>The greatest sum of sensitivity and specificity (Youden); of equal ones, the most sensitive.</summary>
    public RocPoint? Best => Curve
        .Where(point => double.IsFinite(point.Threshold))
        .Cast<RocPoint?>()
        .MaxBy(point => Math.Round(point!.Value.Sensitivity + point.Value.Specificity, 12));

    public static Roc Of(Sample cases, Sample controls)
    {
        var n = cases.N + controls.N;
        if (Reasons.Against(cases, controls) is { } reason)
        {
            return new(Inference.Empty(n, reason), true, []);
        }

        var (ofCases, ofControls) = (Placements(cases, controls), Placements(controls, cases));
        var higher = ofCases.Mean >= 0.5 - 1e-12;
        var area = Math.Max(ofCases.Mean, 1 - ofCases.Mean);
        var margin = Tails.CriticalZ * Math.Sqrt(ofCases.Variance / cases.N + ofControls.Variance / controls.N);
        var inference = new Inference(n)
        {
            Estimate = area,
            Low = Math.Max(0, area - margin),
            High = Math.Min(1, area + margin),
            Note = margin == 0 ? "the groups do not overlap, so the interval has no width and understates the doubt" : null,
        };

        double[] values = [double.NegativeInfinity, .. Sample.Pooled(cases, controls).Sorted.Distinct(), double.PositiveInfinity];
        var curve = values.Zip(values.Skip(1), (below, above) =>
        {
            var (casesBelow, controlsBelow) = ((double)cases.CountUpTo(below) / cases.N, (double)controls.CountUpTo(below) / controls.N);
            var threshold = (below + above) / 2;
            return higher ? new RocPoint(threshold, 1 - casesBelow, controlsBelow) : new(threshold, casesBelow, 1 - controlsBelow);
        });
        return new(inference, higher, [.. higher ? curve : curve.Reverse()]);
    }

    /// <summary>For each value, the share of the other group that lies below it, counting ties as half.</summary>
    private static Sample Placements(Sample of, Sample among) => new(of.Sorted.Select(value => (among.RankOf(value) - 0.5) / among.N));
}
