using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace Footfall.Statistics.Mathematics;

/// <summary>
/// Analysis of covariance, with one slope for all groups. The values and each group's indicator are first freed of the
/// covariates (Frisch and Waugh), which leaves a small system in the groups alone.
/// </summary>
internal sealed class Ancova
{
    /// <summary>Sums of squares of indicators count people, so anything smaller is rounding.</summary>
    private const double LeastEigenvalue = 1e-8;

    private readonly int[] sizes;
    private readonly Matrix<double> products;
    private readonly Matrix<double> inverse;
    private readonly Vector<double> levels;
    private readonly double variance;

    /// <param name="values">The outcome.</param>
    /// <param name="groupOf">Each value's group, from 0.</param>
    /// <param name="groups">How many groups there are, with or without values.</param>
    /// <param name="covariates">What to allow for.</param>
    public Ancova(double[] values, int[] groupOf, int groups, Covariates covariates)
    {
        var (n, model) = (values.Length, new LinearModel(covariates));
        double[] Freed(double[] column) => model.Residuals(column) ?? new double[n];

        var indicators = Enumerable.Range(0, groups).Select(group => Freed([.. groupOf.Select(own => own == group ? 1.0 : 0)])).ToList();
        var residuals = Freed(values);
        sizes = [.. Enumerable.Range(0, groups).Select(group => groupOf.Count(own => own == group))];
        products = Matrix<double>.Build.Dense(groups, groups, (i, j) => Dot(indicators[i], indicators[j]));
        (inverse, var df1) = PseudoInverse(products);
        var moments = Vector<double>.Build.Dense(groups, group => Dot(indicators[group], residuals));
        levels = inverse * moments;
        for (var group = 0; group < groups; group++)
        {
            TensorPrimitives.MultiplyAdd<double>(indicators[group], -levels[group], residuals, residuals);
        }

        var (within, df2) = (Dot(residuals, residuals), n - model.Rank - df1);
        variance = within / df2;
        Test = df2 < 1 ? Inference.Empty(n, "too few values for the covariates")
            : sizes.Count(size => size > 0) < 2 ? Inference.Empty(n, Reasons.OneGroup)
            : df1 < 1 ? Inference.Empty(n, "the covariates leave no groups to compare")
            : within <= 1e-20 * Dot(values, values) ? Inference.Empty(n, "the groups and covariates leave nothing to explain")
            : MeanTests.FTest(n, Math.Max(0, levels * moments), df1, within, df2) with { Note = Caution(residuals) };
    }

    /// <summary>Whether the groups differ at all, with partial eta squared.</summary>
    public Inference Test { get; }

    /// <summary>One group minus another at equal covariates. The effect size is that over the residual SD.</summary>
    public Inference Difference(int first, int second)
    {
        var n = sizes[first] + sizes[second];
        var contrast = Vector<double>.Build.Dense(sizes.Length, group => group == first ? 1 : group == second ? -1 : 0);
        var reason = Test.IsEmpty ? Test.Note
            : Math.Min(sizes[first], sizes[second]) == 0 ? "a group has no values"
            : (products * (inverse * contrast) - contrast).L2Norm() > 1e-6 ? "the covariates alone tell these two groups apart"
            : null;
        if (reason is not null)
        {
            return Inference.Empty(n, reason);
        }

        var estimate = contrast * levels;
        var error = Math.Sqrt(variance * (contrast * (inverse * contrast)));
        return MeanTests.TTest(n, estimate, error, Test.Df2!.Value) with { EffectSize = estimate / Math.Sqrt(variance), Note = Test.Note };
    }

    private static string? Caution(double[] residuals) =>
        Normality.Passes(new(residuals)) ? null : "the residuals are not normal: look for outliers or skew";

    private static double Dot(double[] a, double[] b) => TensorPrimitives.Dot<double>(a, b);

    private static (Matrix<double> Inverse, int Rank) PseudoInverse(Matrix<double> symmetric)
    {
        var parts = symmetric.Evd(Symmetricity.Symmetric);
        double[] reciprocals = [.. parts.EigenValues.Select(value => value.Real > LeastEigenvalue ? 1 / value.Real : 0)];
        var inverse = parts.EigenVectors * Matrix<double>.Build.DenseOfDiagonalArray(reciprocals) * parts.EigenVectors.Transpose();
        return (inverse, reciprocals.Count(value => value > 0));
    }
}
