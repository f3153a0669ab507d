using NodaTime;
using static Footfall.Devices.Tests.Tables.Walk;

namespace Footfall.Devices.Tests.Tables;

/// <summary>Counters, lost rows, and whose clock the stamps are on.</summary>
public class ClockTests
{
    private static readonly ReadOptions AtRate = new() { RateHz = RateHz };

    /// <summary>The samples that arrive when bursts of 3 and of 20 are lost.</summary>
    private static readonly int[] Arrived = [.. Enumerable.Range(0, 3000).Where(i => i % 70 < 67 && i % 500 is < 300 or >= 320)];

    [Theory]
    [InlineData("PacketCounter", 0, long.MaxValue)]
    [InlineData("counter", 65_000, 65_536)]
    [InlineData("seq", 200, 256)]
    [InlineData("sample", 4_294_967_000, 4_294_967_296)]
    [InlineData("time", 1, long.MaxValue)]
    public void A_counter_outranks_the_stated_rate_and_may_wrap(string name, long first, long range)
    {
        var read = Samples.OfText(Stamped(name, row => $"{(first + Arrived[row]) % range}", Arrived.Length), AtRate);

        read.AssertTimes([.. Arrived.Select(sample => sample / RateHz)], 1e-9);
        Assert.Contains($"that {Arrived[^1] + 1 - Arrived.Length} samples", read.Warnings);
        Assert.Empty(read.Log.TimingDoubts);
    }

    [Theory]
    [InlineData(50)]
    [InlineData(700)]
    public void A_counter_that_starts_again_is_joined_up_and_doubted(int range)
    {
        var read = Samples.OfText(Stamped("counter", row => $"{row % range}"), AtRate);

        read.AssertIsWalk();
        Assert.Single(read.Log.TimingDoubts);
    }

    [Theory]
    [InlineData("time_us", 10_000, 1L << 32, 0)]
    [InlineData("time_us", 10_000, 1L << 32, 1L << 31)]
    [InlineData("time_ms", 10, 1L << 16, 0)]
    public void A_clock_of_ticks_may_overflow(string name, long step, long range, long below) =>
        Samples.OfText(Stamped(name, row => $"{((range + ((row - 400) * step)) % range) - below}")).AssertIsWalk();

    [Theory]
    [InlineData(100, false)]
    [InlineData(58.82, false)]
    [InlineData(100, true)]
    public void Rows_in_each_second_that_vary_are_doubted(double rateHz, bool losesRows)
    {
        int[] samples = losesRows ? Arrived : [.. Enumerable.Range(0, 3000)];

        var read = Samples.OfText(Stamped("time_s", row => Text(Math.Floor(samples[row] / rateHz), "F0"), samples.Length));

        Assert.Equal(losesRows ? 1 : 0, read.Log.TimingDoubts.Count);
    }

    [Theory]
    [InlineData(-70)]
    [InlineData(5000)]
    public void A_stray_first_row_is_left_out(double errorS) =>
        Samples.OfText(Table($"{PlainNames}\n{Text(100 + errorS)},0,1,0", row => $"{Text(100 + (row / RateHz))},{Cells(Acc(row))}"))
            .AssertIsWalk();

    [Theory]
    [InlineData(2000)]
    [InlineData(2063)]
    public void First_rows_from_before_the_clock_was_set_are_left_out(int year)
    {
        var unset = string.Concat(Enumerable.Range(10, 40).Select(row => $"\n{year}-01-01 00:00:00.{row},0,1,0"));

        var read = Samples.OfText(Table($"time,x,y,z{unset}", row => $"2026-06-04 09:00:{Text(row / RateHz, "00.00")},{Cells(Acc(row))}"));

        read.AssertIsWalk();
        Assert.Equal(new LocalDateTime(2026, 6, 4, 9, 0), read.Info.Start);
    }

    [Theory]
    [InlineData(null, 3, 21, true)]
    [InlineData("utc", 3, 21, false)]
    [InlineData("local", 4, 2, false)]
    public void Numbers_since_1970_are_on_the_clock_that_the_user_says(string? clock, int day, int hour, bool warns)
    {
        var read = Samples.OfText(
            Stamped("time", row => Text(1_772_589_600 + (row / RateHz))), new() { TimeZone = "America/New_York", StampClock = clock });

        Assert.Equal(new LocalDateTime(2026, 3, day, hour, 0), read.Info.Start);
        Assert.Equal(warns, read.Warnings.Contains("ReadOptions.StampClock"));
    }

    [Fact]
    public void Dates_without_an_offset_may_be_said_to_be_UTC()
    {
        var text = Stamped("time", row => $"2026-06-04 09:00:{Text(row / RateHz, "00.00")}");

        var read = Samples.OfText(text, new() { StampClock = "utc", TimeZone = "Europe/Berlin" });

        read.AssertIsWalk();
        Assert.Equal((new LocalDateTime(2026, 6, 4, 11, 0), Offset.FromHours(2)), (read.Info.Start, read.Info.UtcOffset));
        Assert.Contains("not a clock", Assert.Throws<BadInputException>(() => Samples.OfText(text, new() { StampClock = "moon" })).Message);
    }

    [Fact]
    public void Each_sensor_goes_by_its_own_column_of_times() =>
        Samples.OfText(
            Table("thigh_time,thigh_x,thigh_y,thigh_z,back_time,back_x,back_y,back_z", row => $"{Text(row / 50.0)},0,0,1,{Row(row)}"),
            new() { Site = Site.LowerBack }).AssertIsWalk();
}
