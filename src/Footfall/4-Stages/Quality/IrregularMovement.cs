using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Numerics;
using Footfall.Signals;

namespace Footfall.Quality;

/// <summary>
/// Tells whether the arm moves irregularly in a bout. Keren 2021 uses four features but does not publish them: these are
/// Footfall's own, and were tested only on simulated chorea.
/// </summary>
internal sealed record IrregularMovement
{
    [Description("The low-pass filter that leaves the arm's movement")]
    public LowPass Movement { get; init; } = new() { CutoffHz = 5 };

    [Description("The low-pass filter that leaves gravity")]
    public LowPass Gravity { get; init; } = new() { CutoffHz = 0.3, Order = 2 };

    [Description("Length of the windows; a sign holds for a bout if it holds in most of them")]
    public double WindowS { get; init; } = 6;

    [Description("Time from one window to the next")]
    public double WindowStepS { get; init; } = 2;

    [Description("Sign 1: the axes' power-weighted autocorrelation stays under this at the lags of a stride")]
    public double MinLikeness { get; init; } = 0.4;

    [Description("Shortest lag of a stride")]
    public double MinStrideS { get; init; } = 0.8;

    [Description("Longest lag of a stride")]
    public double MaxStrideS { get; init; } = 1.8;

    [Description("Sign 2: the RMS of a window's thirds ranges over more than this share of its mean")]
    public double MaxUnevenness { get; init; } = 0.35;

    [Description("Sign 3: gravity's direction wanders by more than this RMS")]
    public double MaxWanderDeg { get; init; } = 6;

    [Description("Sign 4: more than this share of the norm's power in the band of gait lies off the beat")]
    public double MaxOffBeatShare { get; init; } = 0.5;

    [Description("Power further than this from the band's peak is off the beat")]
    public double BeatHalfWidthHz { get; init; } = 0.3;

    [Description("Lower edge of the band of gait")]
    public double MinFrequencyHz { get; init; } = 0.5;

    [Description("Upper edge of the band of gait")]
    public double MaxFrequencyHz { get; init; } = 3;

    [Description("Signs, of the four, that make a bout irregular")]
    [Range(1, 4)]
    public int MinSigns { get; init; } = 2;

    /// <summary>From a bout's acceleration with little above 10 Hz. Null if it is shorter than one window.</summary>
    public bool? IsIn(Signal3 lowPassedG)
    {
        var acc = lowPassedG.Map(GaitBand.InGaitBand).Filter(Movement.Design());
        Interval[] windows = [.. (acc.Span with { EndS = acc.Span.EndS + 1 / acc.RateHz }).Windows(WindowS, WindowStepS)];
        if (windows.Length == 0)
        {
            return null;
        }

        var gravity = acc.Filter(Gravity.Design(), paddingS: 1 / Gravity.CutoffHz);
        var movement = new Signal3(acc.X.Minus(gravity.X), acc.Y.Minus(gravity.Y), acc.Z.Minus(gravity.Z));
        var (size, norm) = (movement.Norm(), acc.Norm());
        Func<Interval, bool>[] signs =
        [
            window => Unevenness(size, window) > MaxUnevenness,
            window => WanderDeg(gravity, window) > MaxWanderDeg,
            window => Likeness(movement, window) < MinLikeness,
            window => OffBeatShare(norm, window) > MaxOffBeatShare,
        ];

        // The costly signs come last, where they can often be skipped.
        return AtLeast(MinSigns, signs, sign => AtLeast(windows.Length / 2 + 1, windows, sign));
    }

    /// <summary>Stops as soon as the rest cannot change the answer.</summary>
    private static bool AtLeast<T>(int needed, T[] items, Func<T, bool> holds)
    {
        for (var i = 0; needed > 0 && needed <= items.Length - i; i++)
        {
            needed -= holds(items[i]) ? 1 : 0;
        }

        return needed <= 0;
    }

    private double Likeness(Signal3 movement, Interval window)
    {
        var (weighted, total) = (new float[movement.X.SamplesIn(MaxStrideS) + 1], 0f);
        foreach (var axis in (ReadOnlySpan<Signal>)[movement.X, movement.Y, movement.Z])
        {
            var values = axis.During(window).WithoutMean();
            var (power, likeness) = (Convolution.Dot(values, values), values.Autocorrelate(weighted.Length - 1, unbiased: true));
            total += power;
            for (var lag = 0; lag < likeness.Length; lag++)
            {
                weighted[lag] += power * likeness[lag];
            }
        }

        return weighted.AsSpan(Math.Min(weighted.Length, movement.X.SamplesIn(MinStrideS))).Maximum() / total;
    }

    private static double Unevenness(Signal size, Interval window)
    {
        var values = size.During(window);
        var third = values.Length / 3;
        var (a, b, c) = (values[..third].Rms(), values[third..^third].Rms(), values[^third..].Rms());
        return (Math.Max(a, Math.Max(b, c)) - Math.Min(a, Math.Min(b, c))) / ((a + b + c) / 3);
    }

    private static double WanderDeg(Signal3 gravity, Interval window)
    {
        // The chord between unit vectors is within 1 % of their angle up to 28 degrees, far beyond the limit.
        var (first, end, sum) = (gravity.X.IndexAt(window.StartS), gravity.X.IndexAt(window.EndS), Vector3.Zero);
        for (var i = first; i < end; i++)
        {
            sum += Vector3.Normalize(gravity[i]);
        }

        return double.RadiansToDegrees(Math.Sqrt(Math.Max(0, 2 - 2.0 * sum.Length() / (end - first))));
    }

    private double OffBeatShare(Signal norm, Interval window)
    {
        var spectrum = norm.During(window).Periodogram(norm.RateHz, Taper.Hann, GaitBand.BinHz);
        var beatHz = (spectrum.Strongest(MinFrequencyHz, MaxFrequencyHz) ?? 0) * spectrum.BinHz;
        var onBeat = spectrum.Power(Math.Max(MinFrequencyHz, beatHz - BeatHalfWidthHz), Math.Min(MaxFrequencyHz, beatHz + BeatHalfWidthHz));
        return 1 - onBeat / spectrum.Power(MinFrequencyHz, MaxFrequencyHz);
    }
}
