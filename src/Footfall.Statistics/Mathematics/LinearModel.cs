using System.Numerics.Tensors;

namespace Footfall.Statistics.Mathematics;

/// <summary>Least squares on covariates and a constant for each stratum. A column that the earlier ones determine is passed over.</summary>
internal sealed class LinearModel
{
    private readonly Covariates covariates;
    private readonly List<double[]> orthonormal = [];

    public LinearModel(Covariates covariates)
    {
        this.covariates = covariates;
        foreach (var column in covariates.Columns)
        {
            if (Residuals(column) is { } direction)
            {
                TensorPrimitives.Divide(direction, TensorPrimitives.Norm<double>(direction), direction);
                orthonormal.Add(direction);
            }
        }
    }

    /// <summary>The degrees of freedom that the fit uses.</summary>
    public int Rank => covariates.StrataCount + orthonormal.Count;

    /// <summary>What the fit leaves unexplained; null if that is only rounding.</summary>
    public double[]? Residuals(double[] values)
    {
        var rest = AboutStratumMeans(values);
        foreach (var direction in orthonormal)
        {
            TensorPrimitives.MultiplyAdd<double>(direction, -TensorPrimitives.Dot<double>(rest, direction), rest, rest);
        }

        return rest.Length > 0 && TensorPrimitives.Norm<double>(rest) > 1e-10 * TensorPrimitives.Norm<double>(values) ? rest : null;
    }

    private double[] AboutStratumMeans(double[] values)
    {
        var strata = covariates.Strata ?? new int[values.Length];
        var (sums, counts) = (new double[covariates.StrataCount], new int[covariates.StrataCount]);
        for (var row = 0; row < values.Length; row++)
        {
            sums[strata[row]] += values[row];
            counts[strata[row]]++;
        }

        return [.. values.Select((value, row) => value - sums[strata[row]] / counts[strata[row]])];
    }
}
