using Footfall.Devices;
using Footfall.Devices.References;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Validation;

/// <param name="ResultsPath">A study's results folder, one recording's, or an events.csv.</param>
/// <param name="ReferencePath">A reference, a folder of them, or a manifest with a column "reference".</param>
internal sealed record ValidateOptions(string ResultsPath, string ReferencePath)
{
    /// <summary>Where the reference path is a manifest: what it says of each recording, by name.</summary>
    public Func<string, ListedReference?>? Manifest { get; init; }

    /// <summary>How far either way a contact may lie from the reference's and still be the same one.</summary>
    public double ToleranceS { get; init; } = 0.25;

    /// <summary>Added to the reference's times to give the recording's.</summary>
    public double? OffsetS { get; init; }

    /// <summary>The raw recording that was analysed, for lining up by cross-correlation.</summary>
    public string? SignalPath { get; init; }

    public ReadOptions SignalReading { get; init; } = new();

    /// <summary>The reference system's raw recording of the same movement.</summary>
    public string? ReferenceSignalPath { get; init; }

    /// <summary>The manifest's column that names subgroups.</summary>
    public string? By { get; init; }

    /// <summary>Conditions on the manifest's columns, as for a table.</summary>
    public IReadOnlyList<string> Where { get; init; } = [];

    /// <summary>Whether a subject's recordings and days are separate pairs, or one pair of means.</summary>
    public Repeats Repeats { get; init; } = Repeats.Separate;

    /// <summary>Whether to leave out the recordings and outcomes that Footfall doubted.</summary>
    public bool WithoutDoubted { get; init; }

    public ReferenceOptions Reading { get; init; } = new();
}
