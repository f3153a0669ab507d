using System.Globalization;
using NodaTime;
using static Footfall.Devices.Tests.Tables.Walk;

namespace Footfall.Devices.Tests.Tables;

public class TimeTests
{
    private const long StartUnixS = 1_774_447_195;
    private static readonly DateTime Start = new(2026, 3, 25, 13, 59, 55);

    [Theory]
    [InlineData("yyyy-MM-ddTHH:mm:ss.fff")]
    [InlineData("yyyy-MM-dd HH:mm:ss.FFFFFFF")]
    [InlineData("yyyy-MM-dd HH:mm:ss:fff")]
    [InlineData("yyyy/MM/dd HH:mm:ss.ff")]
    [InlineData("dd/MM/yyyy HH:mm:ss.fff")]
    [InlineData("M/d/yy h:mm:ss.fff tt")]
    [InlineData("dd.MM.yyyy HH:mm:ss.fff")]
    [InlineData("dd-MMM-yyyy HH:mm:ss.fff")]
    [InlineData("'\"'ddd, MMMM d, yyyy HH:mm:ss,fff'\"'")]
    [InlineData("yyyy-MM-ddTHH:mm:ss.fff+05:30")]
    [InlineData("yyyy-MM-dd HH:mm:ss.fff -0800")]
    [InlineData("yyyy-MM-ddTHH:mm:ss.fffZ")]
    [InlineData("yyyy-MM-dd HH:mm:ss")]
    [InlineData("yyyy-MM-dd HH:mm:ss.fff 'CET'")]
    [InlineData("yyyy-MM-dd HH:mm:ss.fff 'Europe/Berlin'")]
    [InlineData("yyyy-MM-ddTHH:mm:ss.fff+01:00'[Europe/Berlin]'")]
    [InlineData("dd-'Mär'-yy HH:mm:ss.fff")]
    [InlineData("d 'mars' yyyy HH:mm:ss.fff")]
    [InlineData("d 'de marzo de' yyyy HH:mm:ss.fff")]
    public void Dates_are_read_in_any_common_spelling(string format) => AssertStarts(Samples.OfText(Dated(Start, format)), Start);

    [Fact]
    public void Date_and_time_may_be_two_columns() =>
        AssertStarts(Samples.OfText(Stamped("Date,Time", row => At(Start, row, "dd/MM/yyyy,HH:mm:ss.ff"))), Start);

    [Fact]
    public void Dates_beside_elapsed_time_give_the_start() =>
        AssertStarts(
            Samples.OfText(Stamped("time_s,clock", row => $"{Time(row)},{At(Start, row, "yyyy-MM-dd HH:mm")}")), Start.AddSeconds(-55));

    [Theory]
    [InlineData(1, "F2")]
    [InlineData(1_000, "F0")]
    [InlineData(1_000_000, "F0")]
    [InlineData(1_000_000_000, "F0")]
    [InlineData(1_000_000_000, "E15")]
    public void Time_since_1970_is_read_in_any_unit(long perSecond, string format)
    {
        var text = Stamped("timestamp", row => ((StartUnixS + (row / 100m)) * perSecond).ToString(format, CultureInfo.InvariantCulture));

        AssertStarts(Samples.OfText(text), Start);
        Assert.Contains("ReadOptions.TimeZone", Samples.OfText(text).Warnings);
        AssertStarts(Samples.OfText(text, new() { TimeZone = "America/New_York" }), Start.AddHours(-4));
    }

    [Theory]
    [InlineData("time", 10, 0)]
    [InlineData("Time (ms)", 10, 5_000_000)]
    [InlineData("time_us", 10_000, 0)]
    [InlineData("timestamp", 10_000_000, 1_774_447_195_000)]
    public void Elapsed_time_is_read_in_any_unit(string name, long step, long first)
    {
        var read = Samples.OfText(Stamped(name, row => Text(first + (row * step), "F0")));

        read.AssertIsWalk();
        Assert.Null(read.Info.Start);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(693_960)]
    public void Day_numbers_are_read(int zero) =>
        AssertStarts(Samples.OfText(Stamped("time", row => Text(zero + Start.ToOADate() + (row / RateHz / 86_400), "F10"))), Start);

    [Theory]
    [InlineData("HH:mm:ss.fff")]
    [InlineData("mm:ss.f")]
    public void A_clock_without_a_date_may_pass_midnight(string format) => Samples.OfText(Dated(Start.AddHours(10), format)).AssertIsWalk();

    [Fact]
    public void Day_or_month_first_is_asked_for_unless_the_next_day_shows_it()
    {
        var (noon, night) = (new DateTime(2026, 3, 4, 12, 0, 0), new DateTime(2026, 3, 4, 23, 59, 55));

        Samples.AssertRefused(Dated(noon, "dd/MM/yyyy HH:mm:ss.ff"), "ReadOptions.DateOrder");
        AssertStarts(Samples.OfText(Dated(noon, "dd/MM/yyyy HH:mm:ss.ff"), new() { DateOrder = "dmy" }), noon);
        foreach (var start in (DateTime[])[night, night.AddDays(-1), night.AddDays(8), night.AddMonths(9)])
        {
            AssertStarts(Samples.OfText(Dated(start, "dd/MM/yyyy HH:mm:ss.ff")), start);
            AssertStarts(Samples.OfText(Dated(start, "MM/dd/yyyy HH:mm:ss.ff")), start);
        }
    }

    [Theory]
    [InlineData(128, 3, 128, 3000)]
    [InlineData(128, 3, 128, 50_000)]
    [InlineData(58.82, 3, 58.82, 40_000)]
    [InlineData(30, 3, 30, 400)]
    [InlineData(128, 2, 128, 3000)]
    [InlineData(80, 2, 80, 3000)]
    [InlineData(600 / 7.0, 2, 85.7, 3000)]
    [InlineData(98.8612, 3, 100, 40_000)]
    [InlineData(100, 1, 100, 3000)]
    [InlineData(800, 3, 800, 20_000)]
    public void Rounded_stamps_come_out_evenly_spaced(double rateHz, int decimals, double nominalHz, int rows)
    {
        var read = Samples.OfText(Stamped("time_s", row => Text((row / rateHz) + 1e-7, $"F{decimals}"), rows));

        read.AssertTimes([.. Enumerable.Range(0, rows).Select(row => row / rateHz)], 1e-4);
        Assert.Equal(nominalHz, read.Info.RateHz);
    }

    [Theory]
    [InlineData(0.001, 2000)]
    [InlineData(0.004, 2000)]
    [InlineData(0.002, 60_000)]
    [InlineData(0.008, 5000)]
    public void Jitter_leaves_no_trace(double jitterS, int rows)
    {
        var random = new Random(2);

        Samples.OfText(Stamped("time_s", row => Text(1 + (row / RateHz) + (jitterS * ((2 * random.NextDouble()) - 1)), "F6"), rows))
            .AssertIsWalk(rows);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(12, 0)]
    [InlineData(12, 0.0001)]
    [InlineData(100, 0)]
    public void Rows_that_were_stamped_in_packets_are_spread_out(int packet, double withinS)
    {
        var text = Stamped("time_s", row => Text(((row + 7) / packet * packet / RateHz) + ((row + 7) % packet * withinS)), 30_000);

        Samples.OfText(text).AssertIsWalk(30_000);
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.002, 1)]
    [InlineData(0.002, 3)]
    [InlineData(0.002, 360_000)]
    public void Gaps_are_kept_down_to_a_single_sample(double jitterS, int lost)
    {
        var random = new Random(3);
        List<double> timesS = [.. Enumerable.Range(0, 40_000).Select(row => (row + (lost * ((row / 1700) + (row / 16_384)))) / RateHz)];

        var read = Samples.OfText(
            Stamped("time_s", row => Text(1 + timesS[row] + (jitterS * ((2 * random.NextDouble()) - 1))), timesS.Count));

        read.AssertTimes(timesS, jitterS > 0 ? 5e-4 : 1e-9);
        Assert.Equal(RateHz, read.Info.RateHz);
    }

    [Fact]
    public void Samples_lost_at_random_leave_the_others_in_place()
    {
        var random = new Random(4);
        List<double> timesS = [.. Enumerable.Range(0, 5000).Where(_ => random.Next(10) > 0).Select(row => row / RateHz)];

        Samples.OfText(Stamped("time_s", row => Text(timesS[row], "F2"), timesS.Count)).AssertTimes(timesS, 1e-9);
    }

    [Fact]
    public void A_gap_is_kept_under_stamps_in_whole_seconds()
    {
        List<double> timesS = [.. Enumerable.Range(37, 6000).Select(row => (row + (row < 3020 ? 0 : 550)) / RateHz)];

        Samples.OfText(Stamped("time_s", row => Text(Math.Floor(timesS[row]), "F0"), timesS.Count)).AssertTimes(timesS, 1e-6);
    }

    [Fact]
    public void Slow_drift_and_a_change_of_rate_are_kept()
    {
        List<double> drifting = [.. Enumerable.Range(0, 60_000).Select(row => (row / RateHz) + (0.05 * Math.Sin(row / 8000.0)))];
        List<double> changing = [.. Enumerable.Range(0, 9000).Select(row => (row + Math.Max(0, row - 3000)) / RateHz)];

        Samples.OfText(Stamped("time_s", row => Text(drifting[row], "F3"), drifting.Count)).AssertTimes(drifting, 0.0015);
        Samples.OfText(Stamped("time_s", row => Text(changing[row], "F3"), changing.Count)).AssertTimes(changing, 1e-6);
    }

    [Fact]
    public void Single_stamps_that_repeat_stray_or_are_missing_are_mended() =>
        Samples.OfText(Stamped("time_s", row => row switch { 300 => Time(299), 500 => "0", 700 => "", 900 => "99999", _ => Time(row) }))
            .AssertIsWalk();

    [Theory]
    [InlineData(1)]
    [InlineData(50)]
    public void Rows_written_twice_are_read_once(int every) =>
        Samples.OfText(Table(PlainNames, row => row % every == 0 ? $"{Row(row)}\n{Row(row)}" : Row(row))).AssertIsWalk();

    [Fact]
    public void Rows_that_overlap_are_left_out()
    {
        var read = Samples.OfText(Table(PlainNames, row => Row(row < 600 ? row : row - 40), Rows + 40));

        read.AssertIsWalk();
        Assert.Contains("40 overlapping rows", read.Warnings);
    }

    [Theory]
    [InlineData(10, 25, -1, null)]
    [InlineData(10, 25, -1, "Europe/London")]
    [InlineData(3, 29, 1, "Europe/London")]
    public void A_change_of_daylight_saving_leaves_no_jump(int month, int day, int hours, string? zone)
    {
        var start = new DateTime(2026, month, day, hours < 0 ? 1 : 0, 59, 55);

        var read = Samples.OfText(
            Stamped("time", row => At(start.AddHours(row < 500 ? 0 : hours), row, "s.ff")), new() { TimeZone = zone });

        AssertStarts(read, start);
        Assert.Contains("daylight saving", read.Warnings);
    }

    [Fact]
    public void A_change_of_offset_leaves_no_jump()
    {
        var start = new DateTime(2026, 3, 29, 0, 59, 55);

        AssertStarts(Samples.OfText(
            Stamped("time", row => row < 500 ? At(start, row, "s.ff+00:00") : At(start.AddHours(1), row, "s.ff+01:00"))), start);
    }

    [Fact]
    public void Times_that_cannot_be_used_are_refused_with_their_cause()
    {
        Samples.AssertRefused(Stamped("time_s", row => Time(row % 600)), "time goes back from 5.99 s to 0 s");
        Samples.AssertRefused(Stamped("time_s", row => Time(Rows - row)), "runs backwards");
        Samples.AssertRefused(Stamped("time_s", row => Text(row)), "summaries");
        Samples.AssertRefused(Stamped("time", row => At(Start, row * 100, "s")), "summaries");
        Samples.AssertRefused(Stamped("time", row => At(Start, row * 6000, "s")), "summaries");
        Samples.AssertRefused(Stamped("time", row => Text(row)), "ReadOptions.RateHz");
        Samples.AssertRefused(Dated(Start, "yyyy-MM-dd HH:mm"), "ReadOptions.RateHz");
        Samples.AssertRefused(Dated(Start.AddSeconds(4), "yyyy-MM-dd HH:mm"), "ReadOptions.RateHz");
        Samples.AssertRefused(Stamped("time_s", row => Text((row / RateHz) + (row < 500 ? 0 : 1e8))), "days");
    }

    [Fact]
    public void A_stated_rate_times_a_table_whose_own_times_are_of_no_use()
    {
        var options = new ReadOptions { RateHz = RateHz };

        Samples.OfText(Stamped("time", row => Text(row)), options).AssertIsWalk();
        AssertStarts(Samples.OfText(Dated(Start.AddSeconds(4), "yyyy-MM-dd HH:mm"), options), Start.AddSeconds(-55));
    }

    private static string At(DateTime start, int row, string format) =>
        start.AddMilliseconds(10 * row).ToString(format[0] == 's' ? "yyyy-MM-ddTHH:mm:s" + format : format, CultureInfo.InvariantCulture);

    private static string Dated(DateTime start, string format) => Stamped("time", row => At(start, row, format));

    private static void AssertStarts(Samples read, DateTime start)
    {
        read.AssertIsWalk();
        Assert.InRange((read.Info.Start!.Value.InUtc() - LocalDateTime.FromDateTime(start).InUtc()).TotalMilliseconds, -0.1, 0.1);
    }
}
