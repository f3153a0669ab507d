using System.IO.Compression;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tables;

internal enum PlainFormat
{
    Csv,
    GzippedCsv,
    Parquet,
}

/// <summary>
/// Writes a recording in the plain layout, so that analysing the copy gives the same result as nearly as the layout allows.
/// </summary>
internal static class PlainWriter
{
    public const string IdleSleepColumn = "idle_sleep_s";

    public static IReadOnlyList<string> Columns { get; } = ["time_s", "acc_x", "acc_y", "acc_z", "gyr_x", "gyr_y", "gyr_z"];

    public static PlainFormat FormatOf(string path) =>
        path.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? PlainFormat.Csv
        : path.EndsWith(".csv.gz", StringComparison.OrdinalIgnoreCase) ? PlainFormat.GzippedCsv
        : path.EndsWith(".parquet", StringComparison.OrdinalIgnoreCase) ? PlainFormat.Parquet
        : throw new BadInputException(
            $"{Path.GetFileName(path)} does not say which format to write. End the name in .csv, .csv.gz or .parquet.");

    /// <summary>Leaves the stream open. Returns what the user should know: the reader's warnings, and what was changed or lost.</summary>
    /// <param name="source">Read twice, since the columns depend on what it turns out to hold.</param>
    /// <param name="stream">Where to write.</param>
    /// <param name="format">What to write.</param>
    /// <param name="keepsClock">Writes date-times in place of seconds, and the temperature, which helps to find non-wear.</param>
    /// <param name="cancellation">Checked between blocks.</param>
    public static IReadOnlyList<string> Write(
        ISampleSource source, Stream stream, PlainFormat format, bool keepsClock = false, CancellationToken cancellation = default)
    {
        var (info, log) = (source.Info, new ReadLog());
        if (keepsClock && info.Start is null)
        {
            throw new BadInputException($"{info.Name} does not say when it began, so it has no clock times to keep.");
        }

        foreach (var _ in source.Read(log))
        {
            cancellation.ThrowIfCancellationRequested();
        }

        var sleeps = log.Pauses.Where(pause => pause.Cause == PauseCause.IdleSleep).Select(pause => pause.Span).ToList();
        var temperatures = keepsClock ? log.Temperatures : [];
        List<string> names = [keepsClock ? "time" : Columns[0], .. Columns.Skip(1).Take(info.HasGyro ? 6 : 3)];
        names.AddRange(temperatures.Count > 0 ? ["temperature_c"] : []);
        names.AddRange(sleeps.Count > 0 ? [IdleSleepColumn] : []);

        var rows = Rows(source, sleeps, temperatures, cancellation);
        var clock = keepsClock ? new PlainClock(info.Start!.Value.ToDateTimeUnspecified(), info.UtcOffset) : null;
        if (format == PlainFormat.Parquet)
        {
            PlainParquet.WriteAsync(stream, names, rows, clock).GetAwaiter().GetResult();
        }
        else
        {
            using var packed = format == PlainFormat.GzippedCsv ? new GZipStream(stream, CompressionLevel.Optimal, leaveOpen: true) : null;
            PlainText.Write(packed ?? stream, names, rows, clock);
        }

        return [.. log.Warnings, .. Notes(info, keepsClock, sleeps.Count > 0)];
    }

    private static IEnumerable<string> Notes(RecordingInfo info, bool keepsClock, bool hasSleep)
    {
        if (info.IsAccelerationNegated)
        {
            yield return "Apple's acceleration was negated, so that the axis which points up reads +1 g as on other devices.";
        }

        if (hasSleep)
        {
            yield return $"Column {IdleSleepColumn} gives the seconds for which the device lay still and wrote nothing after a row.";
        }

        if (!keepsClock && info.Start is { } start)
        {
            yield return FormattableString.Invariant(
                $"time_s counts from {start:uuuu-MM-dd HH:mm:ss.fff}. To keep the date, give AnalysisOptions.Clock.");
        }
    }

    private static IEnumerable<PlainRows> Rows(
        ISampleSource source, List<Interval> sleeps, IReadOnlyList<(double TimeS, float Celsius)> temperatures,
        CancellationToken cancellation)
    {
        var (sleep, reading, periodS) = (0, 0, 1 / source.Info.RateHz);
        foreach (var block in source.Read(new()))
        {
            cancellation.ThrowIfCancellationRequested();
            float[][] acc = [block.X, block.Y, block.Z];
            List<float[]> columns =
                [.. source.Info.IsAccelerationNegated ? acc.Select(axis => Array.ConvertAll(axis, value => 0 - value)) : acc];
            columns.AddRange(block.HasGyro ? [block.GyroX, block.GyroY, block.GyroZ] : []);
            if (temperatures.Count > 0)
            {
                columns.Add(ForEachRow(block, timeS =>
                {
                    reading += reading + 1 < temperatures.Count && temperatures[reading + 1].TimeS <= timeS ? 1 : 0;
                    return temperatures[reading].Celsius;
                }));
            }

            if (sleeps.Count > 0)
            {
                columns.Add(ForEachRow(block, timeS =>
                {
                    // A sleep that does not begin at a sample, as after charging, cannot be written.
                    while (sleep < sleeps.Count && sleeps[sleep].StartS < timeS)
                    {
                        sleep++;
                    }

                    return sleep < sleeps.Count && sleeps[sleep].StartS < timeS + (1.5 * periodS)
                        ? (float)(sleeps[sleep++].EndS - timeS - periodS)
                        : 0;
                }));
            }

            yield return new(block.Count, block.TimeS, columns);
        }
    }

    private static float[] ForEachRow(SampleBlock block, Func<double, float> valueAt) => [.. block.TimeS.Take(block.Count).Select(valueAt)];
}

/// <summary>Rows to write: their times, and the other columns in order.</summary>
internal sealed record PlainRows(int Count, double[] TimeS, IReadOnlyList<float[]> Columns);

/// <summary>The device's clock, to the microsecond.</summary>
internal sealed record PlainClock(DateTime Start, Offset? UtcOffset)
{
    public DateTime At(double timeS) => Start.AddTicks((long)Math.Round(timeS * 1e6) * TimeSpan.TicksPerMicrosecond);
}
