using System.Numerics.Tensors;
using Footfall.Networks;
using MathNet.Numerics.LinearAlgebra;

namespace Footfall.Train.Learning;

internal readonly record struct Observation(float[] Inputs, double Target, double Weight);

/// <summary>A linear model by penalised least squares, in which large errors count only by their size (Huber's loss).</summary>
/// <param name="Penalty">On the squared coefficients of the standardised inputs.</param>
/// <param name="OutlierSize">An error beyond this is large.</param>
internal sealed record Ridge(double Penalty, double OutlierSize)
{
    private const int Rounds = 4;

    /// <summary>Makes one output of a layer the model. Observations with fewer inputs than the layer leave the rest unused.</summary>
    public void Fit(IReadOnlyList<Observation> observations, Layer layer, int output)
    {
        var errors = new double[observations.Count];
        for (var round = 0; round < Rounds; round++)
        {
            var (slopes, intercept) = Solve(
                [.. observations.Select((one, i) => one with { Weight = one.Weight / Math.Max(1, errors[i] / OutlierSize) })]);
            errors = [.. observations.Select(one => Math.Abs(TensorPrimitives.Dot<float>(slopes, one.Inputs) + intercept - one.Target))];
            layer.Biases[output] = intercept;
            for (var k = 0; k < slopes.Length; k++)
            {
                layer.Weights[k * layer.Outputs + output] = slopes[k];
            }
        }
    }

    private (float[] Slopes, float Intercept) Solve(Observation[] observations)
    {
        var (count, total) = (observations[0].Inputs.Length, observations.Sum(one => one.Weight));

        // The target is the last column.
        var rows = Array.ConvertAll(observations, one => (double[])[.. Array.ConvertAll(one.Inputs, value => (double)value), one.Target]);
        var means = new double[count + 1];
        var moments = Array.ConvertAll(means, _ => new double[count + 1]);
        foreach (var (row, one) in rows.Zip(observations))
        {
            TensorPrimitives.MultiplyAdd<double>(row, one.Weight / total, means, means);
            for (var k = 0; k < count; k++)
            {
                TensorPrimitives.MultiplyAdd<double>(row, row[k] * one.Weight / total, moments[k], moments[k]);
            }
        }

        double Covariance(int a, int b) => moments[a][b] - means[a] * means[b];
        var system = Matrix<double>.Build.Dense(
            count, count, (a, b) => a == b ? (1 + Penalty) * Covariance(a, a) + 1e-6 : Covariance(a, b));
        var slopes = system.Solve(Vector<double>.Build.Dense(count, k => Covariance(k, count)));
        return ([.. slopes.Select(slope => (float)slope)], (float)(means[count] - slopes.Select((slope, k) => slope * means[k]).Sum()));
    }
}
