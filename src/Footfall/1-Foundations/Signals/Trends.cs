namespace Footfall.Signals;

/// <summary>Least-squares polynomials, integrals and derivatives.</summary>
internal static class Trends
{
    public static Signal WithoutMean(this Signal signal) => signal.With(signal.Values.WithoutMean());

    public static float[] WithoutMean(this ReadOnlySpan<float> values)
    {
        var centred = GC.AllocateUninitializedArray<float>(values.Length);
        Simd.Scale(values, 1, -(float)values.Mean(), centred);
        return centred;
    }

    /// <summary>The signal less its least-squares polynomial: a straight line unless told otherwise.</summary>
    public static Signal Detrend(this Signal signal, int degree = 1) => signal.With(signal.Values.Detrend(degree));

    public static float[] Detrend(this ReadOnlySpan<float> values, int degree = 1)
    {
        // Gram's polynomials are orthogonal on an even grid, so each is taken out on its own.
        var rest = values.WithoutMean();
        var n = (double)values.Length;
        var (before, current) = (new float[rest.Length], new float[rest.Length]);
        Array.Fill(current, 1);
        for (var k = 0; k < Math.Min(degree, n - 1); k++)
        {
            var overlap = k * k * (1 - k * k / (n * n)) / (4.0 * k * k - 1);
            var (step, projection, energy) = (2 / n, 0.0, 0.0);
            for (var i = 0; i < rest.Length; i++)
            {
                var next = ((i + 0.5) * step - 1) * current[i] - overlap * before[i];
                before[i] = (float)next;
                projection += next * rest[i];
                energy += next * next;
            }

            (before, current) = (current, before);
            Simd.AddScaled(rest, current, (float)(-projection / energy), rest);
        }

        return rest;
    }

    /// <summary>Savitzky-Golay smoothing over an odd number of samples. The first and last window's polynomials give the ends.</summary>
    public static Signal SavitzkyGolay(this Signal signal, int samples, int degree)
    {
        var half = samples / 2;
        samples = 2 * half + 1;
        if (signal.Length <= samples)
        {
            return signal.With(Fit(signal.Values, degree));
        }

        // The fit is a symmetric projection, so its response to an impulse in the middle is the middle's weights.
        var impulse = new float[samples];
        impulse[half] = 1;
        var smooth = signal.Convolve(Fit(impulse, degree), Edge.Hold);
        Fit(signal.Values.AsSpan(..samples), degree).AsSpan(..half).CopyTo(smooth.Values);
        Fit(signal.Values.AsSpan(^samples..), degree).AsSpan(^half..).CopyTo(smooth.Values.AsSpan(^half..));
        return smooth;
    }

    /// <summary>The running integral over time by the trapezoidal rule, from 0 at the first sample.</summary>
    public static Signal Integrate(this Signal signal)
    {
        var (values, integral) = (signal.Values, new float[signal.Length]);
        var (sum, halfPeriodS) = (0.0, 0.5 / signal.RateHz);
        for (var i = 1; i < values.Length; i++)
        {
            sum += (values[i - 1] + values[i]) * halfPeriodS;
            integral[i] = (float)sum;
        }

        return signal.With(integral);
    }

    /// <summary>The change each second, by central differences, and one-sided ones at the ends.</summary>
    public static Signal Differentiate(this Signal signal) =>
        signal.Convolve([(float)(-signal.RateHz / 2), 0, (float)(signal.RateHz / 2)], Edge.Odd);

    private static float[] Fit(ReadOnlySpan<float> values, int degree)
    {
        var fit = values.Detrend(degree);
        Simd.AddScaled(values, fit, -1, fit);
        return fit;
    }
}
