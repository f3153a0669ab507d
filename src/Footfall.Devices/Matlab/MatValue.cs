using Footfall.Devices.Binary;

namespace Footfall.Devices.Matlab;

/// <summary>A MATLAB value. Asking for something that it is not, or does not have, gives an empty answer.</summary>
internal sealed record MatValue
{
    public static MatValue Empty { get; } = new();

    public string Text { get; init; } = "";

    public Matrix? Matrix { get; init; }

    /// <summary>In column order. Empty for an array that is too long to be anything but a signal.</summary>
    public IReadOnlyList<double> Numbers { get; init; } = [];

    /// <summary>Of a single structure, in the file's order.</summary>
    public IReadOnlyList<(string Name, MatValue Value)> Fields { get; init; } = [];

    /// <summary>Of a cell, or of an array of structures.</summary>
    public IReadOnlyList<MatValue> Items { get; init; } = [];

    /// <summary>MATLAB does not tell a list of one from its item.</summary>
    public IReadOnlyList<MatValue> AsList => Fields.Count > 0 || Text.Length > 0 ? [this] : Items;

    public double? Number => Numbers is [var only] && double.IsFinite(only) ? only : null;

    public MatValue this[string field] => Fields.FirstOrDefault(f => f.Name == field).Value ?? Empty;

    public static MatValue OfStructures(List<MatValue> entries) => entries is [var only] ? only : new() { Items = entries };
}
