namespace Footfall.Statistics.Tables;

/// <summary>What to do with several rows of one subject.</summary>
internal enum Repeats
{
    /// <summary>Pool them into one row.</summary>
    Mean,

    /// <summary>Keep them as they are, and warn.</summary>
    Separate,
}

/// <summary>How a table becomes the rows that are analysed.</summary>
internal sealed record TableOptions(string Path)
{
    /// <summary>A sheet of clinical scores, to join by subject.</summary>
    public string? ScoresPath { get; init; }

    /// <summary>The column that names the person; else one with a usual name.</summary>
    public string? Subject { get; init; }

    /// <summary>Conditions such as "cohort=hd,pd" or "tfc&gt;=9", all of which a row must meet.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>Cells that mean a missing value, such as 999.</summary>
    public IReadOnlyList<string> Missing { get; init; } = [];

    /// <summary>Whether the values that Footfall doubted count as missing.</summary>
    public bool WithoutDoubted { get; init; }

    public Repeats Repeats { get; init; } = Repeats.Mean;
}
