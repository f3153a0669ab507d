using System.Buffers.Binary;
using System.Buffers.Text;
using Footfall.Devices.Tables;
using Footfall.Recordings;

namespace Footfall.Devices.Edf;

/// <summary>The European Data Format, in which ECG and sleep recorders keep their accelerometer beside other signals.</summary>
internal sealed class EdfFormat : IDeviceFormat
{
    public bool Recognises(FileProbe file) => EdfHeader.Begins(file.Head);

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        var edf = new EdfHeader(file);
        var motion = edf.Signals.FindAll(signal => signal.Samples > 0 && AxisName.Parse(NameOf(signal)) is not null);
        var acceleration = motion.FindAll(signal => AxisName.Parse(NameOf(signal))!.Quantity != Quantity.Rotation);
        if (acceleration.Count < 3 || edf.RecordS == 0)
        {
            throw new BadInputException(
                $"{file.Name} is an EDF file without three signals of acceleration. Export it again with the accelerometer's x, y and z.");
        }

        var samples = acceleration.Max(signal => signal.Samples);
        Limits.CheckRate(file.Name, samples / edf.RecordS);
        var table = new NumberTable(file.Name, ["time_s", .. motion.Select(NameOf)], log => Records(file, edf, motion, samples, log));
        var header = Header.Find(table) is { Rows.Count: > 0 } found ? found : throw Damage.NoSamples(file.Name);
        var source = PlainTable.Open(table, header, new() { Format = "edf" }, options);
        var start = edf.Start?.PlusMilliseconds((long)Math.Round(source.ClockStartS * 1000));
        return source with { Info = source.Info with { Start = start, UtcOffset = edf.UtcOffset } };
    }

    /// <summary>A unit that is none of motion would be taken for the name of a sensor.</summary>
    private static string NameOf(EdfSignal signal)
    {
        var unit = Spelling.Bare(signal.Unit.Replace('²', '2'));
        return (Units.OfAcceleration(unit) ?? Units.OfRotation(unit)) is null ? signal.Label : $"{signal.Label} ({unit})";
    }

    private static IEnumerable<double[][]> Records(FileProbe file, EdfHeader edf, List<EdfSignal> signals, int samples, ReadLog log)
    {
        using var stream = new BufferedStream(file.OpenRead(), 1 << 16) { Position = edf.HeaderBytes };
        var notes = edf.Signals.Find(signal => signal.Label is "EDF Annotations" or "BDF Annotations");
        var record = new byte[edf.RecordBytes];
        double[][] slab = [.. Enumerable.Range(0, signals.Count + 1).Select(_ => new double[samples])];
        var (done, read, startS) = (0L, 0, -edf.RecordS);
        while ((read = stream.ReadAtLeast(record, record.Length, throwOnEndOfStream: false)) == record.Length)
        {
            // In EDF+ each record's first annotation is its start, which shows the pauses of an interrupted recording.
            startS = notes is not null && Utf8Parser.TryParse(record.AsSpan(notes.At), out double onsetS, out _)
                ? onsetS
                : startS + edf.RecordS;
            for (var row = 0; row < samples; row++)
            {
                slab[0][row] = startS + (row * edf.RecordS / samples);
            }

            foreach (var (column, signal) in signals.Index())
            {
                Decode(record, signal, edf.SampleBytes, slab[column + 1]);
            }

            log.ShareRead = Math.Min(1, ++done / Math.Max(1, edf.StatedRecords));
            yield return slab;
        }

        if (read > 0 || done < edf.StatedRecords)
        {
            log.Warn(Damage.CutOff);
        }
    }

    /// <summary>A signal at another rate than the acceleration's is interpolated.</summary>
    private static void Decode(byte[] record, EdfSignal signal, int sampleBytes, double[] values)
    {
        int Stored(int sample)
        {
            var bytes = record.AsSpan(signal.At + (Math.Min(sample, signal.Samples - 1) * sampleBytes));
            return sampleBytes == 2 ? BinaryPrimitives.ReadInt16LittleEndian(bytes) : bytes[0] | (bytes[1] << 8) | ((sbyte)bytes[2] << 16);
        }

        for (var row = 0; row < values.Length; row++)
        {
            var place = (double)row * signal.Samples / values.Length;
            var stored = signal.Samples == values.Length ? Stored(row) : double.Lerp(Stored((int)place), Stored((int)place + 1), place % 1);
            values[row] = (stored * signal.Gain) + signal.Offset;
        }
    }
}
