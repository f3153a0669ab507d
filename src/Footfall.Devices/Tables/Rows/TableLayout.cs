namespace Footfall.Devices.Tables;

/// <summary>Where a table keeps a recording, and in what units.</summary>
/// <param name="FirstLine">The first line of data.</param>
/// <param name="Width">How many cells a row has.</param>
/// <param name="Acc">The three columns of acceleration.</param>
internal sealed record TableLayout(int FirstLine, int Width, IReadOnlyList<int> Acc)
{
    /// <summary>Three columns or none.</summary>
    public IReadOnlyList<int> Gyro { get; init; } = [];

    /// <summary>Three columns to add to the acceleration, or none.</summary>
    public IReadOnlyList<int> Gravity { get; init; } = [];

    public int? Celsius { get; init; }

    /// <summary>The seconds for which the device slept after a row.</summary>
    public int? IdleSleep { get; init; }

    public StampStyle? Stamp { get; init; }

    /// <summary>A row with its predecessor's stamp repeats a reading, whatever its other columns hold.</summary>
    public bool DropsRepeatedStamps { get; init; }

    /// <summary>Spaces the samples, in place of stamps. A stamp column then holds the samples' numbers.</summary>
    public double? RateHz { get; init; }

    /// <summary>The rate at which the device is known to sample. The stamps then only say which of its samples a row is.</summary>
    public double? GridHz { get; init; }

    /// <summary>The names give cause to think that gravity was removed, so the numbers must show it plainly.</summary>
    public bool MayLackGravity { get; init; }

    /// <summary>What 1 is worth in g; null when it has to be found from gravity.</summary>
    public double? AccUnitG { get; init; }

    /// <summary>What 0 is worth in g.</summary>
    public double AccZeroG { get; init; }

    /// <summary>What 1 is worth in deg/s; null when it has to be found from the movement.</summary>
    public double? GyroUnitDps { get; init; }

    /// <summary>The columns in the order in which batches hold them.</summary>
    public RowLayout Rows => new(FirstLine, Width, [.. Acc, .. Gyro, .. Gravity, .. new[] { Celsius, IdleSleep }.OfType<int>()], Stamp);

    public int GravityPlace => Acc.Count + Gyro.Count;

    public int CelsiusPlace => GravityPlace + Gravity.Count;

    public int IdleSleepPlace => CelsiusPlace + (Celsius is null ? 0 : 1);
}
