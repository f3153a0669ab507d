using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Footfall.Devices.Tables;
using NodaTime;

namespace Footfall.Devices.Edf;

/// <summary>One signal of an EDF file. Its value is the stored number × gain + offset.</summary>
/// <param name="Label">Such as "Accelerometer_X".</param>
/// <param name="Unit">Such as "mg".</param>
/// <param name="Samples">In each record.</param>
/// <param name="At">The first of its bytes in a record.</param>
/// <param name="Gain">What 1 is worth.</param>
/// <param name="Offset">What 0 is worth.</param>
internal sealed record EdfSignal(string Label, string Unit, int Samples, int At, double Gain, double Offset);

/// <summary>The header of an EDF, EDF+ or BDF file. The field that names the patient is never read.</summary>
internal sealed partial class EdfHeader
{
    private const int PartBytes = 256;

    private readonly string text;

    public EdfHeader(FileProbe file)
    {
        var count = int.Parse(Encoding.Latin1.GetString(file.Head, 252, 4), NumberStyles.Integer, CultureInfo.InvariantCulture);
        var bytes = new byte[PartBytes * (count + 1)];
        using var stream = file.OpenRead();
        text = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length
            ? Encoding.Latin1.GetString(bytes)
            : throw Damage.NoSamples(file.Name);
        (SampleBytes, RecordS, StatedRecords) = (bytes[0] == 0xFF ? 3 : 2, Number(244), Number(236));

        // Each field stands once for every signal before the next field begins.
        int Place(int before, int width, int signal) => PartBytes + (before * count) + (width * signal);
        for (var i = 0; i < count; i++)
        {
            var (lowest, highest) = (Number(Place(104, 8, i)), Number(Place(112, 8, i)));
            var (leastStored, mostStored) = (Number(Place(120, 8, i)), Number(Place(128, 8, i)));
            var (gain, samples) = ((highest - lowest) / (mostStored - leastStored), Number(Place(216, 8, i)));
            if (!(samples >= 0 && RecordBytes + (samples * SampleBytes) <= Limits.MaxWholeBytes / 8 && RecordS >= 0))
            {
                throw Damage.Of(file.Name, "its header cannot be read");
            }

            Signals.Add(new(
                Field(Place(0, 16, i), 16), Field(Place(96, 8, i), 8), (int)samples, RecordBytes, gain, lowest - (gain * leastStored)));
            RecordBytes += (int)samples * SampleBytes;
        }
    }

    public List<EdfSignal> Signals { get; } = [];

    public int HeaderBytes => text.Length;

    public int SampleBytes { get; }

    public int RecordBytes { get; }

    public double RecordS { get; }

    /// <summary>-1 if the recorder did not close the file.</summary>
    public double StatedRecords { get; }

    /// <summary>On the local clock. The years 85 to 99 are of the last century, and 1 January 1985 stands for an unknown date.</summary>
    public LocalDateTime? Start =>
        DateTime.TryParseExact(
            $"{Field(168, 2)}.{Field(171, 2)}.{(Number(174, 2) < 85 ? 20 : 19)}{Field(174, 2)} {Field(176, 8).Replace(':', '.')}",
            "d.M.yyyy H.m.s", CultureInfo.InvariantCulture, DateTimeStyles.None, out var start) && start.Date != new DateTime(1985, 1, 1)
            ? LocalDateTime.FromDateTime(start)
            : null;

    /// <summary>Bittium's Faros notes it among the recording's details.</summary>
    public Offset? UtcOffset => Zone().Match(Field(88, 80)) is { Success: true } match
        && WrittenTime.Parse($"0:00{match.Groups[1].Value}")?.OffsetS is { } offsetS
        ? Offset.FromSeconds(offsetS)
        : null;

    public static bool Begins(ReadOnlySpan<byte> head) =>
        head.Length >= PartBytes && (head.StartsWith("0       "u8) || head[1..].StartsWith("BIOSEMI"u8))
        && int.TryParse(head.Slice(252, 4), NumberStyles.Integer, CultureInfo.InvariantCulture, out var count) && count > 0
        && int.TryParse(head.Slice(184, 8), NumberStyles.Integer, CultureInfo.InvariantCulture, out var bytes)
        && bytes == PartBytes * (count + 1);

    private string Field(int at, int width) => text.Substring(at, width).Trim(' ', '\0');

    private double Number(int at, int width = 8) => HeaderFields.NumberIn(Field(at, width)) ?? double.NaN;

    [GeneratedRegex("TZ=([+-][0-9]{4})")]
    private static partial Regex Zone();
}
