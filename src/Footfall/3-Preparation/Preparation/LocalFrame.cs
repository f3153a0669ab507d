using System.Numerics;
using System.Runtime.CompilerServices;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>
/// The body frame at each moment, found from the few seconds of acceleration around it, so that it turns with the sensor.
/// Up is the mean acceleration. Forward is the level axis along which a limb swings most or, on the trunk, along which
/// speed is traded for height. Only the trunk shows which way along that axis is ahead; on a limb either may come out.
/// </summary>
internal sealed class LocalFrame
{
    /// <summary>The frame is worked out this often, and interpolated between. A signal's rate must be a multiple of it.</summary>
    public const double RateHz = 12.5;

    // Half-widths of the moving means, in steps of 0.08 s.
    private const int OneSecond = 12;
    private const int FourSeconds = 50;

    /// <summary>The main axis is a mean over 8 s, so it is enough to find it every few steps.</summary>
    private const int AxisSteps = 4;

    private readonly Vector3[] ups;
    private readonly Vector3[] forwards;

    /// <param name="accG">At least one step of it.</param>
    /// <param name="site">Decides how forward is found.</param>
    /// <param name="ahead">Roughly forward, if that is known.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LocalFrame(Signal3 accG, Site site, Vector3? ahead = null)
    {
        var means = StepMeans(accG);
        var gravities = Smooth(Smooth(means, OneSecond), OneSecond);
        (ups, forwards) = (new Vector3[means.Length], new Vector3[means.Length]);
        for (var i = 0; i < means.Length; i++)
        {
            ups[i] = UnitOr(gravities[i], Vector3.UnitX);
            means[i] -= gravities[i];
        }

        var exchanges = Exchanges(means);
        FollowMainAxis(site.IsTrunk() ? exchanges : Swings(means), (long)Math.Round(accG.Span.StartS * RateHz));
        double agreement = 0;
        for (var i = 0; i < forwards.Length; i++)
        {
            agreement += Vector3.Dot(forwards[i], ahead ?? exchanges[i]);
            Ahead += exchanges[i];
        }

        for (var i = 0; agreement < 0 && i < forwards.Length; i++)
        {
            forwards[i] = -forwards[i];
        }
    }

    /// <summary>On the trunk, roughly forward, and the longer the more walking says so. Those of several signals can be added.</summary>
    public Vector3 Ahead { get; }

    /// <summary>One frame for the whole signal.</summary>
    public BodyFrame Mean()
    {
        var (up, forward) = (Vector3.Zero, Vector3.Zero);
        for (var i = 0; i < ups.Length; i++)
        {
            (up, forward) = (up + ups[i], forward + forwards[i]);
        }

        up = UnitOr(up, ups[0]);
        return new(up, forward.LevelledAgainst(up));
    }

    /// <summary>A signal on the same clock as the one that gave the frame, with X up, Y forward and Z left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Signal3 Turn(Signal3 device)
    {
        var (x, y, z) = (device.X.Values, device.Y.Values, device.Z.Values);
        var (up, forward, left) = (Unset(x.Length), Unset(x.Length), Unset(x.Length));
        var samples = (int)Math.Round(device.RateHz / RateHz);
        var (toX, toY, toZ) = Columns(0);

        // Each stretch runs from the middle of one step to the middle of the next. The frame holds beyond the first and last.
        for (int step = 0, i = 0; i < x.Length; step++)
        {
            var (fromX, fromY, fromZ) = (toX, toY, toZ);
            (toX, toY, toZ) = Columns(Math.Min(step, ups.Length - 1));
            var middle = (step + 0.5f) * samples - 0.5f;
            for (var end = Math.Min(x.Length, step * samples + samples / 2); i < end; i++)
            {
                var (a, b, c) = (new Vector4(x[i]), new Vector4(y[i]), new Vector4(z[i]));
                var turned = Vector4.Lerp(a * toX + b * toY + c * toZ, a * fromX + b * fromY + c * fromZ, (middle - i) / samples);
                (up[i], forward[i], left[i]) = (turned.X, turned.Y, turned.Z);
            }
        }

        return new(up, forward, left, device.RateHz, device.Span.StartS);
    }

    private static float[] Unset(int length) => GC.AllocateUninitializedArray<float>(length);

    /// <summary>What each of the device's axes adds to up, forward and left.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Vector4 X, Vector4 Y, Vector4 Z) Columns(int step)
    {
        var (up, forward) = (ups[step], forwards[step]);
        var left = new BodyFrame(up, forward).Left;
        return (new(up.X, forward.X, left.X, 0), new(up.Y, forward.Y, left.Y, 0), new(up.Z, forward.Z, left.Z, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector3[] StepMeans(Signal3 signal)
    {
        var (x, y, z) = (signal.X.Values, signal.Y.Values, signal.Z.Values);
        var samples = (int)Math.Round(signal.RateHz / RateHz);
        var means = new Vector3[x.Length / samples];
        for (int step = 0, i = 0; step < means.Length; step++)
        {
            var sum = Vector3.Zero;
            for (var end = i + samples; i < end; i++)
            {
                sum += new Vector3(x[i], y[i], z[i]);
            }

            means[step] = sum / samples;
        }

        return means;
    }

    /// <summary>A centred moving mean, whose window is cut short at the ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector3[] Smooth(Vector3[] values, int halfWidth)
    {
        var (means, sum, count) = (GC.AllocateUninitializedArray<Vector3>(values.Length), Vector3.Zero, 0f);
        for (var i = -halfWidth; i < values.Length; i++)
        {
            if (i + halfWidth < values.Length)
            {
                (sum, count) = (sum + values[i + halfWidth], count + 1);
            }

            if (i > halfWidth)
            {
                (sum, count) = (sum - values[i - halfWidth - 1], count - 1);
            }

            if (i >= 0)
            {
                means[i] = sum / count;
            }
        }

        return means;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 UnitOr(Vector3 direction, Vector3 otherwise) =>
        direction.LengthSquared() is > 1e-30f and var square ? direction / MathF.Sqrt(square) : otherwise;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector3 Level(Vector3 value, Vector3 up) => value - Vector3.Dot(value, up) * up;

    /// <summary>The level accelerations, with large ones shrunk so that a single jerk does not turn the axis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector3[] Swings(Vector3[] movementsG)
    {
        var swings = new Vector3[movementsG.Length];
        for (var i = 0; i < swings.Length; i++)
        {
            var level = Level(movementsG[i], ups[i]);
            swings[i] = level / MathF.Sqrt(level.Length() + 0.1f);
        }

        return swings;
    }

    /// <summary>
    /// A walker vaults over each leg, so forward acceleration is in phase with the vertical one's rate of change. Their mean
    /// product points ahead. Its length is brought close to 1 wherever the person walks, however gently.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Vector3[] Exchanges(Vector3[] movementsG)
    {
        var (smooth, products) = (Smooth(movementsG, 1), new Vector3[movementsG.Length]);
        for (var i = 1; i < smooth.Length - 1; i++)
        {
            products[i] = Level(smooth[i], ups[i]) * Vector3.Dot(smooth[i + 1] - smooth[i - 1], ups[i]);
        }

        var exchanges = Smooth(products, OneSecond);
        for (var i = 0; i < exchanges.Length; i++)
        {
            exchanges[i] /= exchanges[i].Length() + 0.001f;
        }

        return exchanges;
    }

    /// <summary>Sets each forward to the level principal axis of the vectors around it, pointing the same way as the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowMainAxis(Vector3[] vectors, long firstStep)
    {
        var (squares, products) = (new Vector3[vectors.Length], new Vector3[vectors.Length]);
        for (var i = 0; i < vectors.Length; i++)
        {
            (squares[i], products[i]) = (vectors[i] * vectors[i], vectors[i] * Next(vectors[i]));
        }

        (squares, products) = (Smooth(squares, FourSeconds), Smooth(products, FourSeconds));
        var forward = Vector3.Zero;
        for (int i = 0, before = -1; before < vectors.Length - 1; before = i, i += AxisSteps - (int)((firstStep + i) & (AxisSteps - 1)))
        {
            i = Math.Min(i, vectors.Length - 1);
            var up = ups[i];
            var first = Level(forward, up);
            first = Vector3.Normalize(
                first.LengthSquared() > 1e-4f ? first : Level(Math.Abs(up.X) < 0.7f ? Vector3.UnitX : Vector3.UnitY, up));
            var second = Vector3.Cross(up, first);
            var excess = Form(first, first, squares[i], products[i]) - Form(second, second, squares[i], products[i]);
            var mixed = 2 * Form(first, second, squares[i], products[i]);
            var root = MathF.Sqrt(excess * excess + mixed * mixed);

            // Two forms of one eigenvector, each exact where the other loses its digits.
            var axis = excess >= 0
                ? (excess + root) * first + mixed * second
                : Math.Abs(mixed) * first + MathF.CopySign(root - excess, mixed) * second;
            forwards[i] = forward = UnitOr(axis, first);
            for (var between = before + 1; between < i; between++)
            {
                forwards[between] = Vector3.Lerp(forwards[before], forward, (float)(between - before) / (i - before));
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector3 Next(Vector3 v) => Vector3.Shuffle(v, 1, 2, 0);

        // a'Mb, for the symmetric matrix with this diagonal and these xy, yz and zx entries.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static float Form(Vector3 a, Vector3 b, Vector3 diagonal, Vector3 others) =>
            Vector3.Sum(a * b * diagonal + (a * Next(b) + Next(a) * b) * others);
    }
}
