namespace Footfall.Outcomes;

/// <summary>The outcomes of a bout, a day or a recording: each a number, or empty with a reason.</summary>
internal sealed class OutcomeValues
{
    // A week has thousands of bouts with a dozen or two outcomes each. Searching so few costs less than a dictionary for each.
    private readonly List<Entry> entries = [];

    public static OutcomeValues None => new();

    /// <summary>Those that were set or given a reason.</summary>
    public IEnumerable<Outcome> Outcomes => entries.Select(entry => entry.Outcome);

    public double? this[Outcome outcome] => IndexOf(outcome) is >= 0 and var i && entries[i].Reason is null ? entries[i].Value : null;

    /// <summary>All of the outcomes, empty for one reason.</summary>
    public static OutcomeValues Empty(IEnumerable<Outcome> outcomes, string reason) =>
        outcomes.Aggregate(new OutcomeValues(), (values, outcome) => values.Set(outcome, null, reason));

    /// <summary>Null for an outcome that has a value, or that does not apply to this site, method or test.</summary>
    public string? WhyEmpty(Outcome outcome) => IndexOf(outcome) is >= 0 and var i ? entries[i].Reason : null;

    /// <summary>Sets the value or, if it is null or not finite, the reason, such as "no height was given".</summary>
    public OutcomeValues Set(Outcome outcome, double? value, string reasonIfEmpty = "too little data")
    {
        Put(value is { } known && double.IsFinite(known) ? new(outcome, known, null) : new(outcome, 0, reasonIfEmpty));
        return this;
    }

    public OutcomeValues SetAll(OutcomeValues other)
    {
        entries.Capacity = Math.Max(entries.Capacity, entries.Count + other.entries.Count);
        other.entries.ForEach(Put);
        return this;
    }

    /// <summary>A new set with these outcomes, and the others' where these have none of that name.</summary>
    public OutcomeValues Over(OutcomeValues others) => new OutcomeValues().SetAll(others).SetAll(this);

    /// <summary>A new set with each reason changed.</summary>
    public OutcomeValues Reworded(Func<string, string> reword)
    {
        var reworded = new OutcomeValues();
        reworded.entries.AddRange(entries.Select(entry => entry.Reason is null ? entry : entry with { Reason = reword(entry.Reason) }));
        return reworded;
    }

    private void Put(Entry entry)
    {
        if (IndexOf(entry.Outcome) is >= 0 and var i)
        {
            entries[i] = entry;
        }
        else
        {
            entries.Add(entry);
        }
    }

    private int IndexOf(Outcome outcome)
    {
        var i = entries.Count - 1;
        while (i >= 0 && entries[i].Outcome != outcome)
        {
            i--;
        }

        return i;
    }

    private readonly record struct Entry(Outcome Outcome, double Value, string? Reason);
}
