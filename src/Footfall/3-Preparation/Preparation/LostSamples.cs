using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>Samples that are missing for so short a time that they are interpolated, as when a radio drops a packet.</summary>
internal sealed class LostSamples
{
    /// <summary>A longer loss can hide the impact by which a contact is timed.</summary>
    private const double MinHarmfulS = 0.035;

    private readonly List<(int Epoch, double LostS)> byEpoch = [];
    private readonly List<Interval> harmful = [];

    /// <summary>The losses that are long enough to mistime a contact.</summary>
    public Intervals Harmful => new(harmful);

    /// <summary>They must come in order.</summary>
    public void Add(Interval loss)
    {
        var epoch = Epochs.IndexAt(loss.StartS);
        if (byEpoch.Count > 0 && byEpoch[^1].Epoch == epoch)
        {
            byEpoch[^1] = (epoch, byEpoch[^1].LostS + loss.DurationS);
        }
        else
        {
            byEpoch.Add((epoch, loss.DurationS));
        }

        if (loss.DurationS >= MinHarmfulS)
        {
            harmful.Add(loss);
        }
    }

    /// <summary>The time lost. An epoch that lies partly inside counts in part.</summary>
    public double DuringS(Interval span, Interval recording)
    {
        var lostS = 0.0;
        var first = byEpoch.PartitionPoint(loss => Epochs.SpanOf(loss.Epoch).EndS <= span.StartS);
        for (var i = first; i < byEpoch.Count && Epochs.SpanOf(byEpoch[i].Epoch).StartS < span.EndS; i++)
        {
            var epoch = Epochs.SpanOf(byEpoch[i].Epoch).ClippedTo(recording);
            lostS += byEpoch[i].LostS * epoch.OverlapS(span) / epoch.DurationS;
        }

        return lostS;
    }
}
