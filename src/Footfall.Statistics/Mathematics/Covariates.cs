namespace Footfall.Statistics.Mathematics;

/// <summary>What a linear model allows for.</summary>
/// <param name="Columns">Numbers, and indicators of categories.</param>
/// <param name="Strata">Each row's category of one more covariate, from 0 without gaps. It costs the same however many there are.</param>
internal sealed record Covariates(IReadOnlyList<double[]> Columns, int[]? Strata = null)
{
    public static Covariates None { get; } = new([]);

    public int StrataCount { get; } = Strata is [_, ..] ? Strata.Max() + 1 : 1;

    /// <summary>The degrees of freedom that they use at most.</summary>
    public int Count => Columns.Count + StrataCount - 1;
}
