namespace Footfall.Signals;

/// <summary>A recursive filter, designed for a signal's own rate at the moment that it is applied.</summary>
/// <param name="Poles">The order of the whole filter: twice the prototype's for a band-pass.</param>
/// <param name="SectionsAt">The second-order sections for a rate in Hz.</param>
internal sealed record IirDesign(int Poles, Func<double, Biquad[]> SectionsAt)
{
    /// <summary>No edge lies above this share of the rate, so that one design serves every rate.</summary>
    public const double MaxEdgeShare = 0.45;

    /// <summary>Whether to keep the state in double precision, which is slower.</summary>
    public bool DoubleState { get; init; }

    /// <summary>The analogue frequency that the bilinear transform maps to this edge.</summary>
    public static double Prewarp(double edgeHz, double rateHz) => Math.Tan(Math.PI * Math.Min(edgeHz / rateHz, MaxEdgeShare));
}

/// <summary>
/// A second-order section as a state-variable filter: a mix of the high-, band- and low-pass outputs of two trapezoidal
/// integrators. Unlike the direct forms it stays accurate in single precision when an edge lies far below the rate.
/// </summary>
internal readonly record struct Biquad(double Frequency, double Damping, double High, double Band, double Low)
{
    private readonly double scale = 1 / (1 + Frequency * (Damping + Frequency));

    /// <summary>The bilinear transform of (n2 s² + n1 s + n0) / (s² + d1 s + d0), where s is prewarped.</summary>
    public static Biquad FromAnalogue(double n2, double n1, double n0, double d1, double d0)
    {
        var frequency = Math.Sqrt(d0);
        return new(frequency, d1 / frequency, n2, n1 / frequency, n0 / d0);
    }

    /// <summary>The first-order (n1 s + n0) / (s + d0), with a second pole that a zero cancels.</summary>
    public static Biquad FromAnalogue(double n1, double n0, double d0) => FromAnalogue(n1, n0 + n1 * d0, n0 * d0, 2 * d0, d0 * d0);

    /// <summary>The same shape at a multiple of the frequency.</summary>
    public Biquad Scaled(double factor) => new(Frequency * factor, Damping, High, Band, Low);

    /// <summary>One sample through a cascade, whose state holds two values a section.</summary>
    public static double Step(ReadOnlySpan<Biquad> sections, Span<double> state, double value)
    {
        for (var i = 0; i < sections.Length; i++)
        {
            ref readonly var section = ref sections[i];
            var high = (value - (section.Damping + section.Frequency) * state[2 * i] - state[2 * i + 1]) * section.scale;
            var band = section.Frequency * high + state[2 * i];
            var low = section.Frequency * band + state[2 * i + 1];
            state[2 * i] = section.Frequency * high + band;
            state[2 * i + 1] = section.Frequency * band + low;
            value = section.High * high + section.Band * band + section.Low * low;
        }

        return value;
    }
}
