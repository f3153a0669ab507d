namespace Footfall.Outcomes;

/// <summary>The tables in which an outcome is a column.</summary>
[Flags]
internal enum Levels
{
    Bout = 1,
    Day = 2,
    Recording = 4,
    All = Bout | Day | Recording,
}

/// <summary>An entry of the catalogue. Columns, tooltips and the docs' table come from it.</summary>
/// <param name="name">The column: snake_case, with the unit last.</param>
/// <param name="label">For people, without the unit.</param>
/// <param name="unit">Such as "m/s"; empty for counts and ratios.</param>
/// <param name="definition">One sentence.</param>
internal sealed class Outcome(string name, string label, string unit, string definition)
{
    public string Name => name;

    public string Label => label;

    public string Unit => unit;

    public string Definition => definition;

    /// <summary>Whose definition it is, such as "Mobilise-D" or "Keren 2021".</summary>
    public string Source { get; init; } = "Footfall";

    public IReadOnlyList<Site> Sites { get; init; } = Footfall.Sites.All;

    public Levels Levels { get; init; } = Levels.Recording;

    /// <summary>Why it should not be relied on yet. Shown wherever the outcome is, and never a headline.</summary>
    public string? Experimental { get; init; }

    /// <summary>For a mean over valid days, the column of days.csv that it is the mean of.</summary>
    public Outcome? DailyOf { get; private init; }

    public Outcome PerDay() => new($"daily_{name}", $"{label} a day", unit, $"{definition} The mean over valid days.")
    {
        Source = Source,
        Sites = Sites,
        Experimental = Experimental,
        DailyOf = this,
    };

    public override string ToString() => name;
}
