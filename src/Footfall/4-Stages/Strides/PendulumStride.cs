using System.Numerics;
using System.Runtime.CompilerServices;
using Footfall.Signals;

namespace Footfall.Strides;

/// <summary>Two steps in a row, as if the trunk vaulted over a stiff leg. Each stride is taken as one period, so nothing drifts.</summary>
/// <param name="Index">Of the contact that begins it.</param>
/// <param name="Span">From that contact to the same foot's next.</param>
/// <param name="ShareOfHeight">The pendulum's length of the stride, over body height.</param>
/// <param name="FirstShare">The first step's share of that length.</param>
internal sealed record PendulumStride(int Index, Interval Span, double ShareOfHeight, double FirstShare)
{
    private const int Points = 48;
    private const int LevelHarmonics = 4;
    private const double LegShareOfHeight = 0.53;

    /// <summary>Zijlstra's factor for the part of a step that is spent on both feet.</summary>
    private const double DoubleSupport = 1.25;

    private static readonly float[][] Cosines = Waves(MathF.Cos);
    private static readonly float[][] Sines = Waves(MathF.Sin);

    /// <summary>The first four harmonics of level movement: the cosine and sine parts forwards, then those to the left.</summary>
    public required Vector4[] LevelG { get; init; }

    /// <summary>The step's harmonic of vertical movement.</summary>
    public required Vector2 RiseG { get; init; }

    /// <summary>The fifth to eighth harmonics of vertical movement, two to a vector. They come from the landings.</summary>
    public required (Vector4 Lower, Vector4 Higher) ImpactG { get; init; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PendulumStride Of(Signal3 bodyG, int index, Interval first, Interval second, double heightM)
    {
        // The rise and fall comes from the step's harmonic alone, which a jerk or a lurch disturbs least.
        double Step(Vector2 harmonicG, double stepS)
        {
            var riseM = 2 * harmonicG.Length() * StandardGravity.Mps2 * (stepS / Math.Tau) * (stepS / Math.Tau);
            return Math.Max(0.01, DoubleSupport * 2 * Math.Sqrt(2 * LegShareOfHeight * riseM / heightM));
        }

        var span = new Interval(first.StartS, second.EndS);
        Span<float> points = stackalloc float[Points];
        var own = Step(Harmonic(Spread(bodyG.X, first, points), 1), first.DurationS);
        var other = Step(Harmonic(Spread(bodyG.X, second, points), 1), second.DurationS);
        var up = Spread(bodyG.X, span, points);
        var (riseG, impactG) = (Harmonic(up, 2), (TwoHarmonics(up, 5), TwoHarmonics(up, 7)));
        var forward = Spread(bodyG.Y, span, points);
        var left = Spread(bodyG.Z, span, stackalloc float[Points]);
        var levelG = new Vector4[LevelHarmonics];
        for (var k = 0; k < levelG.Length; k++)
        {
            var leftG = Harmonic(left, k + 1);
            levelG[k] = new(Harmonic(forward, k + 1), leftG.X, leftG.Y);
        }

        var shareOfHeight = 2 * Step(riseG, span.DurationS / 2);
        return new(index, span, shareOfHeight, own / (own + other)) { LevelG = levelG, RiseG = riseG, ImpactG = impactG };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Span<float> Spread(Signal signal, Interval period, Span<float> points)
    {
        var (first, spacing) = ((period.StartS - signal.StartS) * signal.RateHz, period.DurationS * signal.RateHz / Points);
        var values = signal.Values;
        for (var i = 0; i < points.Length; i++)
        {
            var position = double.ClampNative(first + i * spacing, 0, values.Length - 1.001);
            var before = double.ConvertToIntegerNative<int>(position);
            points[i] = float.Lerp(values[before], values[before + 1], (float)(position - before));
        }

        return points;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector2 Harmonic(ReadOnlySpan<float> points, int number) =>
        new(Convolution.Dot(points, Cosines[number - 1]), Convolution.Dot(points, Sines[number - 1]));

    private static Vector4 TwoHarmonics(ReadOnlySpan<float> points, int first)
    {
        var second = Harmonic(points, first + 1);
        return new(Harmonic(points, first), second.X, second.Y);
    }

    private static float[][] Waves(Func<float, float> wave) =>
    [
        .. Enumerable.Range(1, 8)
            .Select(k => Enumerable.Range(0, Points).Select(i => wave(MathF.Tau * k * i / Points) * 2 / Points).ToArray())
    ];
}
