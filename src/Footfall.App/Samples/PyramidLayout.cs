using System.Runtime.CompilerServices;

namespace Footfall.App.Samples;

/// <summary>A value for each channel: acceleration on three axes in mg, then angular velocity in tenths of deg/s.</summary>
[InlineArray(Count)]
internal struct SampleValues
{
    public const int Count = 6;

    private short first;
}

/// <summary>The range of the samples in one stretch of time. Stretches without samples have no cell.</summary>
internal struct PyramidCell
{
    /// <summary>Its start over its level's width.</summary>
    public long Number;

    public long FirstSample;
    public int Samples;
    public SampleValues Low;
    public SampleValues High;

    public void Widen(in SampleValues low, in SampleValues high)
    {
        for (var channel = 0; channel < SampleValues.Count; channel++)
        {
            Low[channel] = Math.Min(Low[channel], low[channel]);
            High[channel] = Math.Max(High[channel], high[channel]);
        }
    }
}

/// <summary>Three axes of one sample, with its time within its cell of the finest level.</summary>
internal readonly record struct StoredSample(ushort Tick, short X, short Y, short Z);

/// <summary>The files of a min/max pyramid: the samples, and levels of ever wider cells above them.</summary>
internal static class PyramidLayout
{
    public const int Levels = 6;
    public const int CellsPerParent = 8;
    public const double FinestCellS = 0.5;
    public const int TicksPerCell = 1 << 16;
    public const float UnitsPerG = 1000;
    public const float UnitsPerDps = 10;

    public static double CellS(int level) => FinestCellS * Math.Pow(CellsPerParent, level);

    public static string LevelIn(string folder, int level) => Path.Combine(folder, $"level-{level}");

    public static string AccIn(string folder) => Path.Combine(folder, "acc");

    /// <summary>Empty for a device without a gyroscope.</summary>
    public static string GyroIn(string folder) => Path.Combine(folder, "gyro");
}
