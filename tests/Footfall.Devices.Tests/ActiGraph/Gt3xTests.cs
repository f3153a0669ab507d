using System.Numerics;
using Footfall.Devices.Tests.Binary;
using Footfall.Recordings;
using NodaTime;
using static Footfall.Devices.Tests.ActiGraph.Gt3xFile;

namespace Footfall.Devices.Tests.ActiGraph;

public class Gt3xTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(26)]
    [InlineData(27)]
    public void Each_kind_of_record_gives_its_samples_whatever_lies_between(int type)
    {
        byte[] log =
            [.. Seconds(0, 500, type), 0, 0, 0, .. Record(2, 500, 1, 2), .. Seconds(500, 500, type), .. Seconds(1000, 1, type)[..40]];

        var found = Decoded.Of(Zip(log, Info(more: "TimeZone: -03:30:00\r\nLimb: Ankle\r\nSide: Left\r\n")));

        found.AssertHolds(1000 * RateHz, Decoded.CountsInG);
        found.AssertTimes(i => (double)i / RateHz);
        Assert.Equal((LocalDateTime.FromDateTime(Start), Offset.FromSeconds(-12_600)), (found.Info.Start, found.Info.UtcOffset));
        Assert.Equal((Site.Ankle, Side.Left), (found.Info.Site, found.Info.Side));
        Assert.Empty(found.Warnings);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(600)]
    public void First_records_on_a_clock_that_was_not_set_do_not_cost_the_rest(int unset)
    {
        var early = Enumerable.Range(0, unset).SelectMany(second => Record(26, second - 800_000_000, Samples(0, RateHz, 26)));

        var found = Decoded.Of(Zip([.. early, .. Seconds(0, 1000)]));

        found.AssertHolds(1000 * RateHz, Decoded.CountsInG);
        Assert.Equal(LocalDateTime.FromDateTime(Start), found.Info.Start);
    }

    [Theory]
    [InlineData("TAS1", "", null, 0)]
    [InlineData("TAS1", "metadata", null, -5)]
    [InlineData("TAS1", "parameter", null, -5)]
    [InlineData("CPW1", "", null, -5)]
    [InlineData("TAS1", "", "utc", -5)]
    [InlineData("CPW1", "", "local", 0)]
    public void CentrePoints_stamps_are_UTC(string serial, string sign, string? clock, int shiftH)
    {
        var record = sign == "metadata" ? Record(6, 0, [.. "{\"UsedUtc\": true}"u8])
            : Record(21, 0, [1, 0, 40, 0, .. BitConverter.GetBytes(sign == "parameter" ? -18_000 : 0)]);
        using var folder = new TempFolder();
        var path = folder.Write("a.gt3x", Zip([.. record, .. Seconds(0, 5)], Info(serial, "TimeZone: -05:00:00\r\n")));

        var info = Decoded.Of(path, new() { StampClock = clock }).Info;

        Assert.Equal((LocalDateTime.FromDateTime(Start).PlusHours(shiftH), Offset.FromHours(-5)), (info.Start, info.UtcOffset));
    }

    [Theory]
    [InlineData("CLE1", "", false, 341)]
    [InlineData("MOS1", "", false, 256)]
    [InlineData("CLE1", "Acceleration Scale: 128,0\r\n", false, 128)]
    [InlineData("CLE1", "Acceleration Scale: 128,0\r\n", true, 512)]
    public void The_scale_is_the_parameters_or_else_the_descriptions_or_else_the_models(
        string serial, string more, bool hasParameter, int scale)
    {
        var parameters = hasParameter ? Record(21, 0, 0, 0, 55, 0, 0, 0, 0x40, 0x0A) : [];

        Decoded.Of(Zip([.. parameters, .. Seconds(0, 2)], Info(serial, more))).AssertHolds(60, i => Decoded.CountsInG(i) * 256 / scale);
    }

    [Fact]
    public void The_firmware_that_rotated_its_axes_is_turned_back() =>
        Decoded.Of(Zip(Seconds(0, 2, type: 0), Info("MOS1", "Firmware: 1.6.0\r\n")))
            .AssertHolds(60, i => new(Decoded.CountsInG(i).Y, -Decoded.CountsInG(i).X, Decoded.CountsInG(i).Z));

    [Fact]
    public void Counts_that_need_a_lost_calibration_are_refused()
    {
        var info = Info("CPW1", "Acceleration Scale: 1\r\n");

        Assert.Matches("calibration", Decoded.Refusal(Zip(Seconds(0, 2), info)));
        Assert.Matches(
            "calibration", Decoded.Refusal(Zip(Seconds(0, 2), info, calibration: """{"isCalibrated":false,"calibrationMethod":2}""")));
    }

    [Fact]
    public void Sleep_and_charging_are_pauses_and_are_never_filled_in()
    {
        const int YearS = 365 * 86_400;
        byte[] log =
        [
            .. Seconds(0, 10), .. Seconds(20, 10), .. Record(3, 31, 8), .. Record(26, 100, 0), .. Seconds(200, 10), .. Record(3, 210, 8),
            .. Record(3, YearS, 9), .. Seconds(YearS, 10), .. Record(3, YearS + 10, 8),
        ];

        var found = Decoded.Of(Zip(log, Info(more: $"Last Sample Time: {Start.AddSeconds(YearS + 99).Ticks}\r\n")));

        Assert.Equal(40 * RateHz, found.AccG.Count);
        Assert.Equal(
            [
                (10, 20, PauseCause.IdleSleep), (30, 100, PauseCause.IdleSleep), (100, 200, PauseCause.Charging),
                (210, YearS, PauseCause.IdleSleep), (YearS + 10, YearS + 99, PauseCause.IdleSleep),
            ],
            found.Pauses);
    }

    [Fact]
    public void A_gap_is_not_sleep_when_sleep_was_turned_off() => Assert.Equal(
        [(5, 9, PauseCause.Unknown)],
        Decoded.Of(Zip([.. Record(21, 0, 1, 0, 2, 0, 3, 0, 0, 0), .. Seconds(0, 5), .. Seconds(9, 5)])).Pauses);

    [Fact]
    public void A_later_record_replaces_an_earlier_one_for_the_same_second()
    {
        byte[] stale = [.. Enumerable.Range(476, 4).SelectMany(second => Record(26, second, new byte[6 * RateHz]))];

        Decoded.Of(Zip([.. Seconds(0, 476), .. stale, .. Seconds(476, 30), .. Seconds(505, 5)]))
            .AssertHolds(510 * RateHz, Decoded.CountsInG);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(7)]
    [InlineData(50)]
    public void A_damaged_record_is_skipped_as_missing_data(int offset)
    {
        var damaged = Seconds(5, 1);
        damaged[offset] ^= 0x10;

        var found = Decoded.Of(Zip([.. Seconds(0, 5), .. damaged, .. Seconds(6, 4)]));

        Assert.Equal([(5, 6, PauseCause.BadBlocks)], found.Pauses);
        Assert.Matches("1 damaged", found.Warnings);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void An_archive_that_is_cut_off_before_its_description_gives_the_seconds_before_the_cut(bool isStored)
    {
        var whole = Zip(Seconds(0, 1000), isStored: isStored);

        var found = Decoded.Of(whole[..(whole.Length / 2)]);

        Assert.InRange(found.AccG.Count, 300 * RateHz, 700 * RateHz);
        found.AssertHolds(found.AccG.Count, Decoded.CountsInG);
        Assert.Equal(RateHz, found.Info.RateHz);
        Assert.Matches("cut off", found.Warnings);
    }

    [Fact]
    public void An_archive_that_lost_only_its_directory_gives_everything() =>
        Decoded.Of(Zip(Seconds(0, 50), Info("NEO1"))[..^30]).AssertHolds(50 * RateHz, i => Decoded.CountsInG(i) * 256 / 341);

    [Fact]
    public void A_log_of_nothing_but_zeros_is_given_up() => Assert.Matches("no raw acceleration", Decoded.Refusal(Zip(new byte[70 << 20])));

    [Fact]
    public void The_old_style_is_one_string_of_samples_that_must_pass_the_archives_checksum()
    {
        var bytes = Zip(Samples(0, 20_001, type: 0), Info("NEO1"), "activity.bin", isStored: true);

        var found = Decoded.Of(bytes);
        bytes[80_000] ^= 1;

        found.AssertHolds(20_001, i => Decoded.CountsInG(i) * 256 / 341);
        found.AssertTimes(i => (double)i / RateHz);
        Assert.Matches("checksum", Decoded.Refusal(bytes));
    }

    /// <summary>The expected values are NumPy's interpolation of the stored rows, each record spread over its second.</summary>
    [Fact]
    public void The_Links_gyroscope_is_brought_to_the_times_of_its_primary_accelerometer()
    {
        var found = Decoded.Of(SharedData.Path("devices/actigraph-gt3x/link_imu.gt3x"));

        Assert.InRange((found.GyroDps[0] - new Vector3(-0.7935f, 0.2441f, 0.1831f)).Length(), 0, 0.001);
        Assert.InRange((found.GyroDps[12_345] - new Vector3(-2.4618f, -9.2163f, -1.9124f)).Length(), 0, 0.001);
        Assert.Equal(37.4234, found.GyroDps.Take(16_000).Average(dps => Math.Abs(dps.Y)), 0.001);
    }
}
