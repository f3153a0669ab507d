using System.Numerics;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall;

/// <summary>One sensor's samples, ready to analyse. Footfall.Devices opens one from a file.</summary>
public sealed class Recording
{
    private readonly ISampleSource source;

    internal Recording(ISampleSource source) => this.source = source;

    /// <summary>Wraps evenly spaced samples, in the device's own axes. They are copied.</summary>
    /// <param name="rateHz">Samples a second.</param>
    /// <param name="accG">Acceleration in g, with gravity: the axis that points up reads +1 at rest.</param>
    /// <param name="gyroDps">Angular velocity in degrees a second, one for each acceleration; or empty.</param>
    /// <exception cref="BadInputException">The rate is not positive, the lengths differ, or a value is not finite.</exception>
    public static Recording FromSamples(
        double rateHz, ReadOnlySpan<Vector3> accG, ReadOnlySpan<Vector3> gyroDps = default)
    {
        if (!double.IsFinite(rateHz) || rateHz <= 0 || (!gyroDps.IsEmpty && gyroDps.Length != accG.Length))
        {
            throw new BadInputException("Give a positive rate, and either no angular velocities or one for each acceleration.");
        }

        return new(new MemorySource(Axes(accG, rateHz), gyroDps.IsEmpty ? null : Axes(gyroDps, rateHz)));
    }

    /// <summary>Streams samples from a source of your own, in the device's own axes, so that its length does not matter.</summary>
    /// <param name="rateHz">The nominal rate. The samples' times give the real one, and may have gaps.</param>
    /// <param name="samples">In time order. They are gone through more than once, and must be the same each time.</param>
    /// <param name="start">The local clock time of the first sample, if known.</param>
    /// <exception cref="BadInputException">The rate is not positive.</exception>
    public static Recording FromStream(double rateHz, IEnumerable<SensorSample> samples, DateTime? start = null) =>
        double.IsFinite(rateHz) && rateHz > 0
            ? new(new CallersSource(rateHz, samples, start))
            : throw new BadInputException("Give a positive rate.");

    /// <summary>Finds the events and works out the outcomes. A file is streamed, so its length does not matter.</summary>
    /// <exception cref="BadInputException">The file or an option cannot be used.</exception>
    public AnalysisResult Analyze(AnalysisOptions options, CancellationToken cancellation = default) =>
        new(Analyzer.Analyze(source, options, cancellation));

    private static Signal3 Axes(ReadOnlySpan<Vector3> samples, double rateHz)
    {
        var (x, y, z) = (new float[samples.Length], new float[samples.Length], new float[samples.Length]);
        for (var i = 0; i < samples.Length; i++)
        {
            (x[i], y[i], z[i]) = float.IsFinite(samples[i].LengthSquared())
                ? (samples[i].X, samples[i].Y, samples[i].Z)
                : throw new BadInputException($"Sample {i} is not a finite number. Give zeros for an acceleration that is missing.");
        }

        return new(x, y, z, rateHz);
    }
}
