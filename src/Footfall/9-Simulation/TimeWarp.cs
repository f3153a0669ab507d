namespace Footfall.Simulation;

/// <summary>A smooth, rising map from the times of a changed signal to those of its source. Both ends stay in place.</summary>
internal sealed class TimeWarp
{
    private const double GridS = 0.02;

    private readonly double startS;
    private readonly double stepS;
    private readonly double[] sourceS;

    /// <param name="span">The time that is warped.</param>
    /// <param name="unevenness">The SD of the logarithm of the pace.</param>
    /// <param name="changeS">The pace takes a new value this often.</param>
    /// <param name="random">Draws the paces.</param>
    public TimeWarp(Interval span, double unevenness, double changeS, Seeded random)
    {
        var steps = Math.Max(1, (int)Math.Ceiling(span.DurationS / GridS));
        (startS, stepS, sourceS) = (span.StartS, Math.Max(span.DurationS, 1e-9) / steps, new double[steps + 1]);
        double Draw() => Math.Exp(unevenness * random.Normal());
        var (from, to, share) = (Draw(), Draw(), random.Between(0, 1));
        for (var i = 1; i <= steps; i++, share += stepS / changeS)
        {
            if (share >= 1)
            {
                (from, to, share) = (to, Draw(), share - 1);
            }

            sourceS[i] = sourceS[i - 1] + from + (to - from) * share * share * (3 - 2 * share);
        }

        var scale = steps * stepS / sourceS[^1];
        for (var i = 0; i <= steps; i++)
        {
            sourceS[i] = startS + sourceS[i] * scale;
        }
    }

    /// <summary>The moment of the source that is shown at this time.</summary>
    public double ToSource(double timeS)
    {
        var position = (timeS - startS) / stepS;
        var i = Math.Clamp((int)position, 0, sourceS.Length - 2);
        return double.Lerp(sourceS[i], sourceS[i + 1], position - i);
    }

    /// <summary>When a moment of the source, such as a contact, now happens.</summary>
    public double FromSource(double timeS)
    {
        var found = Array.BinarySearch(sourceS, timeS);
        var i = Math.Clamp(found < 0 ? ~found - 1 : found, 0, sourceS.Length - 2);
        return startS + stepS * (i + (timeS - sourceS[i]) / (sourceS[i + 1] - sourceS[i]));
    }

    public MobilityEvent FromSource(MobilityEvent source) =>
        source with { StartS = FromSource(source.StartS), EndS = source.EndS is { } endS ? FromSource(endS) : null };

    /// <summary>Seconds of the source in a second at this time.</summary>
    public double PaceAt(double timeS) => (ToSource(timeS + stepS / 2) - ToSource(timeS - stepS / 2)) / stepS;
}
