using System.Numerics;
using System.Runtime.CompilerServices;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>The principal axis, in the level plane, of the vectors around each moment.</summary>
internal static class MainAxes
{
    /// <summary>Unit vectors, each pointing the same way as the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static VectorSeries Of(VectorSeries vectors, VectorSeries ups, int halfWidth)
    {
        // The diagonal of the matrix of second moments, and its xy, yz and zx entries.
        var (squares, products) = (new VectorSeries(vectors.Length), new VectorSeries(vectors.Length));
        for (var i = 0; i < vectors.Length; i += Vector<float>.Count)
        {
            var v = vectors[i];
            squares[i] = new(v.X * v.X, v.Y * v.Y, v.Z * v.Z);
            products[i] = new(v.X * v.Y, v.Y * v.Z, v.Z * v.X);
        }

        var axes = squares.Smooth(halfWidth);
        products.Smooth(halfWidth);
        for (var i = 0; i < vectors.Length; i += Vector<float>.Count)
        {
            axes[i] = Eigenvector(squares[i], products[i], ups[i]);
        }

        PointOneWay(axes.Axis(0), axes.Axis(1), axes.Axis(2));
        return axes;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SimdVector3 Eigenvector(in SimdVector3 diagonal, in SimdVector3 others, in SimdVector3 up)
    {
        // Any two level directions at right angles will do.
        var (one, isXLevel) = (Vector<float>.One, Vector.LessThan<float>(Vector.Abs(up.X), new(0.7f)));
        var first = new SimdVector3(one & isXLevel, Vector.AndNot(one, isXLevel), default).Across(up).UnitOr(default);
        var second = up.Cross(first);
        var (ofFirst, ofSecond) = (Times(diagonal, others, first), Times(diagonal, others, second));
        var (excess, mixed) = (first.Dot(ofFirst) - second.Dot(ofSecond), 2 * second.Dot(ofFirst));
        var larger = Vector.Abs(excess) + Vector.SquareRoot(excess * excess + mixed * mixed);

        // Two forms of one eigenvector, each exact where the other loses its digits.
        var isNearFirst = Vector.GreaterThanOrEqual(excess, Vector<float>.Zero);
        return (first * Vector.ConditionalSelect(isNearFirst, larger, mixed)
            + second * Vector.ConditionalSelect(isNearFirst, mixed, larger)).UnitOr(first);
    }

    /// <summary>A symmetric matrix times a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SimdVector3 Times(in SimdVector3 diagonal, in SimdVector3 others, in SimdVector3 v) => new(
        diagonal.X * v.X + others.X * v.Y + others.Z * v.Z,
        others.X * v.X + diagonal.Y * v.Y + others.Y * v.Z,
        others.Z * v.X + others.Y * v.Y + diagonal.Z * v.Z);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PointOneWay(Span<float> x, Span<float> y, Span<float> z)
    {
        for (var i = 1; i < x.Length; i++)
        {
            if (x[i] * x[i - 1] + y[i] * y[i - 1] + z[i] * z[i - 1] < 0)
            {
                (x[i], y[i], z[i]) = (-x[i], -y[i], -z[i]);
            }
        }
    }
}
