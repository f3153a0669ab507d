using System.Numerics.Tensors;

namespace Footfall.Statistics.Mathematics;

/// <summary>Least squares on a constant and some predictors. A predictor that the earlier ones determine is passed over.</summary>
internal sealed class LinearModel
{
    private readonly List<double[]> orthonormal = [];

    public LinearModel(int n, IEnumerable<double[]> predictors)
    {
        foreach (var predictor in predictors.Prepend([.. Enumerable.Repeat(1.0, n)]))
        {
            if (Residuals(predictor) is { } direction)
            {
                TensorPrimitives.Divide(direction, TensorPrimitives.Norm<double>(direction), direction);
                orthonormal.Add(direction);
            }
        }
    }

    /// <summary>The degrees of freedom that the fit uses.</summary>
    public int Rank => orthonormal.Count;

    /// <summary>What the fit leaves unexplained; null if that is only rounding.</summary>
    public double[]? Residuals(double[] values)
    {
        double[] rest = [.. values];
        foreach (var direction in orthonormal)
        {
            TensorPrimitives.MultiplyAdd<double>(direction, -TensorPrimitives.Dot<double>(rest, direction), rest, rest);
        }

        return rest.Length > 0 && TensorPrimitives.Norm<double>(rest) > 1e-10 * TensorPrimitives.Norm<double>(values) ? rest : null;
    }
}
