using System.Runtime.CompilerServices;
using Footfall.Recordings;

namespace Footfall.Devices.Binary;

/// <summary>Signals that are stored as matrices of three columns, with a time for each row or with none.</summary>
internal sealed record StampedSignals(Matrix Acceleration, double GPerUnit, double RateHz)
{
    /// <summary>No sensor reads this much, in g, m/s², deg/s or rad/s.</summary>
    private const double MaxValue = 1e5;

    public Matrix? Gyroscope { get; init; }

    public double DpsPerUnit { get; init; } = 1;

    /// <summary>Without it, rows are evenly spaced from 0.</summary>
    public Matrix? Time { get; init; }

    /// <summary>The stored time at which the clock reads 0.</summary>
    public double TimeZero { get; init; }

    public double SecondsPerUnit { get; init; } = 1;

    public Matrix? Celsius { get; init; }

    /// <summary>The usual step between times, in their own unit; NaN if there are too few.</summary>
    public static double UsualStep(double[] times)
    {
        var steps = times.Skip(1).Zip(times, (later, earlier) => later - earlier).Where(double.IsFinite).Order().ToList();
        var median = steps.Count > 0 ? steps[steps.Count / 2] : double.NaN;

        // Rounded times alternate between two steps, so the median alone would be biased.
        return steps.Where(step => Math.Abs(step - median) < median / 2).DefaultIfEmpty(double.NaN).Average();
    }

    /// <summary>The matrix, if it has a row of this width for each row of acceleration.</summary>
    public Matrix? Matching(Matrix? matrix, int columns) => matrix?.Rows == Acceleration.Rows && matrix.Columns == columns ? matrix : null;

    public IEnumerable<SampleBlock> Read(PacketTimeline timeline, ReadLog log)
    {
        using var acceleration = Acceleration.Slabs().GetEnumerator();
        using var gyroscope = Gyroscope?.Slabs().GetEnumerator();
        using var time = Time?.Slabs().GetEnumerator();
        using var celsius = Celsius?.Slabs().GetEnumerator();
        IEnumerator<double[][]>?[] all = [acceleration, gyroscope, time, celsius];
        var (clockS, missing) = (new double[Matrix.SlabRows], 0L);
        for (long first = 0; first < Acceleration.Rows && Advance(all, first, log); first += Matrix.SlabRows)
        {
            var rows = acceleration.Current[0].Length;
            missing += Stamp(clockS.AsSpan(0, rows), first, time?.Current[0], [.. acceleration.Current, .. gyroscope?.Current ?? []]);
            for (int row = 0, count; row < rows; row += Math.Max(count, 1))
            {
                count = EvenRun(clockS.AsSpan(row, rows - row));
                var stepS = count > 1 ? (clockS[row + count - 1] - clockS[row]) / (count - 1) : 1 / RateHz;
                var (block, warmth) = (timeline.Block, (float)(celsius?.Current[0][row] ?? double.NaN));
                if (count > 0 && timeline.Place(clockS[row], stepS, count, warmth) is >= 0 and var at)
                {
                    Copy(acceleration.Current, row, count, GPerUnit, [block.X, block.Y, block.Z], at);
                    Copy(gyroscope?.Current ?? [], row, count, DpsPerUnit, [block.GyroX, block.GyroY, block.GyroZ], at);
                }

                if (timeline.IsFull)
                {
                    log.ShareRead = (double)(first + row) / Acceleration.Rows;
                    yield return timeline.Release();
                    timeline.Resume();
                }
            }

            // Rows that were set aside and never written have no times, however many the file claims.
            if (time is not null && rows > 1 && !time.Current[0].AsSpan().ContainsAnyExcept(time.Current[0][0]))
            {
                log.Warn(Damage.CutOff);
                break;
            }
        }

        if (missing > 0)
        {
            log.Warn($"{missing} samples were left out because they lack a value or a time.");
        }

        yield return timeline.Finish();
    }

    private static bool Advance(IEnumerator<double[][]>?[] all, long first, ReadLog log)
    {
        try
        {
            return Array.TrueForAll(all, slabs => slabs?.MoveNext() ?? true);
        }
        catch (BadInputException) when (first > 0)
        {
            log.Warn(Damage.CutOff);
            return false;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Copy(double[][] from, int row, int count, double scale, ReadOnlySpan<float[]> to, int at)
    {
        for (var axis = 0; axis < from.Length; axis++)
        {
            for (var i = 0; i < count; i++)
            {
                to[axis][at + i] = (float)(from[axis][row + i] * scale);
            }
        }
    }

    /// <summary>Gives each row its time, or NaN if it lacks anything. Returns how many do.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Stamp(Span<double> clockS, long first, double[]? times, double[][] columns)
    {
        var missing = 0;
        for (var i = 0; i < clockS.Length; i++)
        {
            var timeS = times is null ? (first + i) / RateHz : (times[i] - TimeZero) * SecondsPerUnit;
            var isWhole = Math.Abs(timeS) < Limits.MaxDurationS * 2;
            foreach (var column in columns)
            {
                isWhole &= Math.Abs(column[i]) < MaxValue;
            }

            (clockS[i], missing) = isWhole ? (timeS, missing) : (double.NaN, missing + 1);
        }

        return missing;
    }

    /// <summary>How many rows from the first, up to a second's, follow each other at about the usual step.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int EvenRun(ReadOnlySpan<double> clockS)
    {
        var (count, most) = (double.IsNaN(clockS[0]) ? 0 : 1, Math.Min(clockS.Length, Math.Min(RateHz, PacketTimeline.MaxPacket)));
        while (count > 0 && count < most && Math.Abs((clockS[count] - clockS[count - 1]) * RateHz - 1) < 0.5)
        {
            count++;
        }

        return count;
    }
}
