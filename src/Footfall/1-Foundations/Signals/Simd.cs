using System.Numerics;
using System.Runtime.CompilerServices;

namespace Footfall.Signals;

/// <summary>
/// Arithmetic on every sample, a vector at a time. The result may overwrite an input. TensorPrimitives does the same, but is
/// so slow until the runtime has recompiled it that a run of a few seconds never sees its speed.
/// </summary>
internal static class Simd
{
    private static int Width => Vector<float>.Count;

    /// <summary>values * gain + offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(ReadOnlySpan<float> values, float gain, float offset, Span<float> result)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width)
        {
            (new Vector<float>(values[i..]) * gain + new Vector<float>(offset)).CopyTo(result[i..]);
        }

        for (; i < values.Length; i++)
        {
            result[i] = values[i] * gain + offset;
        }
    }

    /// <summary>values + others * gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(ReadOnlySpan<float> values, ReadOnlySpan<float> others, float gain, Span<float> result)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width)
        {
            (new Vector<float>(values[i..]) + new Vector<float>(others[i..]) * gain).CopyTo(result[i..]);
        }

        for (; i < values.Length; i++)
        {
            result[i] = values[i] + others[i] * gain;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(ReadOnlySpan<float> values, ReadOnlySpan<float> others, Span<float> result)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width)
        {
            (new Vector<float>(values[i..]) * new Vector<float>(others[i..])).CopyTo(result[i..]);
        }

        for (; i < values.Length; i++)
        {
            result[i] = values[i] * others[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Divide(ReadOnlySpan<float> values, ReadOnlySpan<float> others, Span<float> result)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width)
        {
            (new Vector<float>(values[i..]) / new Vector<float>(others[i..])).CopyTo(result[i..]);
        }

        for (; i < values.Length; i++)
        {
            result[i] = values[i] / others[i];
        }
    }

    /// <summary>The natural logarithm of positive values, in place, to within 1e-5.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Log(Span<float> values)
    {
        const int ExponentShift = 23, RootOfHalfBits = 0x3F3504F3;
        var (one, i) = (Vector<float>.One, 0);
        for (; i + Width <= values.Length; i += Width)
        {
            // A power of two is split off, which leaves a value so near 1 that three terms of the series of atanh will do.
            var bits = Vector.AsVectorInt32(new Vector<float>(values[i..]));
            var exponent = (bits - new Vector<int>(RootOfHalfBits)) >> ExponentShift;
            var near = Vector.AsVectorSingle(bits - (exponent << ExponentShift));
            var x = (near - one) / (near + one);
            var series = 2 * x * (one + x * x * (one * (1f / 3) + x * x * 0.2f));
            (series + Vector.ConvertToSingle(exponent) * MathF.Log(2)).CopyTo(values[i..]);
        }

        for (; i < values.Length; i++)
        {
            values[i] = MathF.Log(values[i]);
        }
    }

    /// <summary>The greater of values and others * gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MaxScaled(ReadOnlySpan<float> values, ReadOnlySpan<float> others, float gain, Span<float> result)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width)
        {
            Vector.MaxNative(new Vector<float>(values[i..]), new Vector<float>(others[i..]) * gain).CopyTo(result[i..]);
        }

        for (; i < values.Length; i++)
        {
            result[i] = float.MaxNative(values[i], others[i] * gain);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Norm(ReadOnlySpan<float> x, ReadOnlySpan<float> y, ReadOnlySpan<float> z, Span<float> result)
    {
        var i = 0;
        for (; i + Width <= x.Length; i += Width)
        {
            Vector<float> a = new(x[i..]), b = new(y[i..]), c = new(z[i..]);
            Vector.SquareRoot(a * a + b * b + c * c).CopyTo(result[i..]);
        }

        for (; i < x.Length; i++)
        {
            result[i] = MathF.Sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]);
        }
    }

    /// <summary>The root of each value's size, since rounding can leave a running sum of squares just below zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Root(Span<float> values)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width)
        {
            Vector.SquareRoot(Vector.Abs(new Vector<float>(values[i..]))).CopyTo(values[i..]);
        }

        for (; i < values.Length; i++)
        {
            values[i] = MathF.Sqrt(Math.Abs(values[i]));
        }
    }

    /// <summary>Of at least one value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (float Least, float Greatest) Extremes(ReadOnlySpan<float> values)
    {
        var (least, greatest, i) = (values[0], values[0], 0);
        Vector<float> lows = new(least), highs = lows;
        for (; i + Width <= values.Length; i += Width)
        {
            var vector = new Vector<float>(values[i..]);
            (lows, highs) = (Vector.MinNative(lows, vector), Vector.MaxNative(highs, vector));
        }

        for (; i < values.Length; i++)
        {
            (least, greatest) = (float.MinNative(least, values[i]), float.MaxNative(greatest, values[i]));
        }

        for (var lane = 0; lane < Width; lane++)
        {
            (least, greatest) = (float.MinNative(least, lows[lane]), float.MaxNative(greatest, highs[lane]));
        }

        return (least, greatest);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Widen(ReadOnlySpan<float> values, Span<double> result)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width)
        {
            Vector.Widen(new Vector<float>(values[i..]), out var low, out var high);
            low.CopyTo(result[i..]);
            high.CopyTo(result[(i + Width / 2)..]);
        }

        for (; i < values.Length; i++)
        {
            result[i] = values[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Narrow(ReadOnlySpan<double> values, Span<float> result)
    {
        var i = 0;
        for (; i + Width <= values.Length; i += Width)
        {
            Vector.Narrow(new Vector<double>(values[i..]), new Vector<double>(values[(i + Width / 2)..])).CopyTo(result[i..]);
        }

        for (; i < values.Length; i++)
        {
            result[i] = (float)values[i];
        }
    }
}
