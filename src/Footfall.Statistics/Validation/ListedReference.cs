using Footfall.Devices;

namespace Footfall.Statistics.Validation;

/// <summary>What a manifest's row says about a recording's reference.</summary>
/// <param name="Path">The reference.</param>
/// <param name="SignalPath">The recording's own raw file.</param>
/// <param name="SignalReading">How to read that file.</param>
internal sealed record ListedReference(string Path, string SignalPath, ReadOptions SignalReading)
{
    public const string Column = "reference";

    public double? OffsetS { get; init; }

    public string? ReferenceSignalPath { get; init; }

    public string? Trial { get; init; }
}
