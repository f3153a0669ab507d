namespace Footfall.Outcomes;

/// <summary>The outcomes of a bout, a day or a recording: each a number, which may be doubted, or empty with a reason.</summary>
internal sealed class OutcomeValues
{
    // A week has thousands of bouts with a dozen or two outcomes each. Searching so few costs less than a dictionary for each.
    private readonly List<Entry> entries = [];

    public static OutcomeValues None => new();

    /// <summary>Those that were set or given a reason.</summary>
    public IEnumerable<Outcome> Outcomes => entries.Select(entry => entry.Outcome);

    /// <summary>Those that have a value and a doubt.</summary>
    public IEnumerable<Outcome> Doubted => entries.Where(entry => entry.IsDoubted).Select(entry => entry.Outcome);

    public double? this[Outcome outcome] => Find(outcome) is { HasValue: true } entry ? entry.Value : null;

    /// <summary>All of the outcomes, empty for one reason.</summary>
    public static OutcomeValues Empty(IEnumerable<Outcome> outcomes, string reason) =>
        outcomes.Aggregate(new OutcomeValues(), (values, outcome) => values.Set(outcome, null, reason));

    /// <summary>Null for an outcome that has a value, or that does not apply to this site, method or test.</summary>
    public string? WhyEmpty(Outcome outcome) => Find(outcome) is { HasValue: false } entry ? entry.Reason : null;

    /// <summary>Why the value may be wrong, such as "it rests on 5 strides". Null for a sound value, and for an empty one.</summary>
    public string? WhyDoubted(Outcome outcome) => Find(outcome) is { IsDoubted: true } entry ? entry.Reason : null;

    /// <summary>Sets the value or, if it is null or not finite, the reason, such as "no height was given".</summary>
    public OutcomeValues Set(Outcome outcome, double? value, string reasonIfEmpty = "too little data")
    {
        Put(value is { } known && double.IsFinite(known) ? new(outcome, known, null) : new(outcome, double.NaN, reasonIfEmpty));
        return this;
    }

    /// <summary>Adds a doubt to an outcome that has a value. A null reason adds none.</summary>
    public OutcomeValues Doubt(Outcome outcome, string? reason)
    {
        if (reason is not null && Find(outcome) is { HasValue: true } entry
            && entry.Reason?.Contains(reason, StringComparison.Ordinal) != true)
        {
            Put(entry with { Reason = entry.Reason is null ? reason : $"{entry.Reason}; {reason}" });
        }

        return this;
    }

    public OutcomeValues Doubt(IEnumerable<Outcome> outcomes, string? reason)
    {
        foreach (var outcome in reason is null ? [] : outcomes.ToList())
        {
            Doubt(outcome, reason);
        }

        return this;
    }

    /// <summary>A new set in which those of the outcomes that have a value are doubted.</summary>
    public OutcomeValues WithDoubt(IEnumerable<Outcome> outcomes, string reason) => Copy().Doubt(outcomes, reason);

    /// <summary>A new set in which each doubted outcome is empty.</summary>
    public OutcomeValues WithDoubtedEmpty() => Empty(Doubted, "it is doubted").Over(this);

    /// <summary>A new set in which the outcome is not doubted.</summary>
    public OutcomeValues WithoutDoubt(Outcome outcome) =>
        WhyDoubted(outcome) is null ? this : Copy().Set(outcome, this[outcome]);

    public OutcomeValues SetAll(OutcomeValues other)
    {
        entries.Capacity = Math.Max(entries.Capacity, entries.Count + other.entries.Count);
        other.entries.ForEach(Put);
        return this;
    }

    /// <summary>A new set with these outcomes, and the others' where these have none of that name.</summary>
    public OutcomeValues Over(OutcomeValues others) => others.Copy().SetAll(this);

    /// <summary>A new set with each reason changed.</summary>
    public OutcomeValues Reworded(Func<string, string> reword)
    {
        var reworded = new OutcomeValues();
        reworded.entries.AddRange(entries.Select(entry => entry.Reason is null ? entry : entry with { Reason = reword(entry.Reason) }));
        return reworded;
    }

    private OutcomeValues Copy() => new OutcomeValues().SetAll(this);

    private void Put(Entry entry)
    {
        var i = IndexOf(entry.Outcome);
        if (i >= 0)
        {
            entries[i] = entry;
        }
        else
        {
            entries.Add(entry);
        }
    }

    private Entry? Find(Outcome outcome) => IndexOf(outcome) is >= 0 and var i ? entries[i] : null;

    private int IndexOf(Outcome outcome)
    {
        var i = entries.Count - 1;
        while (i >= 0 && entries[i].Outcome != outcome)
        {
            i--;
        }

        return i;
    }

    /// <summary>The reason is why a NaN is empty, or why a number is doubted.</summary>
    private readonly record struct Entry(Outcome Outcome, double Value, string? Reason)
    {
        public bool HasValue => !double.IsNaN(Value);

        public bool IsDoubted => HasValue && Reason is not null;
    }
}
