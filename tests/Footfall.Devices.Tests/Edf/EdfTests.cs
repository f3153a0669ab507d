using System.Numerics;
using System.Text;
using Footfall.Devices.Tests.Tables;
using NodaTime;
using static Footfall.Devices.Tests.Tables.Walk;

namespace Footfall.Devices.Tests.Edf;

public class EdfTests
{
    private const int Records = 10;

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Acceleration_and_gyroscope_are_found_among_other_signals(int sampleBytes)
    {
        var read = Samples.OfBytes(Write(sampleBytes, record => record));

        read.AssertIsWalk(hasGyro: true);
        Assert.Equal(("edf", new LocalDateTime(2026, 3, 25, 14, 0, 5), ""), (read.Info.Format, read.Info.Start, read.Warnings));
    }

    [Fact]
    public void An_interrupted_recording_keeps_its_pause() =>
        Samples.OfBytes(Write(2, record => record < 4 ? record : record + 60))
            .AssertTimes([.. Enumerable.Range(0, Rows).Select(row => (row / RateHz) + (row < 400 ? 0 : 60))], 1e-6);

    [Fact]
    public void A_cut_leaves_the_whole_records_before_it()
    {
        var read = Samples.OfBytes(Write(2, record => record)[..^10]);

        read.AssertIsWalk(Rows - 100, hasGyro: true);
        Assert.Contains("cut off", read.Warnings);
    }

    private static byte[] Write(int sampleBytes, Func<int, int> onsetS)
    {
        (string Label, string Unit, int Range, int Samples, Func<int, float> At)[] signals =
        [
            ("ECG", "uV", 500, 250, _ => 7),
            .. Axes("ACC", "mg", 2000, row => 1000 * Acc(row)),
            .. Axes("Gyro", "deg/s", 250, Gyro),
            ("EDF Annotations", "", 1, 30, _ => 0),
        ];
        string Each(int width, Func<int, object> field) => string.Concat(signals.Select((_, i) => $"{field(i)}".PadRight(width)));
        var header = (sampleBytes == 2 ? "0       " : "\u00FFBIOSEMI") + "Private Name".PadRight(160) + "25.03.2614.00.05"
            + $"{256 * (signals.Length + 1),-8}{"EDF+D",-44}{Records,-8}{1,-8}{signals.Length,-4}"
            + Each(16, i => signals[i].Label) + Each(80, _ => "") + Each(8, i => signals[i].Unit) + Each(8, i => -signals[i].Range)
            + Each(8, i => signals[i].Range) + Each(8, _ => -32_000) + Each(8, _ => 32_000) + Each(80, _ => "")
            + Each(8, i => signals[i].Samples) + Each(32, _ => "");
        List<byte> bytes = [.. Encoding.Latin1.GetBytes(header)];
        for (var record = 0; record < Records; record++)
        {
            foreach (var (_, _, range, samples, at) in signals[..^1])
            {
                bytes.AddRange(Enumerable.Range(record * samples, samples)
                    .SelectMany(row => BitConverter.GetBytes((int)Math.Round(at(row) / range * 32_000))[..sampleBytes]));
            }

            bytes.AddRange(Encoding.Latin1.GetBytes($"+{onsetS(record)}\u0014\u0014".PadRight(30 * sampleBytes, '\0')));
        }

        return [.. bytes];
    }

    private static IEnumerable<(string, string, int, int, Func<int, float>)> Axes(
        string name, string unit, int range, Func<int, Vector3> at) =>
        Enumerable.Range(0, 3).Select(axis => ($"{name} {"XYZ"[axis]}", unit, range, 100, (Func<int, float>)(row => at(row)[axis])));
}
