namespace Footfall.Statistics.Mathematics;

/// <summary>How alike one person's repeated values are, such as the days of a week, beside the differences between people.</summary>
internal static class Repeatability
{
    public const double WantedIcc = 0.8;

    /// <summary>ICC(1,1), the reliability of one value, by one-way ANOVA. People may have different numbers of values.</summary>
    public static Inference Icc(IEnumerable<Sample> people)
    {
        Sample[] repeated = [.. people.Where(person => person.N >= 2)];
        if (repeated.Length < 3)
        {
            return Inference.Empty(repeated.Length, Reasons.Needs(3, "people with two values or more"));
        }

        var anova = MeanTests.Anova(repeated);
        if (anova is not { Statistic: { } f, Df: { } df1, Df2: { } df2 })
        {
            return Inference.Empty(repeated.Length, anova.Note == Reasons.Constant ? anova.Note : "nobody's values vary");
        }

        var valuesEach = (anova.N - repeated.Sum(person => Math.Pow(person.N, 2)) / anova.N) / df1;
        return anova with
        {
            N = repeated.Length,
            Estimate = Of(f),
            Low = Of(f / Tails.CriticalF(Tails.Alpha / 2, df1, df2)),
            High = Of(f * Tails.CriticalF(Tails.Alpha / 2, df2, df1)),
            EffectSize = null,
        };

        double Of(double ratio) => (ratio - 1) / (ratio - 1 + valuesEach);
    }

    /// <summary>The reliability of the mean of several values, by Spearman and Brown's formula.</summary>
    public static double OfMean(double icc, int values) => values * icc / (1 + (values - 1) * icc);

    /// <summary>How many values must be averaged to reach <see cref="WantedIcc"/>.</summary>
    public static Inference ValuesNeeded(Inference icc) => new(icc.N)
    {
        Estimate = Needed(icc.Estimate),
        Low = icc.Estimate > 0 ? Needed(icc.High) : null,
        High = Needed(icc.Low),
        Note = icc.Estimate <= 0 ? "people differ no more than one person's values do" : icc.Note,
    };

    private static double? Needed(double? icc) =>
        icc is > 0 and { } one ? Math.Max(1, Math.Ceiling(WantedIcc * (1 - one) / (one * (1 - WantedIcc)) - 1e-9)) : null;
}
