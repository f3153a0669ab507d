using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Footfall.Recordings;
using static Footfall.App.Samples.PyramidLayout;

namespace Footfall.App.Samples;

/// <summary>Streams a recording into a pyramid, holding one open cell for each level.</summary>
internal sealed class PyramidWriter : IDisposable
{
    private readonly FileStream acc;
    private readonly FileStream gyro;
    private readonly FileStream[] levels;
    private readonly PyramidCell[] open = new PyramidCell[Levels];
    private long samples;

    private PyramidWriter(string folder)
    {
        (acc, gyro) = (RecordWriting.Create(AccIn(folder)), RecordWriting.Create(GyroIn(folder)));
        levels = [.. Enumerable.Range(0, Levels).Select(level => RecordWriting.Create(LevelIn(folder, level)))];
    }

    public static void Write(ISampleSource source, string folder, Action<double> progress)
    {
        using var writer = new PyramidWriter(folder);
        var (log, stored) = (new ReadLog(), Array.Empty<StoredSample>());
        foreach (var block in source.Read(log))
        {
            stored = stored.Length < 2 * block.Count ? new StoredSample[2 * block.Count] : stored;
            writer.Add(block, stored.AsSpan(0, block.Count), stored.AsSpan(block.Count, block.HasGyro ? block.Count : 0));
            progress(log.ShareRead);
        }

        for (var level = 0; level < Levels; level++)
        {
            writer.Close(level);
        }

        // A power cut must not leave a pyramid with holes, which would be drawn as signal.
        Array.ForEach([writer.acc, writer.gyro, .. writer.levels], file => file.Flush(flushToDisk: true));
    }

    public void Dispose() => Array.ForEach([acc, gyro, .. levels], file => file.Dispose());

    private static short Stored(float value, float unitsPerValue) =>
        (short)Math.Clamp(MathF.Round(value * unitsPerValue), short.MinValue, short.MaxValue);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(SampleBlock block, Span<StoredSample> accOut, Span<StoredSample> gyroOut)
    {
        var values = default(SampleValues);
        for (var i = 0; i < block.Count; i++)
        {
            var (number, tick) = Math.DivRem((long)(block.TimeS[i] * (TicksPerCell / FinestCellS) + 0.5), TicksPerCell);
            values[0] = Stored(block.X[i], UnitsPerG);
            values[1] = Stored(block.Y[i], UnitsPerG);
            values[2] = Stored(block.Z[i], UnitsPerG);
            accOut[i] = new((ushort)tick, values[0], values[1], values[2]);
            if (block.HasGyro)
            {
                values[3] = Stored(block.GyroX[i], UnitsPerDps);
                values[4] = Stored(block.GyroY[i], UnitsPerDps);
                values[5] = Stored(block.GyroZ[i], UnitsPerDps);
                gyroOut[i] = new((ushort)tick, values[3], values[4], values[5]);
            }

            Add(0, new() { Number = number, FirstSample = samples++, Samples = 1, Low = values, High = values });
        }

        acc.Write(MemoryMarshal.AsBytes(accOut));
        gyro.Write(MemoryMarshal.AsBytes(gyroOut));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int level, in PyramidCell part)
    {
        ref var cell = ref open[level];
        if (cell.Samples > 0 && cell.Number == part.Number)
        {
            cell.Samples += part.Samples;
            cell.Widen(part.Low, part.High);
        }
        else
        {
            Close(level);
            cell = part;
        }
    }

    private void Close(int level)
    {
        var cell = open[level];
        if (cell.Samples == 0)
        {
            return;
        }

        levels[level].WriteRecord(cell);
        if (level + 1 < Levels)
        {
            Add(level + 1, cell with { Number = cell.Number / CellsPerParent });
        }
    }
}
