using System.Buffers;
using System.Numerics;

namespace Footfall.Signals;

/// <summary>The choice for a paper that does not say which way its filters run.</summary>
internal enum FilterPasses
{
    ForwardAndBack,
    Forward,
}

/// <summary>Applies recursive filters.</summary>
internal static class Filtering
{
    /// <summary>Forwards and then backwards, so without delay. By default the ends are as in SciPy's <c>sosfiltfilt</c>.</summary>
    public static Signal Filter(this Signal signal, IirDesign design, Edge edge = Edge.Odd, double? paddingS = null)
    {
        var padding = paddingS is { } seconds ? signal.SamplesIn(seconds) : 3 * (design.Poles + 1);
        return Run(signal, design, edge, Math.Min(padding, signal.Length - 1), [false, true]);
    }

    public static Signal3 Filter(this Signal3 signal, IirDesign design, Edge edge = Edge.Odd, double? paddingS = null) =>
        signal.Map(axis => axis.Filter(design, edge, paddingS));

    public static Signal Filter(this Signal signal, IirDesign design, FilterPasses passes) =>
        passes == FilterPasses.Forward ? signal.FilterForward(design) : signal.Filter(design);

    /// <summary>Forwards only, as if the first value had always been there.</summary>
    public static Signal FilterForward(this Signal signal, IirDesign design) => Run(signal, design, Edge.Hold, 0, [false]);

    private static Signal Run(Signal signal, IirDesign design, Edge edge, int padding, ReadOnlySpan<bool> passesBackwards)
    {
        if (signal.Length == 0)
        {
            return signal;
        }

        var sections = design.SectionsAt(signal.RateHz);
        var margin = padding + BiquadKernel.Room;
        using var padded = new Padded(signal.Values, margin, margin, edge);
        if (design.DoubleState)
        {
            var rented = ArrayPool<double>.Shared.Rent(padded.Values.Length);
            var wide = rented.AsSpan(0, padded.Values.Length);
            Simd.Widen(padded.Values, wide);
            RunPasses(sections, wide, passesBackwards);
            Simd.Narrow(wide, padded.Values);
            ArrayPool<double>.Shared.Return(rented);
        }
        else
        {
            RunPasses(sections, padded.Values, passesBackwards);
        }

        var result = GC.AllocateUninitializedArray<float>(signal.Length);
        padded.Values.Slice(margin, signal.Length).CopyTo(result);
        return signal.With(result);
    }

    private static void RunPasses<T>(Biquad[] sections, Span<T> values, ReadOnlySpan<bool> passesBackwards)
        where T : unmanaged, INumber<T>
    {
        foreach (var backwards in passesBackwards)
        {
            BiquadKernel.Run(sections, values, backwards);
        }
    }
}
