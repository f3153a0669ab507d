namespace Footfall.Studies.Results;

/// <summary>A study as outcomes.csv and the study's page show it.</summary>
/// <param name="Columns">The manifest's columns, in its order.</param>
/// <param name="Rows">One for each recording, in the manifest's order.</param>
internal sealed record StudyResults(IReadOnlyList<string> Columns, IReadOnlyList<StudyRow> Rows)
{
    /// <summary>Whether the recordings come from the simulator, which the page must then say.</summary>
    public bool IsSimulated { get; init; }

    /// <summary>Whether pooling leaves doubted values out.</summary>
    public bool WithoutDoubted { get; init; }

    /// <summary>The rows of combined.csv. None unless the manifest says that some sensors were worn together.</summary>
    public IReadOnlyList<CombinedRow> Combined { get; init; } = [];

    /// <summary>What concerns no row, such as a correction that names no recording.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];
}
