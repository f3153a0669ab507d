using System.Numerics;
using System.Runtime.CompilerServices;

namespace Footfall.Signals;

/// <summary>The Fourier transform of a short stretch at frequencies of one's choice, such as the harmonics of a stride.</summary>
internal static class Goertzel
{
    /// <summary>The magnitudes at 0, 1, 2 ... times a frequency that is given in cycles a sample.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static float[] Magnitudes(ReadOnlySpan<float> values, double cyclesPerSample, int count)
    {
        var lanes = Vector<float>.Count;
        var magnitudes = new float[count + 3 * lanes];
        Span<float> cosines = stackalloc float[3 * lanes], sines = stackalloc float[3 * lanes];
        var (turnSin, turnCos) = Math.SinCos(2 * Math.PI * cyclesPerSample);
        var (sin, cos) = (0.0, 1.0);
        for (var first = 0; first < count; first += 3 * lanes)
        {
            for (var i = 0; i < cosines.Length; i++)
            {
                (cosines[i], sines[i]) = ((float)cos, (float)sin);
                (cos, sin) = (cos * turnCos - sin * turnSin, cos * turnSin + sin * turnCos);
            }

            // Three recursions at once hide the time that each step takes.
            Vector<float> cosA = new(cosines), cosB = new(cosines[lanes..]), cosC = new(cosines[(2 * lanes)..]);
            Vector<float> twiceA = 2 * cosA, twiceB = 2 * cosB, twiceC = 2 * cosC;
            Vector<float> lastA = default, beforeA = default, lastB = default, beforeB = default, lastC = default, beforeC = default;
            foreach (var value in values)
            {
                var input = new Vector<float>(value);
                (lastA, beforeA) = (Vector.MultiplyAddEstimate(twiceA, lastA, input - beforeA), lastA);
                (lastB, beforeB) = (Vector.MultiplyAddEstimate(twiceB, lastB, input - beforeB), lastB);
                (lastC, beforeC) = (Vector.MultiplyAddEstimate(twiceC, lastC, input - beforeC), lastC);
            }

            Length(lastA - cosA * beforeA, new Vector<float>(sines) * beforeA).CopyTo(magnitudes, first);
            Length(lastB - cosB * beforeB, new Vector<float>(sines[lanes..]) * beforeB).CopyTo(magnitudes, first + lanes);
            Length(lastC - cosC * beforeC, new Vector<float>(sines[(2 * lanes)..]) * beforeC).CopyTo(magnitudes, first + 2 * lanes);
        }

        return magnitudes[..count];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<float> Length(Vector<float> real, Vector<float> imaginary) =>
        Vector.SquareRoot(real * real + imaginary * imaginary);
}
