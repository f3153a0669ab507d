namespace Footfall.Statistics.Mathematics;

/// <summary>How closely paired measurements follow their references. Differences are measured minus reference.</summary>
internal sealed class Agreement(double[] reference, double[] measured)
{
    /// <summary>Bland and Altman's multiple of the SD, also used for the minimal detectable change.</summary>
    private const double Limit = 1.96;

    public double[] Reference => reference;

    public double[] Measured => measured;

    public double[] Differences { get; } = [.. measured.Zip(reference, (m, r) => m - r)];

    public double[] Means { get; } = [.. measured.Zip(reference, (m, r) => (m + r) / 2)];

    public int N => reference.Length;

    /// <summary>The bias, with the limits of agreement as its bounds and the SD of the differences as its statistic.</summary>
    public Inference BlandAltman() =>
        Given(2, Differences, spread => new Inference(N) { Estimate = spread.Mean, Statistic = spread.Sd }.Within(Limit * spread.Sd));

    /// <summary>The slope of the differences on the pairs' means, or on something else such as the references.</summary>
    public Inference ProportionalBias(double[] along) =>
        N > 2 && new Sample(Differences).IsConstant
            ? Inference.Empty(N, Reasons.ConstantDifferences)
            : Association.Slope(along, Differences);

    /// <summary>The mean absolute error in per cent of the reference, with the SD of those errors as its statistic.</summary>
    public Inference Mape()
    {
        var errors = new Sample(
            Differences.Zip(reference).Where(pair => pair.Second != 0).Select(pair => 100 * Math.Abs(pair.First / pair.Second)));
        return new(errors.N)
        {
            Estimate = errors.N > 0 ? errors.Mean : null,
            Statistic = errors.N > 1 ? errors.Sd : null,
            Note = errors.N < N ? $"pairs left out because their reference is 0: {N - errors.N}" : N == 0 ? Reasons.Needs(1, "pair") : null,
        };
    }

    public Inference MeanAbsoluteError() => Given(1, Differences.Select(Math.Abs), errors => new(N) { Estimate = errors.Mean });

    /// <summary>The root of the variance within pairs, systematic differences included, as suits an ICC of absolute agreement.</summary>
    public Inference StandardError() =>
        Given(2, Differences.Select(difference => difference * difference), squares => new(N) { Estimate = Math.Sqrt(squares.Mean / 2) });

    public Inference MinimalDetectableChange() => StandardError() with { Estimate = Limit * Math.Sqrt(2) * StandardError().Estimate };

    /// <summary>ICC(2,1): two-way random effects, absolute agreement, one measurement. The interval is McGraw and Wong's (1996).</summary>
    public Inference IccSingle()
    {
        var (means, differences) = (new Sample(Means), new Sample(Differences));
        if (N < 3 || means.IsConstant)
        {
            return Inference.Empty(N, N < 3 ? Reasons.Needs(3, "pairs") : "the pairs do not differ from each other");
        }

        // The mean squares of subjects, systems and error, which for two systems follow from the means and differences.
        var (rows, columns, error) = (2 * means.Variance, N * differences.Mean * differences.Mean / 2, differences.Variance / 2);
        var noise = 2 * (columns - error) / N + error;
        var icc = (rows - error) / (rows + noise);
        if (icc > 1 - 1e-14)
        {
            return new(N) { Estimate = 1, Note = "the two columns are equal" };
        }

        var ofColumns = 2 * icc * columns;
        var ofError = (N * (1 + icc) - 2 * icc) * error;
        var df = Math.Pow(ofColumns + ofError, 2) / (ofColumns * ofColumns + ofError * ofError / (N - 1));
        return new(N)
        {
            Statistic = error > 0 ? rows / error : null,
            Df = N - 1,
            Df2 = N - 1,
            Estimate = icc,
            Low = Bound(1 / Tails.CriticalF(Tails.Alpha / 2, N - 1, df)),
            High = Bound(Tails.CriticalF(Tails.Alpha / 2, df, N - 1)),
            P = Tails.FAbove(rows / error, N - 1, N - 1),
        };

        double? Bound(double f) => double.IsFinite(f) ? (f * rows - error) / (f * rows + noise) : null;
    }

    /// <summary>ICC(2,k): the same for the mean of the two measurements.</summary>
    public Inference IccAverage()
    {
        var single = IccSingle();
        return single.Estimate is not null && OfTwo(single.Estimate) is null
            ? Inference.Empty(N, "the two columns run against each other")
            : single with { Estimate = OfTwo(single.Estimate), Low = OfTwo(single.Low), High = OfTwo(single.High) };

        static double? OfTwo(double? icc) => icc > -1 + 1e-6 ? Repeatability.OfMean(icc.Value, 2) : null;
    }

    /// <summary>The usual words for an ICC (Koo and Li 2016).</summary>
    public static string Grade(double icc) => icc switch { < 0.5 => "poor", < 0.75 => "moderate", <= 0.9 => "good", _ => "excellent" };

    private Inference Given(int leastPairs, IEnumerable<double> values, Func<Sample, Inference> figure) =>
        N < leastPairs ? Inference.Empty(N, Reasons.Needs(leastPairs, leastPairs == 1 ? "pair" : "pairs")) : figure(new(values));
}
