using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Changes;

/// <param name="Table">A row for each person and time.</param>
/// <param name="Time">The column that names the visit or the condition.</param>
internal sealed record ChangeOptions(TableOptions Table, string Time)
{
    /// <summary>The time that the others are held against; else one with a usual name, or the first.</summary>
    public string? Baseline { get; init; }

    /// <summary>The column that names the arms.</summary>
    public string? Group { get; init; }

    public IReadOnlyList<string> Outcomes { get; init; } = [];

    /// <summary>What the ANCOVA allows for besides the baseline value.</summary>
    public IReadOnlyList<string> Adjust { get; init; } = [];

    public Correction Correction { get; init; } = Correction.BenjaminiHochberg;

    /// <summary>For a trial's size: how much of the mean change a treatment would take away.</summary>
    public double SlowingPct { get; init; } = 50;

    public double PowerPct { get; init; } = 80;
}
