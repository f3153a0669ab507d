using System.Numerics;
using System.Runtime.CompilerServices;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>Moves samples from the device's drifting clock onto multiples of the nominal step.</summary>
/// <param name="RateHz">The nominal rate.</param>
/// <param name="MaxStepS">Across a longer step the device slept, and the last value holds.</param>
internal sealed record EvenGrid(double RateHz, double MaxStepS)
{
    // In samples. Nearer than this, interpolating would only add rounding noise.
    private const double OnGrid = 1e-3;

    /// <summary>Four samples that span this many steps have a hole among them.</summary>
    private const double MaxCubicSteps = 3.5;

    public (Signal3 AccG, Signal3? GyroDps) Resample(SampleBlock stored, Interval span)
    {
        var first = (long)Math.Ceiling(span.StartS * RateHz - OnGrid);
        var count = (int)Math.Max(1, (long)Math.Ceiling(span.EndS * RateHz - OnGrid) - first);
        var row = stored.RowAt((first - OnGrid) / RateHz);
        var isOnGrid = row + count <= stored.Count && LiesOnGrid(stored.TimeS.AsSpan(row, count), first);

        Signal3 Take(float[] x, float[] y, float[] z) => isOnGrid
            ? new(x[row..(row + count)], y[row..(row + count)], z[row..(row + count)], RateHz, first / RateHz)
            : Interpolate(stored.TimeS.AsSpan(0, stored.Count), x, y, z, first, count);

        return (Take(stored.X, stored.Y, stored.Z), stored.HasGyro ? Take(stored.GyroX, stored.GyroY, stored.GyroZ) : null);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool LiesOnGrid(ReadOnlySpan<double> timesS, long first)
    {
        var (rateHz, i) = (RateHz, 0);
        for (var grid = Vector.CreateSequence((double)first, 1); i + Vector<double>.Count <= timesS.Length; i += Vector<double>.Count)
        {
            if (Vector.GreaterThanAny(Vector.Abs(new Vector<double>(timesS[i..]) * rateHz - grid), new(OnGrid)))
            {
                return false;
            }

            grid += new Vector<double>(Vector<double>.Count);
        }

        return Math.Abs(timesS[^1] * rateHz - (first + timesS.Length - 1)) <= OnGrid;
    }

    /// <summary>Catmull-Rom, since a straight line dulls impacts by an amount that beats with the clocks' difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Signal3 Interpolate(ReadOnlySpan<double> timesS, float[] x, float[] y, float[] z, long first, int count)
    {
        var (outX, outY, outZ) = (GC.AllocateUninitializedArray<float>(count), GC.AllocateUninitializedArray<float>(count),
            GC.AllocateUninitializedArray<float>(count));
        var (stepS, maxStepS, last, row) = (1 / RateHz, MaxStepS, timesS.Length - 1, 0);
        for (var i = 0; i < count; i++)
        {
            var timeS = (first + i) * stepS;
            while (row < last && timesS[row + 1] <= timeS + OnGrid * stepS)
            {
                row++;
            }

            var lanes = Vector<float>.Count;
            if (row > 0 && row + lanes < last && i + lanes <= count
                && InStep(timesS[(row - 1)..], first + i, out var early)
                && InStep(timesS[(row - 1 + lanes / 2)..], first + i + lanes / 2, out var late))
            {
                var shares = Vector.Narrow(early, late);
                Cubic(x, row, shares).CopyTo(outX, i);
                Cubic(y, row, shares).CopyTo(outY, i);
                Cubic(z, row, shares).CopyTo(outZ, i);
                (i, row) = (i + lanes - 1, row + lanes - 1);
                continue;
            }

            var next = Math.Min(row + 1, last);
            var lengthS = timesS[next] - timesS[row];
            var u = lengthS > maxStepS || next == row ? 0 : (float)double.MaxNative(0, (timeS - timesS[row]) / lengthS);
            if (row > 0 && next < last && timesS[next + 1] - timesS[row - 1] < MaxCubicSteps * stepS)
            {
                (outX[i], outY[i], outZ[i]) = (Cubic(x, row, u), Cubic(y, row, u), Cubic(z, row, u));
            }
            else
            {
                (outX[i], outY[i], outZ[i]) =
                    (float.Lerp(x[row], x[next], u), float.Lerp(y[row], y[next], u), float.Lerp(z[row], z[next], u));
            }
        }

        return new(outX, outY, outZ, RateHz, first / RateHz);
    }

    /// <summary>Whether each of a vector of grid times has the next stored sample before it, and how far past that it lies.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool InStep(ReadOnlySpan<double> timesS, long first, out Vector<double> shares)
    {
        var stepS = 1 / RateHz;
        var gridS = Vector.CreateSequence((double)first, 1) * stepS;
        var (ownS, nextS) = (Vector.Create(timesS[1..]), Vector.Create(timesS[2..]));
        var reachS = gridS + new Vector<double>(OnGrid * stepS);
        shares = Vector.MaxNative(Vector<double>.Zero, (gridS - ownS) / (nextS - ownS));
        return Vector.AllWhereAllBitsSet(Vector.LessThanOrEqual(ownS, reachS) & Vector.GreaterThan(nextS, reachS)
            & Vector.LessThanOrEqual(nextS - ownS, new(MaxStepS))
            & Vector.LessThan(Vector.Create(timesS[3..]) - Vector.Create(timesS), new(MaxCubicSteps * stepS)));
    }

    // Both forms take the same steps, so that a sample is the same to the bit whichever gives it.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Cubic(float[] values, int row, float u)
    {
        var (a, b, c, d) = (values[row - 1], values[row], values[row + 1], values[row + 2]);
        return b + 0.5f * u * (c - a + u * (2 * (a - b) + 3 * (c - b) + (c - d) + u * (3 * (b - c) + (d - a))));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Cubic(float[] values, int row, Vector<float> u)
    {
        Vector<float> a = new(values, row - 1), b = new(values, row), c = new(values, row + 1), d = new(values, row + 2);
        return b + 0.5f * u * (c - a + u * (2 * (a - b) + 3 * (c - b) + (c - d) + u * (3 * (b - c) + (d - a))));
    }
}
