using System.Numerics;
using System.Runtime.CompilerServices;
using Footfall.Signals;

namespace Footfall.Postures;

/// <summary>
/// What the size of acceleration would read at each moment if the sensor were at rest. A sensor's 1 g differs with its tilt by
/// up to a few hundredths, which over the two seconds of a lean would add up to the height of a chair.
/// </summary>
internal static class RestingSize
{
    /// <summary>A moment counts for half when the acceleration changes this fast.</summary>
    private const float RestingGPerS = 0.1f;

    private const double RestSmoothingS = 0.9;

    /// <summary>Tilts with less variance than this, some 3 degrees, say little about the slope.</summary>
    private const float LeastVariance = 0.003f;

    /// <summary>A regression of the size on the direction of gravity, over the quiet moments nearby.</summary>
    /// <param name="smoothG">The acceleration without the bounce of steps.</param>
    /// <param name="sizeG">The size of acceleration, likewise.</param>
    /// <param name="reachS">How far to either side a moment still has a say.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Signal Of(Signal3 smoothG, Signal sizeG, double reachS)
    {
        var weights = smoothG.Map(axis => axis.Differentiate()).Norm().MovingMean(RestSmoothingS);
        var (directions, excessG) = (smoothG.Map(axis => axis.With(new float[axis.Length])), new float[sizeG.Length]);
        for (var i = 0; i < sizeG.Length; i++)
        {
            var (restlessness, direction) = (weights[i] / RestingGPerS, smoothG[i].UnitOr(Vector3.UnitX));
            (weights.Values[i], excessG[i]) = (1 / (1 + restlessness * restlessness), sizeG[i] - 1);
            (directions.X.Values[i], directions.Y.Values[i], directions.Z.Values[i]) = (direction.X, direction.Y, direction.Z);
        }

        Signal Nearby(Signal signal) => signal.MovingMean(reachS).MovingMean(reachS);
        var totals = Nearby(weights);
        Signal AtRest(Signal signal) => Nearby(signal.Times(weights)).Over(totals);
        var (usualDirections, usualG) = (directions.Map(AtRest), AtRest(sizeG.With(excessG)));
        var productsG = directions.Map(axis => AtRest(axis.Times(sizeG.With(excessG))));
        var restingG = new float[sizeG.Length];
        for (var i = 0; i < restingG.Length; i++)
        {
            var usual = usualDirections[i];
            var slopeG = (productsG[i] - usual * usualG[i]) / (1 - usual.LengthSquared() + LeastVariance);
            restingG[i] = 1 + usualG[i] + Vector3.Dot(slopeG, directions[i] - usual);
        }

        return sizeG.With(restingG);
    }
}
