namespace Footfall.Devices.Binary;

/// <summary>
/// The stretches of a file within which its clock runs on. Where they contradict each other, those are kept that together
/// give the most samples in order of time.
/// </summary>
internal sealed class ClockParts
{
    private const double MaxStepBackS = 20;
    private const double MaxStepForwardS = 3600;
    private const int MaxParts = 4096;

    private readonly List<Part> parts = [];
    private long packets;

    /// <summary>Whether some stamps from all over a file, in its order, cannot be of one clock. NaN stands for none.</summary>
    /// <remarks>A header's times may be on the local clock where the stamps are UTC, so a caller can allow them some slack.</remarks>
    public static bool Disagree(IEnumerable<double> clocksS, double slackS = MaxStepBackS)
    {
        var known = clocksS.Where(double.IsFinite).ToList();
        return known.Skip(1).Zip(known, (later, earlier) => later - earlier).Any(stepS => stepS < -slackS || stepS > Limits.MaxGapS);
    }

    public void Add(double clockS, double durationS, int samples)
    {
        var followsOn = parts.Count > 0 && clockS - parts[^1].EndS is >= -MaxStepBackS and <= MaxStepForwardS;
        if (!followsOn && parts.Count < MaxParts)
        {
            parts.Add(new(packets, clockS, clockS, 0));
        }

        packets++;
        parts[^1] = parts[^1] with { EndS = clockS + durationS, Samples = parts[^1].Samples + samples };
    }

    /// <summary>The numbers of the packets to leave out, in order, found by dynamic programming. Each range lacks its end.</summary>
    public List<(long First, long End)> Contradicted()
    {
        var (most, before) = (new double[parts.Count], new int[parts.Count]);
        foreach (var (i, part) in parts.Index())
        {
            (most[i], before[i]) = (part.Samples, -1);
            for (var j = 0; j < i; j++)
            {
                // What overlaps the part before it is lost.
                var share = Math.Min(1, (part.EndS - parts[j].EndS) / (part.EndS - part.StartS));
                if (share > 0 && part.StartS - parts[j].EndS <= Limits.MaxGapS && most[j] + (share * part.Samples) > most[i])
                {
                    (most[i], before[i]) = (most[j] + (share * part.Samples), j);
                }
            }
        }

        var kept = new HashSet<int>();
        for (var i = parts.Count == 0 ? -1 : Array.IndexOf(most, most.Max()); i >= 0; i = before[i])
        {
            kept.Add(i);
        }

        return [.. Enumerable.Range(0, parts.Count).Where(i => !kept.Contains(i))
            .Select(i => (parts[i].FirstPacket, i + 1 < parts.Count ? parts[i + 1].FirstPacket : packets))];
    }

    private readonly record struct Part(long FirstPacket, double StartS, double EndS, long Samples);
}
