namespace Footfall.Signals;

/// <summary>Evenly spaced values that know their time. Operations return new signals and leave the values alone.</summary>
internal sealed record Signal(float[] Values, double RateHz, double StartS = 0)
{
    public int Length => Values.Length;

    public Interval Span => new(StartS, TimeAt(Length));

    public float this[int index] => Values[index];

    public double TimeAt(double index) => StartS + index / RateHz;

    /// <summary>The nearest sample, from 0 to <see cref="Length"/> inclusive.</summary>
    public int IndexAt(double timeS) => (int)Math.Clamp(Math.Round((timeS - StartS) * RateHz), 0, Length);

    public int SamplesIn(double durationS) => (int)Math.Round(durationS * RateHz);

    public ReadOnlySpan<float> During(Interval span) => Values.AsSpan(IndexAt(span.StartS)..IndexAt(span.EndS));

    public Signal Slice(Interval span) => new(During(span).ToArray(), RateHz, TimeAt(IndexAt(span.StartS)));

    public Signal With(float[] values) => this with { Values = values };

    /// <summary>The times at which the values pass the test.</summary>
    public Intervals Where(Func<float, bool> test)
    {
        var runs = new List<Interval>();
        for (var i = 0; i < Length; i++)
        {
            var first = i;
            while (i < Length && test(Values[i]))
            {
                i++;
            }

            if (i > first)
            {
                runs.Add(new(TimeAt(first), TimeAt(i)));
            }
        }

        return new(runs);
    }
}
