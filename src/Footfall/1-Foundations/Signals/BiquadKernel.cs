using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Footfall.Signals;

/// <summary>
/// Runs a cascade of biquads over floats or doubles in place. A filter is linear, so a vector of outputs and the next state are
/// fixed mixes of a vector of inputs and the present state. That turns the recursion into two small matrix products, with no
/// overlap between lanes and so no approximation.
/// </summary>
internal static class BiquadKernel
{
    /// <summary>The room that a caller leaves at each end of its values: one vector of floats.</summary>
    public const int Room = 8;

    /// <summary>A state below this is dropped, since arithmetic on subnormal numbers is very slow on some processors.</summary>
    private const double Negligible = 1e-20;

    /// <summary>Filters all but the room, which it may overwrite, as if the first value had always been there.</summary>
    public static void Run<T>(ReadOnlySpan<Biquad> sections, Span<T> values, bool backwards)
        where T : unmanaged, INumber<T>
    {
        // The state of this many sections fills a vector.
        var together = Vector256<T>.Count / 2;
        for (var first = 0; first < sections.Length; first += together)
        {
            RunTogether(sections.Slice(first, Math.Min(together, sections.Length - first)), values, backwards);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void RunTogether<T>(ReadOnlySpan<Biquad> sections, Span<T> values, bool backwards)
        where T : unmanaged, INumber<T>
    {
        var lanes = Vector256<T>.Count;
        Span<T> toOutput = stackalloc T[2 * lanes * lanes], toState = stackalloc T[2 * lanes * lanes], known = stackalloc T[2 * lanes];
        Respond(sections, backwards, toOutput, toState);

        // Filtering the departure from the first value starts the filter at rest, and leaves a constant exactly constant.
        var level = backwards ? values[^(Room + 1)] : values[Room];
        var settled = Vector256.Create(level * T.CreateTruncating(GainAtRest(sections)));
        var negligible = Vector256.Create(T.CreateTruncating(Negligible));
        ref var inputs = ref MemoryMarshal.GetReference(known);
        ref var outputMix = ref MemoryMarshal.GetReference(toOutput);
        ref var stateMix = ref MemoryMarshal.GetReference(toState);
        for (var done = 0; done < values.Length - 2 * Room; done += lanes)
        {
            var block = values.Slice(backwards ? values.Length - Room - lanes - done : Room + done, lanes);
            (Vector256.Create<T>(block) - Vector256.Create(level)).StoreUnsafe(ref inputs);
            var (output, state) = (settled, Vector256<T>.Zero);
            MixFour(ref inputs, ref outputMix, ref stateMix, 0, ref output, ref state);
            MixFour(ref inputs, ref outputMix, ref stateMix, 4, ref output, ref state);
            if (lanes == 8)
            {
                MixFour(ref inputs, ref outputMix, ref stateMix, 8, ref output, ref state);
                if (sections.Length > 2)
                {
                    MixFour(ref inputs, ref outputMix, ref stateMix, 12, ref output, ref state);
                }
            }

            if (done % 256 == 0)
            {
                state &= Vector256.GreaterThan(Vector256.Abs(state), negligible);
            }

            state.StoreUnsafe(ref inputs, (nuint)lanes);
            output.CopyTo(block);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MixFour<T>(ref T known, ref T toOutput, ref T toState, int first, ref Vector256<T> output, ref Vector256<T> state)
    {
        var a = Vector256.Create(Unsafe.Add(ref known, first));
        var b = Vector256.Create(Unsafe.Add(ref known, first + 1));
        var c = Vector256.Create(Unsafe.Add(ref known, first + 2));
        var d = Vector256.Create(Unsafe.Add(ref known, first + 3));
        output += Mix(a, b, ref toOutput, first) + Mix(c, d, ref toOutput, first + 2);
        state += Mix(a, b, ref toState, first) + Mix(c, d, ref toState, first + 2);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<T> Mix<T>(Vector256<T> a, Vector256<T> b, ref T matrix, int column) =>
        a * Vector256.LoadUnsafe(ref matrix, (nuint)(column * Vector256<T>.Count))
        + b * Vector256.LoadUnsafe(ref matrix, (nuint)((column + 1) * Vector256<T>.Count));

    /// <summary>A block's outputs and final state after a 1 in each of its inputs, and then in each of its first states.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Respond<T>(ReadOnlySpan<Biquad> sections, bool backwards, Span<T> toOutput, Span<T> toState)
        where T : unmanaged, INumber<T>
    {
        var lanes = Vector256<T>.Count;
        int Lane(int time) => backwards ? lanes - 1 - time : time;

        // An input at any time has the effect of the first, delayed.
        Span<double> state = stackalloc double[lanes];
        for (var delay = 0; delay < lanes; delay++)
        {
            var output = T.CreateTruncating(Biquad.Step(sections, state, delay == 0 ? 1 : 0));
            for (var i = 0; i < lanes; i++)
            {
                toState[Lane(lanes - 1 - delay) * lanes + i] = T.CreateTruncating(state[i]);
                if (i + delay < lanes)
                {
                    toOutput[Lane(i) * lanes + Lane(i + delay)] = output;
                }
            }
        }

        for (var cause = 0; cause < 2 * sections.Length; cause++)
        {
            state.Clear();
            state[cause] = 1;
            for (var time = 0; time < lanes; time++)
            {
                toOutput[(lanes + cause) * lanes + Lane(time)] = T.CreateTruncating(Biquad.Step(sections, state, 0));
            }

            for (var i = 0; i < lanes; i++)
            {
                toState[(lanes + cause) * lanes + i] = T.CreateTruncating(state[i]);
            }
        }
    }

    private static double GainAtRest(ReadOnlySpan<Biquad> sections)
    {
        double gain = 1;
        foreach (var section in sections)
        {
            gain *= section.Low;
        }

        return gain;
    }
}
