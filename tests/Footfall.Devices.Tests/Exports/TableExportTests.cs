using System.Numerics;
using Footfall.Devices.Tests.Tables;
using NodaTime;
using static Footfall.Devices.Tests.Tables.Walk;

namespace Footfall.Devices.Tests.Exports;

/// <summary>The forms of laboratory systems' and apps' tables for which there is no real file among the cases.</summary>
public class TableExportTests
{
    private const double Gravity = 9.80665;
    private const double Radians = Math.PI / 180;
    private const string XsensAxes = "Acc_X,Acc_Y,Acc_Z,Gyr_X,Gyr_Y,Gyr_Z";

    [Theory]
    [InlineData('\t')]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData(' ')]
    public void MT_Manager_may_use_any_separator_around_its_empty_clock_columns(char separator)
    {
        var rows = Table($"PacketCounter,SampleTimeFine,Year,Month,{XsensAxes}", row => $"{(65_000 + row) % 65_536:D5},,,,{InSi(row)}");

        var read = Samples.OfText("// Update Rate: 100.0Hz\n// Flags: a, b\n" + rows.Replace(',', separator), new() { RateHz = 60 });

        read.AssertIsWalk(hasGyro: true);
        Assert.Equal(["The stated rate of 60 Hz was not used: the file shows 100 Hz."], read.Log.Warnings);
    }

    [Fact]
    public void Xsens_ticks_are_tenths_of_a_millisecond() =>
        Samples.OfText(Table($"// MT Manager\nPacketCounter,SampleTimeFine,{XsensAxes}", row => $"{row},{row * 100},{InSi(row)}"))
            .AssertIsWalk(hasGyro: true);

    [Fact]
    public void A_table_that_only_looks_like_Xsens_keeps_its_own_units_and_its_gyroscope() => Samples.OfText(
        Table("PacketCounter,acc_x,acc_y,acc_z,gyroscope_x,gyroscope_y,gyroscope_z", row => $"{row},{Cells(Acc(row))},{Cells(Gyro(row))}"),
        new() { RateHz = RateHz }).AssertIsWalk(hasGyro: true);

    [Fact]
    public void An_Xsens_file_that_shows_no_rate_asks_for_it() =>
        Samples.AssertRefused(Table($"// MT Manager\nPacketCounter,{XsensAxes}", row => $"{row},{InSi(row)}"), "ReadOptions.RateHz");

    [Theory]
    [InlineData("Quat_")]
    [InlineData("Roll")]
    public void The_rate_of_a_real_Xsens_file_follows_from_its_orientation(string kept)
    {
        var text = File.ReadAllText(SharedData.Path("cases/devices/xsens-mt/mt2021_no_rate.txt")).Replace("VelInc", "Other");

        Assert.Equal(100, Samples.OfText(kept == "Roll" ? text.Replace("Quat_", "Other") : text).Info.RateHz);
    }

    [Fact]
    public void The_DOT_is_timed_by_its_microseconds_and_states_its_start_and_perhaps_its_site()
    {
        var read = Samples.OfText(Table(
            "sep=,\nDeviceTag:,Left shank\nOutputRate:,100Hz\nStartTime: ,2021-08-20_20:21:13_835 GMT+8\n\n"
            + $"PacketCounter,SampleTimeFine,{XsensAxes}",
            row => $"{row}, {row * 10_000}, {Cells(Acc(row), Gravity)},{Cells(Gyro(row))},"));

        read.AssertIsWalk(hasGyro: true);
        Assert.Equal((new LocalDateTime(2021, 8, 20, 20, 21, 13, 835), Offset.FromHours(8)), (read.Info.Start, read.Info.UtcOffset));
        Assert.Equal((Site.Shank, Side.Left), (read.Info.Site, read.Info.Side));
    }

    [Fact]
    public void Shimmers_calibrated_columns_are_read_and_its_other_accelerometer_may_be_chosen()
    {
        static string Axes(string name, string kind) => $"RWrist_{name}_X_{kind},RWrist_{name}_Y_{kind},RWrist_{name}_Z_{kind}";
        var text = Table(
            $"RWrist_Timestamp_UNCAL,{Axes("Accel_LN", "UNCAL")},RWrist_TimestampSync_Unix_CAL,{Axes("Accel_LN", "CAL")},"
            + $"{Axes("Accel_WR", "CAL")},{Axes("Gyro", "CAL")}",
            row => $"{row * 328},2000,2000,2000,{1_772_589_600_000 + (row * 10)},0,0,9.8,{Cells(Acc(row), Gravity)},{Cells(Gyro(row))}");

        var read = Samples.OfText(text, new() { Sensor = "WR" });

        read.AssertIsWalk(hasGyro: true);
        Assert.Equal((Site.Wrist, Side.Right), (read.Info.Site, read.Info.Side));
        Assert.Equal(1, Samples.OfText(text).Acc[0].Z, 0.001);
    }

    [Theory]
    [InlineData("")]
    [InlineData("0")]
    public void Delsys_channels_have_their_own_times_and_end_before_the_EMG(string padding)
    {
        static string Axes(string quantity, string unit) =>
            string.Join(',', "XYZ".Select(axis => $"X[s],R GLUTEUS MAX: {quantity}.{axis} 1{unit}"));
        string Channel(int row, int every, Func<int, Vector3> at) => string.Join(',', Enumerable.Range(0, 3).Select(axis =>
            row * every < Rows ? $"{Time(row * every)},{Text(at(row * every)[axis])}" : $"{padding},{padding}"));
        var text = Table(
            $"Label: R GLUTEUS MAX: EMG 1 Sampling frequency: 1000\nX[s],R GLUTEUS MAX: EMG 1,{Axes("ACC", "")},{Axes("GYRO", " [°/s]")}",
            row => $"{Text(row / 1000.0)},0.01,{Channel(row, 1, Acc)},{Channel(row, 2, Gyro)}",
            3 * Rows);

        var read = Samples.OfText(text);

        Assert.Equal(("delsys", Rows, 100), (read.Info.Format, read.Acc.Count, read.Info.RateHz));
        Assert.InRange(read.Gyro.SkipLast(1).Select((gyro, row) => (gyro - Gyro(row)).Length()).Max(), 0, 0.15);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Trigno_Discover_names_its_sensors_above_and_its_rates_below(bool hasTimes)
    {
        var (time, none) = hasTimes ? ("ACC X Time Series (s),", ",") : ("", "");
        var block = $"{time}ACC X (G),ACC Y (G),ACC Z (G),GYRO X (deg/s),GYRO Y (deg/s),GYRO Z (deg/s)";
        string Twice(string cell) => string.Join(',', Enumerable.Repeat(none + string.Join(',', Enumerable.Repeat(cell, 6)), 2));
        var text = Table(
            $"Application:, Trigno Discover\nDate/Time:, 3/25/2026 2:00:00 PM\nL Shank (111),,,,,,{none}R Shank (222)\n"
            + $"sensor mode: 65,,,,,,{none}sensor mode: 65\n{block},{block}\n{Twice("100 Hz")}\n{Twice("0.01 s")}",
            row => (hasTimes ? $"{Time(row)},0,0,1,0,0,0,{Time(row)}" : "0,0,1,0,0,0") + $",{Cells(Acc(row))},{Cells(Gyro(row))}");

        var read = Samples.OfText(text, new() { Site = Site.Shank, Side = Side.Right });

        read.AssertIsWalk(hasGyro: true);
        Assert.Equal((new LocalDateTime(2026, 3, 25, 14, 0), ""), (read.Info.Start, read.Warnings));
    }

    [Fact]
    public void Physics_Toolbox_has_its_gyroscope_in_radians_in_any_locale() => Samples.OfText(
        Table("\ntime,gFx,gFy,gFz,wx (rad/s),wy (rad/s),wz (rad/s),TgF", row => $"{Row(row)},{Cells(Gyro(row), Radians)},1")
            .Replace(',', ';').Replace('.', ',').Replace('-', '\u2212')).AssertIsWalk(hasGyro: true);

    [Fact]
    public void A_phyphox_export_gives_acceleration_with_gravity_its_gyroscope_and_its_start()
    {
        static string Sensor(string unit, Func<int, string> cells) =>
            Table($"\"Time (s)\",\"X ({unit})\",\"Y ({unit})\",\"Z ({unit})\"", row => $"{Text(0.5 + (row / RateHz))},{cells(row)}");
        (string Name, string Text)[] files =
        [
            ("Linear Accelerometer.csv", Sensor("m/s^2", row => Cells(Acc(row) - Vector3.UnitX, Gravity))),
            ("Accelerometer.csv", Sensor("m/s^2", row => Cells(Acc(row), Gravity))),
            ("Gyroscope.csv", Sensor("rad/s", row => Cells(Gyro(row), Radians))),
            ("meta/time.csv", "event,experiment time,system time,system time text\nSTART,0,1,2026-06-04 09:00:00.000 UTC+02:00\n"),
        ];
        using var folder = new TempFolder();
        var paths = Array.ConvertAll(files, file => folder.Write($"walk/{file.Name}", file.Text));

        foreach (var read in (Samples[])[Samples.OfBytes(Zip(files)), Samples.Of(folder["walk"])])
        {
            read.AssertIsWalk(hasGyro: true);
            Assert.Equal((new LocalDateTime(2026, 6, 4, 9, 0, 0, 500), Offset.FromHours(2)), (read.Info.Start, read.Info.UtcOffset));
        }

        Assert.Equal(paths.Select(Path.GetFullPath).Order(), RecordingFile.FilesOf(folder["walk"]).Order());
    }

    [Theory]
    [InlineData("ios", "false", true)]
    [InlineData("ios", "true", false)]
    [InlineData("android", "false", false)]
    public void Sensor_Logger_joins_gravity_and_the_gyroscope_by_their_times(string platform, string standardised, bool isNegated)
    {
        static string Sensor(int first, int rows, Func<int, string> cells) => Table(
            "time,seconds_elapsed,x,y,z",
            row => $"{1_780_494_313_000_000_000 + ((first + row) * 10_000_000L)},{Text(1 + ((first + row) / RateHz))},{cells(first + row)}",
            rows);
        using var folder = new TempFolder();
        var path = folder.Write("Accelerometer.csv", Sensor(0, Rows, row => Cells(Acc(row) - Vector3.UnitX, Gravity)));
        folder.Write("Gravity.csv", Sensor(0, Rows, _ => Cells(Vector3.UnitX, Gravity)));
        folder.Write("Gyroscope.csv", Sensor(-7, Rows + 9, row => Cells(Gyro(row), Radians)));
        folder.Write("Metadata.csv", $"platform,standardisation\n{platform},{standardised}\n");

        var read = Samples.Of(folder.Root);

        read.AssertIsWalk(hasGyro: true);
        Assert.Equal(isNegated, read.Info.IsAccelerationNegated);
        Assert.Equal(4, RecordingFile.FilesOf(path).Count);

        folder.Write("Gyroscope.csv", Sensor(0, Rows - 325, row => Cells(Gyro(row), Radians)));
        Assert.Contains("gyroscope is missing for 3 s", Samples.Of(path).Warnings);
    }

    [Theory]
    [InlineData("1560279825.000000")]
    [InlineData("2019-06-11 19:03:45")]
    public void The_E4_is_read_from_its_zip_and_its_folder(string start)
    {
        var text = Table($"{start}, {start}, {start}\n32.0, 32.0, 32.0", row => $"{row % 9},-64,32");
        using var folder = new TempFolder();
        folder.Write("ACC.csv", text);
        var options = new ReadOptions { TimeZone = "Europe/Berlin" };

        Samples[] reads = [Samples.Of(folder.Root, options), Samples.OfBytes(Zip(("ACC.csv", text), ("EDA.csv", "1\n4\n0\n")), options)];

        Assert.All(reads, read => Assert.Equal(
            (new LocalDateTime(2019, 6, 11, 21, 3, 45), 32, new Vector3(0, -1, 0.5f)), (read.Info.Start, read.Info.RateHz, read.Acc[0])));
    }

    [Theory]
    [InlineData("[", "]")]
    [InlineData("{\"items\": [", "]}")]
    public void ResearchKits_device_motion_is_summed_and_has_Apples_sign(string before, string after)
    {
        static string Axes(Vector3 value) => $"{{\"y\":{Text(value.Y)},\"x\":{Text(value.X)},\"z\":{Text(value.Z)}}}";
        var samples = Enumerable.Range(0, Rows).Select(row =>
            $"{{\"attitude\":{Axes(default)},\"timestamp\":{Text(8844 + (row / RateHz))},\"gravity\":{Axes(Vector3.UnitX)},"
            + $"\"rotationRate\":{Axes(Gyro(row) * (float)Radians)},\"userAcceleration\":{Axes(Acc(row) - Vector3.UnitX)}}}");
        var text = before + string.Join(',', samples) + after;

        var read = Samples.OfText(text);

        read.AssertIsWalk(hasGyro: true);
        Assert.Equal(("researchkit-json", true), (read.Info.Format, read.Info.IsAccelerationNegated));
        Samples.AssertRefused(text[..^50], "damaged or cut off");
    }

    private static string InSi(int row) => $"{Cells(Acc(row), Gravity)},{Cells(Gyro(row), Radians)}";
}
