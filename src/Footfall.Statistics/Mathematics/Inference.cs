namespace Footfall.Statistics.Mathematics;

/// <summary>What one test or estimate came to: figures, or the reason why there are none. Tests are two-sided, intervals 95 %.</summary>
/// <param name="N">The observations that went into it.</param>
internal sealed record Inference(int N)
{
    public double? Statistic { get; init; }

    public double? Df { get; init; }

    /// <summary>The denominator's degrees of freedom of an F statistic.</summary>
    public double? Df2 { get; init; }

    public double? Estimate { get; init; }

    public double? Low { get; init; }

    public double? High { get; init; }

    public double? P { get; init; }

    public double? EffectSize { get; init; }

    /// <summary>How the p-value was had, where there is more than one way.</summary>
    public TestForm? Form { get; init; }

    /// <summary>Why figures are missing, or what to bear in mind about them.</summary>
    public string? Note { get; init; }

    public bool IsEmpty => Statistic is null && Estimate is null && P is null;

    public static Inference Empty(int n, string reason) => new(n) { Note = reason };

    public Inference Within(double margin) => this with { Low = Estimate - margin, High = Estimate + margin };
}

internal enum TestForm
{
    Exact,

    /// <summary>The normal approximation, corrected for ties and continuity.</summary>
    NormalApproximation,

    TApproximation,

    EdgeworthSeries,

    YatesCorrection,
}

/// <summary>The reasons that several tests share.</summary>
internal static class Reasons
{
    public const string Constant = "all values are the same";

    public const string ConstantInGroups = "the values do not vary within the groups";

    public const string ConstantDifferences = "all differences are the same";

    public const string OneGroup = "fewer than two groups have values";

    public static string Needs(int least, string things = "values") => $"needs at least {least} {things}";

    /// <summary>Why the groups cannot be compared, if so. A group of one may join two larger ones, but has no test of its own.</summary>
    public static string? Against(params IReadOnlyList<Sample> groups) =>
        groups.Count < 2 ? OneGroup
        : groups.Any(group => group.N == 0) ? "a group has no values"
        : groups.Count(group => group.N > 1) < 2 ? "a group has only one value"
        : Sample.Pooled(groups).IsConstant ? Constant
        : null;
}
