using System.Numerics;
using System.Runtime.CompilerServices;

namespace Footfall.Signals;

/// <summary>Several vectors in space at once, one in each SIMD lane.</summary>
internal readonly struct SimdVector3(Vector<float> x, Vector<float> y, Vector<float> z)
{
    public readonly Vector<float> X = x, Y = y, Z = z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SimdVector3 operator +(in SimdVector3 a, in SimdVector3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SimdVector3 operator -(in SimdVector3 a, in SimdVector3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SimdVector3 operator *(in SimdVector3 a, Vector<float> factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Dot(in SimdVector3 other) => X * other.X + Y * other.Y + Z * other.Z;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SimdVector3 Cross(in SimdVector3 other) => new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<float> Length() => Vector.SquareRoot(Dot(this));

    /// <summary>The unit vector along this one, or the fallback where it has no length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SimdVector3 UnitOr(in SimdVector3 fallback)
    {
        var square = Dot(this);
        var (hasLength, unit) = (Vector.GreaterThan(square, new(1e-30f)), this * (Vector<float>.One / Vector.SquareRoot(square)));
        return new(
            Vector.ConditionalSelect(hasLength, unit.X, fallback.X),
            Vector.ConditionalSelect(hasLength, unit.Y, fallback.Y),
            Vector.ConditionalSelect(hasLength, unit.Z, fallback.Z));
    }

    /// <summary>The part at right angles to a unit vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public SimdVector3 Across(in SimdVector3 unit) => this - unit * Dot(unit);
}

/// <summary>Vectors in space over time, read and written a SIMD vector at a time.</summary>
internal sealed class VectorSeries
{
    /// <summary>Each axis has this much room on both sides, so that loops need no special first and last turn.</summary>
    private const int Margin = 18;

    private readonly float[] values;
    private readonly int stride;

    /// <summary>Its values are unset until they are written.</summary>
    public VectorSeries(int length)
    {
        (Length, stride) = (length, length + 2 * Margin);
        values = GC.AllocateUninitializedArray<float>(3 * stride);
        FillMargins(holdsEnds: false);
    }

    public int Length { get; }

    /// <summary>The vectors from this one on.</summary>
    public SimdVector3 this[int first]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            ref var x = ref Checked(first);
            return new(Vector.LoadUnsafe(ref x), Vector.LoadUnsafe(ref x, (nuint)stride), Vector.LoadUnsafe(ref x, 2 * (nuint)stride));
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        set
        {
            ref var x = ref Checked(first);
            value.X.StoreUnsafe(ref x);
            value.Y.StoreUnsafe(ref x, (nuint)stride);
            value.Z.StoreUnsafe(ref x, 2 * (nuint)stride);
        }
    }

    public Span<float> Axis(int axis) => values.AsSpan(axis * stride + Margin, Length);

    public Vector3 Total() => new((float)Axis(0).Total(), (float)Axis(1).Total(), (float)Axis(2).Total());

    public VectorSeries Copy()
    {
        var copy = new VectorSeries(Length);
        values.CopyTo(copy.values, 0);
        return copy;
    }

    /// <summary>Replaces the vectors by their centred moving mean, whose window is cut short at the ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public VectorSeries Smooth(int halfWidth)
    {
        var width = 2 * halfWidth + 1;
        for (var axis = 0; axis < 3; axis++)
        {
            var means = Axis(axis);
            using var padded = new Padded(means, halfWidth, halfWidth, Edge.Zero);
            SlidingSums.Means(padded.Values, width, means);
            for (var i = 0; i < Length; i = i + 1 == halfWidth ? Math.Max(halfWidth, Length - halfWidth) : i + 1)
            {
                means[i] *= width / (Math.Min(i, halfWidth) + Math.Min(Length - 1 - i, halfWidth) + 1f);
            }
        }

        return this;
    }

    /// <summary>Beyond its ends, the series then reads as its first and last vector.</summary>
    public void HoldEnds() => FillMargins(holdsEnds: true);

    private void FillMargins(bool holdsEnds)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            values.AsSpan(axis * stride, Margin).Fill(holdsEnds ? Axis(axis)[0] : 0);
            values.AsSpan(axis * stride + Margin + Length, Margin).Fill(holdsEnds ? Axis(axis)[^1] : 0);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref float Checked(int first) => ref values.AsSpan(Margin + first, 2 * stride + Vector<float>.Count)[0];
}
