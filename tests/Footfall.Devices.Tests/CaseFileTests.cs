using System.Globalization;
using System.Text;
using Footfall.Devices.References;
using Footfall.Devices.Tables;
using Footfall.Devices.Tests.Tables;
using NodaTime;
using NodaTime.Text;

namespace Footfall.Devices.Tests;

/// <summary>Real exports of laboratories' systems, and files that show what users of other tools have met.</summary>
public class CaseFileTests
{
    private const string Expected = "cases/devices/expected.csv";

    /// <summary>The folders whose files are refused, and the remedy that the message must give.</summary>
    private static readonly Dictionary<string, string> Refused = new()
    {
        ["phyphox"] = "Acceleration with g",
        ["movella-dot"] = "Acc_X",
        ["matlab-mobile"] = "writetimetable",
        ["empatica-avro"] = "CSV",
    };

    public static TheoryData<string> Files() => SampleFileTests.FilesIn(Expected);

    [Theory]
    [MemberData(nameof(Files))]
    public void A_real_export_has_its_known_values(string file)
    {
        var sheet = Sheet.Read(SharedData.Path(Expected));
        var row = sheet.Rows.Single(row => row[0] == file);
        string Cell(string column) => row[sheet.Require(column)];
        var (path, options) = (SharedData.Path($"cases/devices/{file}"), new ReadOptions());
        if (Refused.TryGetValue(Cell("format"), out var remedy))
        {
            Assert.Contains(remedy, Assert.Throws<BadInputException>(() => Inspection.Of(path)).Message);
            return;
        }

        var found = Inspection.Of(path, Cell("format") == "several-sensors" ? options with { Site = Site.LowerBack } : options);

        Assert.Equal(sheet.Number(row, sheet.Require("rate_hz")) ?? 0, found.RateHz ?? 0, 0.005);
        Assert.Equal((sheet.Number(row, sheet.Require("samples")), bool.Parse(Cell("has_gyro"))), (found.Samples, found.HasGyro));
        SampleFileTests.AssertStart(Cell("start"), found.Start, toleranceMs: 2);
        SampleFileTests.AssertNear(Cell("first_acc_g"), found.FirstAccG, 0.001);
        SampleFileTests.AssertNear(Cell("mean_acc_g"), found.MeanAccG, 0.0005);
    }

    [Theory]
    [InlineData("actilife_german_month.csv", "2026-10-04T09:00:00", null, 1800)]
    [InlineData("zone_suffix.csv", "2026-06-04T09:00:00", 1, 1000)]
    [InlineData("dot_counter_wrap.csv", "2024-12-09T11:37:39.629", 1, 1000)]
    [InlineData("first_two_blocks_2000.cwa", "2019-02-26T10:55:08.414", null, 17_160)]
    [InlineData("ax3.cwa.gz", "2019-02-26T10:55:05.986", null, 17_400)]
    [InlineData("cwa.zip", "2019-02-26T10:55:05.986", null, 17_400)]
    [InlineData("apdm_broken.h5", "2026-03-04T09:00:00", 0, 2000)]
    [InlineData("ns_berlin.parquet", "2026-06-03T15:45:13", 2, 3000)]
    [InlineData("h70-Events.csv", "2018-11-24T09:29:22", null, 599)]
    [InlineData("sensor-logger-iphone", "2026-06-03T15:45:13", 2, 6000)]
    [InlineData("clock1904.xlsx", null, null, 2000)]
    public void An_awkward_file_has_its_right_start_and_length(string file, string? start, int? offsetH, long samples)
    {
        var found = Inspection.Of(SharedData.Path($"cases/files/{file}"));

        Assert.Equal(start is null ? null : LocalDateTimePattern.ExtendedIso.Parse(start).Value, found.Start);
        Assert.Equal((offsetH * 3600, samples), (found.UtcOffset?.Seconds, found.Samples));
    }

    [Theory]
    [InlineData("delta_only.parquet")]
    [InlineData("half.parquet")]
    public void A_Parquet_encoding_that_is_not_supported_is_not_called_damage(string file) => Assert.Contains(
        "not supported", Assert.Throws<BadInputException>(() => Inspection.Of(SharedData.Path($"cases/files/{file}"))).Message);

    [Fact]
    public void ActiLifes_stamps_show_a_gap_that_its_header_does_not()
    {
        var gap = Assert.Single(Inspection.Of(SharedData.Path("cases/files/actilife_rows_skip.csv")).Gaps).Span;

        Assert.Equal((30, 7200), (gap.StartS, gap.DurationS));
    }

    [Theory]
    [InlineData(2, 2000)]
    [InlineData(50, 2040)]
    public void A_GENEActivs_first_pages_in_another_year_do_not_cost_the_rest(int pages, int year)
    {
        var parts = File.ReadAllText(SharedData.Path("devices/geneactiv-bin/wrist_100hz.bin"), Encoding.Latin1).Split("Page Time:2012");
        var text = parts[0] + string.Concat(parts.Skip(1).Select((page, i) => $"Page Time:{(i < pages ? year : 2012)}{page}"));

        var read = Samples.OfBytes(Encoding.Latin1.GetBytes(text));

        Assert.Equal((2012, 31_200 - (300 * pages)), (read.Info.Start?.Year, read.Acc.Count));
    }

    [Fact]
    public void Lost_Xsens_packets_leave_jumps_in_the_times()
    {
        var path = SharedData.Path("cases/devices/xsens-mt/lost_packets_a.txt");
        var counts = File.ReadLines(path).Skip(2).Select(line => double.Parse(line.Split('\t')[0], CultureInfo.InvariantCulture));

        Samples.Of(path, new() { RateHz = 100 }).AssertTimes([.. counts.Select(count => count / 100)], 1e-9);
    }

    [Theory]
    [InlineData("several-sensors/eleven_opals.xlsx", Site.Ankle, Side.Right, "imu_ankle_r")]
    [InlineData("several-sensors/eleven_opals.xlsx", Site.Sternum, null, "imu_chest")]
    [InlineData("apdm-csv/format7.csv", Site.Ankle, Side.Left, "Left Ankle 5811")]
    public void Site_and_side_choose_among_a_tables_sensors(string file, Site site, Side? side, string sensor)
    {
        var source = RecordingFile.Open(SharedData.Path($"cases/devices/{file}"), new() { Site = site, Side = side });

        Assert.Equal((sensor, site, side), (((IOneOfSeveral)source).Sensors[0], source.Info.Site, source.Info.Side));
    }

    [Fact]
    public void A_time_of_day_in_a_workbook_that_counts_from_1904_has_no_date()
    {
        var (from, to) = Assert.Single(WearFile.Read(SharedData.Path("cases/files/diary_1904.xlsx"), "P01").Removed);

        Assert.Equal((new LocalDateTime(2019, 5, 6, 13, 0), new LocalDateTime(2019, 5, 6, 15, 0)), (from, to));
    }

    [Fact]
    public void PKMAS_gives_contacts_and_strides_within_each_pass()
    {
        var walkway = ReferenceFile.Open(SharedData.Path("cases/devices/pkmas/footfalls.csv"));
        var counts = walkway.Events.CountBy(e => e.Kind).ToDictionary();

        Assert.Equal((3, 20, 14), (counts[EventKind.Walking], counts[EventKind.InitialContact], counts[EventKind.Stride]));
        Assert.Equal(
            new(EventKind.InitialContact, 38.942, Side: Side.Right), walkway.Events.First(e => e.Kind == EventKind.InitialContact));
        Assert.Equal(60 * 17 / (3.516 + 3.442 + 2.850), walkway.Walks[0].Outcomes["cadence_spm"], 1e-6);
    }

    [Fact]
    public void Fitabase_gives_one_persons_daily_steps()
    {
        var path = SharedData.Path("cases/devices/fitabase-csv/minuteStepsWide_merged.csv");

        Assert.Equal([10_735, 10_460, 9685], ReferenceFile.Open(path, new() { Trial = "1001" }).Days().Select(day => day.Steps));
        Assert.Contains("ReadOptions.Trial: 1001, ", Assert.Throws<BadInputException>(() => ReferenceFile.Open(path)).Message);
    }

    [Theory]
    [InlineData("ActivityMinute,Steps\n4/5/2026 11:59:00 PM,7\n4/6/2026 12:00:00 AM,9\n")]
    [InlineData("Id,ActivityHour,StepTotal\n1,4/5/2026 11:00:00 PM,7\n1,4/6/2026 12:00:00 AM,9\n")]
    [InlineData("Id,ActivityDate,TotalSteps,Calories\n1,4/5/2026,7,1\n1,4/6/2026,9,1\n")]
    public void Fitabase_steps_may_be_by_minute_hour_or_day(string text)
    {
        using var folder = new TempFolder();

        var days = ReferenceFile.Open(folder.Write("steps.csv", text)).Days();

        Assert.Equal([(new LocalDate(2026, 4, 5), 7), (new LocalDate(2026, 4, 6), 9)], days.Select(day => (day.Date, day.Steps)));
    }
}
