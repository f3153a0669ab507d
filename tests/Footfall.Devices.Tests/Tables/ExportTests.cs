using System.Numerics;
using NodaTime;
using static Footfall.Devices.Tests.Tables.Walk;

namespace Footfall.Devices.Tests.Tables;

/// <summary>The forms of the makers' exports for which there is no real file.</summary>
public class ExportTests
{
    private const string Axes = "Accelerometer X,Accelerometer Y,Accelerometer Z";
    private static readonly LocalDateTime Start = new(2026, 4, 6, 15, 43, 0);

    public static string ActiLife(string pattern = "M/d/yyyy", string date = "4/6/2026", string names = Axes, string before = "") => Table(
        $"""
        ------------ Data File Created By ActiGraph GT3X+ ActiLife v6.13.4 date format {pattern} at 100 Hz  Filter Normal -----------
        Serial Number: TAS1F00000000
        Start Time 15:43:00
        Start Date {date}
        Epoch Period (hh:mm:ss) 00:00:00
        Download Time 15:59:38
        Download Date {date}
        Current Memory Address: 0
        Current Battery Voltage: 4.13     Mode = 12
        --------------------------------------------------
        {names}
        """, row => before + Cells(Acc(row)));

    public static string GeneActiv(string rest = "48,0,31.5") => Table(
        "Device Type,GENEActiv\0\0\nMeasurement Frequency,100.0 Hz\nDevice Location Code,left wrist\nTime Zone,GMT -04\nSubject Code,\0"
        + new string('\n', 95), row => $"2026-04-06 15:43:{row / 100:D2}:{row % 100 * 10:D3},{Cells(Acc(row))},{rest}");

    public static string ActivPal(Func<int, string> values, Func<int, int> index) => Table(
        "sep=;\nTime;Uncompressed sample index;X;Y;Z",
        row => $"{Text(Start.ToDateTimeUnspecified().ToOADate() + (index(row) / 20.0 / 86_400), "F10")};{index(row)};{values(row)}");

    public static string SensorLog(int copies = 1) => Table(
        "loggingTime(txt),locationLatitude(WGS84),motionTimestamp_sinceReboot(s),motionUserAccelerationX(G),motionUserAccelerationY(G),"
        + "motionUserAccelerationZ(G),motionGravityX(G),motionGravityY(G),motionGravityZ(G),"
        + "gyroRotationX(rad/s),gyroRotationY(rad/s),gyroRotationZ(rad/s)",
        i => $"2026-04-06T15:43:00.000+02:00,null,{Text(800 + (i / copies / RateHz))},{Cells(Acc(i / copies) - Vector3.UnitX)},1,0,0,"
            + Cells(Gyro((i / copies) + (i % copies)), Math.PI / 180), copies * Rows);

    [Theory]
    [InlineData("M/d/yyyy", "4/6/2026")]
    [InlineData("dd/MM/yyyy", "06/04/2026")]
    [InlineData("dd.MM.yyyy", "06.04.2026")]
    [InlineData("d-M-yyyy", "6-4-2026")]
    [InlineData("yy/MM/dd", "26/04/06")]
    [InlineData("dd-MMM-yy", "06-Apr-26")]
    [InlineData("dd-MMM-yy", "06-avr.-26")]
    [InlineData("d. M. yyyy", "6. 4. 2026")]
    [InlineData("yyyy-MM-dd", "2026-04-06")]
    public void ActiLife_dates_follow_the_banners_pattern(string pattern, string date) =>
        Assert.Equal(Start, Samples.OfText(ActiLife(pattern, date)).Info.Start);

    [Theory]
    [InlineData(Axes, "")]
    [InlineData("", "")]
    [InlineData("Timestamp," + Axes, "00:00.0,")]
    [InlineData("", "4/6/2026 15:43:00.000,")]
    public void ActiLife_rows_are_timed_by_the_header_with_or_without_names_and_stamps(string names, string before)
    {
        var text = ActiLife(names: names, before: before);

        foreach (var bytes in (byte[][])[Gzip(text), Gzip(text.Replace(',', ';').Replace("0.", "0,").Replace("1.", "1,")),
            Workbook(("Sheet1", text))])
        {
            var read = Samples.OfBytes(bytes);
            read.AssertIsWalk();
            Assert.Equal(("actilife-csv", Start, "ActiGraph GT9X Link"), (read.Info.Format, read.Info.Start, read.Info.Device));
        }
    }

    [Theory]
    [InlineData(100)]
    [InlineData(40)]
    public void ActiLifes_stamps_outrank_the_banners_rate_and_start(int bannerHz)
    {
        var text = ActiLife(names: "").Split("\n\n")[0].Replace("100 Hz", $"{bannerHz} Hz") + Table(
            $"\n{Axes},Timestamp", row => $"{Cells(Acc(row))},4/6/2026 16:00:{Text(row / RateHz, "00.000")}");

        var read = Samples.OfText(text);

        read.AssertIsWalk();
        Assert.Equal(Start.PlusMinutes(17), read.Info.Start);
    }

    [Fact]
    public void GeneActiv_states_its_site_offset_and_temperature()
    {
        var read = Samples.OfText(GeneActiv());

        read.AssertIsWalk();
        Assert.Equal(
            (Start, Site.Wrist, Side.Left, Offset.FromHours(-4)), (read.Info.Start, read.Info.Site, read.Info.Side, read.Info.UtcOffset));
        Assert.Equal([(0.0, 31.5f)], read.Log.Temperatures);
    }

    [Fact]
    public void GeneActiv_epochs_are_refused() => Samples.AssertRefused(GeneActiv("48,0,31.5,1,2,3,4,5"), "epoch");

    [Theory]
    [InlineData("1.0;-0.5;0")]
    [InlineData("1,0;-0,5;0")]
    [InlineData("192;96;128")]
    [InlineData("640;448;512")]
    public void ActivPal_values_may_be_in_g_or_in_counts_of_either_width(string values)
    {
        var read = Samples.OfText(ActivPal(_ => values, row => row));

        Assert.Equal(
            ("activpal-csv", 20, Rows, new Vector3(1, -0.5f, 0)), (read.Info.Format, read.Info.RateHz, read.Acc.Count, read.Acc[7]));
        Assert.InRange((read.Info.Start!.Value.InUtc() - Start.InUtc()).TotalMilliseconds, -0.1, 0.1);
    }

    [Fact]
    public void A_compressed_activPAL_row_holds_until_the_next_index()
    {
        var read = Samples.OfText(ActivPal(row => Cells(Acc(row)).Replace(',', ';'), row => row * 30));

        read.AssertTimes([.. Enumerable.Range(0, (30 * (Rows - 1)) + 1).Select(i => i / 20.0)], 1e-9);
        Assert.Equal(Enumerable.Range(0, read.Acc.Count).Select(i => Acc(i / 30)), read.Acc);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void SensorLog_sums_its_motion_columns_and_reads_a_repeated_time_once(int copies)
    {
        var read = Samples.OfText(SensorLog(copies));

        read.AssertIsWalk(hasGyro: true);
        Assert.Equal((Start, Offset.FromHours(2), true), (read.Info.Start, read.Info.UtcOffset, read.Info.IsAccelerationNegated));
    }

    [Fact]
    public void Sensor_Logger_reads_the_same_from_its_file_its_folder_and_its_zip()
    {
        using var temp = new TempFolder();
        var folder = SharedData.Path("devices/sensor-logger-csv/2026-06-03_13-45-13");
        var zip = temp.Write(
            "a.zip", Zip(Directory.GetFiles(folder).Select(path => ($"walk/{Path.GetFileName(path)}", File.ReadAllText(path)))));
        var alone = Samples.Of(Path.Combine(folder, "WristMotion.csv"));

        foreach (var path in (string[])[folder, zip])
        {
            var read = Samples.Of(path);
            Assert.Equal(alone.Info with { Name = read.Info.Name }, read.Info);
            Assert.Equal(alone.Acc, read.Acc);
            Assert.Equal(3146, Samples.Of(path, new() { Sensor = "WatchAccelerometerUncalibrated" }).Acc.Count);
        }

        Assert.Equal(("Europe/Berlin", true), (alone.Info.Zone?.Id, alone.Info.IsAccelerationNegated));
    }

    [Fact]
    public void Standardised_Sensor_Logger_values_are_in_metres_and_have_the_usual_sign()
    {
        var read = Samples.OfText(Table(
            "seconds_elapsed,time,gravityX,gravityY,gravityZ,accelerationX,accelerationY,accelerationZ",
            row => $"{Text(0.5 + (row / RateHz))},{1_780_494_313_520_296_704 + (row * 10_000_000L)},9.80665,0,0,"
                + Cells(Acc(row) - Vector3.UnitX, 9.80665)));

        read.AssertIsWalk();
        Assert.Equal(("sensor-logger-csv", false), (read.Info.Format, read.Info.IsAccelerationNegated));
    }

    [Theory]
    [InlineData("Gyroscope.csv")]
    [InlineData("Gravity.csv")]
    public void Sensor_Loggers_other_sensors_are_not_taken_for_acceleration(string name)
    {
        using var folder = new TempFolder();
        var path = folder.Write(name, Table("time,seconds_elapsed,z,y,x", row => $"1780494313520296704,{Row(row)}"));

        Assert.Contains("no acceleration with gravity", Assert.Throws<BadInputException>(() => RecordingFile.Open(path)).Message);
    }
}
