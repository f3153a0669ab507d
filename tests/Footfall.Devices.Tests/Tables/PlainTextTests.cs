using System.Text;
using static Footfall.Devices.Tests.Tables.Walk;

namespace Footfall.Devices.Tests.Tables;

public class PlainTextTests
{
    private static readonly Dictionary<string, Func<string, string>> Savings = new()
    {
        ["as it is"] = text => text,
        ["Windows line ends"] = text => text.Replace("\n", "\r\n"),
        ["old Mac line ends"] = text => text.Replace('\n', '\r'),
        ["no last line end"] = text => text.TrimEnd(),
        ["blank rows"] = text => text.Replace("\n5", "\n\n,,,\n  \n5") + "\n,,,\n",
        ["semicolons and decimal commas"] = text => text.Replace(',', ';').Replace('.', ','),
        ["tabs and decimal commas"] = text => text.Replace(',', '\t').Replace('.', ','),
        ["notes with commas above semicolons"] = text => "a, b, c\nd, e, f\ng, h, i\nj, k, l\n" + text.Replace(',', ';').Replace('.', ','),
        ["bars"] = text => text.Replace(',', '|'),
        ["spaces"] = text => "# " + text.Replace(",", "  "),
        ["spaces after separators"] = text => text.Replace(",", ", "),
        ["trailing separators"] = text => text.Replace("\n", ",\n"),
        ["a sep line"] = text => "sep=;\n" + text.Replace(',', ';'),
        ["quoted decimal commas"] = text =>
            $"\"{text.TrimEnd().Replace(",", "\"|\"").Replace("\n", "\"\n\"").Replace('.', ',').Replace('|', ',')}\"\n",
        ["a title"] = text => "Walk 3, left corridor\nExported,2026-03-02\n\n" + text,
        ["a row of units"] = text => text.Replace(PlainNames, "time,acc_x,acc_y,acc_z\n[s],[g],[g],[g]"),
        ["typographic minus"] = text => text.Replace('-', '\u2212'),
        ["exponents"] = _ => Table(
            PlainNames, row => $"{Text(row / RateHz, "E6")},{Text(Acc(row).X, "e6")},{Text(Acc(row).Y, "E6")},{Text(Acc(row).Z, "E6")}"),
        ["other order and columns"] = _ => Table("note,acc_z,lux,acc_y,acc_x,time_s,max", row =>
            $"\"a, b\",{Text(Acc(row).Z)},3,{Text(Acc(row).Y)},{Text(Acc(row).X)},{Time(row)},x"),
        ["row numbers from R"] = _ => Table(PlainNames, row => $"\"{row + 1}\",{Row(row)}"),
        ["no names"] = text => text[(PlainNames.Length + 1)..],
        ["the header again"] = text => text.Replace("\n5.00,", $"\n{PlainNames}\n5.00,"),
        ["a row of totals"] = text => text + "Total,980,0,-100\n",
    };

    public static TheoryData<string> SavingNames => [.. Savings.Keys];

    [Theory]
    [MemberData(nameof(SavingNames))]
    public void A_table_reads_the_same_however_it_was_saved(string saving) => Samples.OfText(Savings[saving](Clean())).AssertIsWalk();

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(12000, false)]
    [InlineData(12001, true)]
    [InlineData(12001, false)]
    [InlineData(1252, false)]
    [InlineData(1251, false)]
    [InlineData(932, false)]
    public void A_table_reads_the_same_in_any_encoding(int codePage, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes =
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("Gehstrecke für Проба 歩行\r\n" + Clean().Replace("\n", "\r\n"))];

        Samples.OfBytes(bytes).AssertIsWalk();
    }

    [Theory]
    [InlineData("TIME_S,ACC_X,ACC_Y,ACC_Z")]
    [InlineData("Time (s),Acceleration x (g),Acceleration y (g),Acceleration z (g)")]
    [InlineData("t,ax,ay,az")]
    [InlineData("Timestamp,X,Y,Z")]
    [InlineData("seconds,AccelX,AccelY,AccelZ")]
    [InlineData("time,x-axis (g),y-axis (g),z-axis (g)")]
    [InlineData("time,xacc,yacc,zacc")]
    [InlineData("time,acc_is,acc_ml,acc_pa")]
    [InlineData("time,Acc.1,Acc.2,Acc.3")]
    [InlineData("time,linear_acceleration.x,linear_acceleration.y,linear_acceleration.z")]
    public void Columns_are_found_by_their_usual_names(string names) => Samples.OfText(Table(names, Row)).AssertIsWalk();

    [Fact]
    public void A_row_of_groups_tells_one_x_from_another() =>
        Samples.OfText(Table(",Gyroscope,,,Accelerometer,,\nTime,X,Y,Z,X,Y,Z", row => $"{Time(row)},{Cells(Gyro(row))},{Cells(Acc(row))}"))
            .AssertIsWalk(hasGyro: true);

    [Fact]
    public void A_decimal_comma_is_read_after_thousands_of_zeros()
    {
        var text = Table(PlainNames, row => row < 3000 ? $"{row * 10},0,0,0" : $"{row * 10},{Cells(Acc(row))}", 4000);

        var read = Samples.OfText(text.Replace("time_s", "time_ms").Replace(',', ';').Replace('.', ','));

        Assert.Equal((4000, default, Acc(3999)), (read.Acc.Count, read.Acc[0], read.Acc[^1]));
    }

    [Theory]
    [InlineData("\u22121.006")]
    [InlineData("\u22121,006")]
    [InlineData("-1,006")]
    [InlineData("\uFF0D\uFF11\uFF0E\uFF10\uFF10\uFF16")]
    public void Three_decimals_are_never_taken_for_thousands(string cell)
    {
        var read = Samples.OfText(Table("time;x;y;z", row => $"{Text(1 + (row / RateHz), "F3").Replace('.', ',')};{cell};0;0"));

        Assert.Equal((RateHz, -1.006f, ""), (read.Info.RateHz, read.Acc[0].X, read.Warnings));
    }

    [Fact]
    public void Totals_are_left_out_even_when_their_label_is_in_an_unused_column() =>
        Samples.OfText(Table("note," + PlainNames, row => "," + Row(row)) + "Total,10,1,0,0\n").AssertIsWalk();

    [Fact]
    public void A_long_file_keeps_its_order_and_its_line_numbers()
    {
        const int Many = 120_000;

        var read = Samples.OfText(Clean(Many).Replace("\n", "\r\n") + "The end\r\n");

        read.AssertIsWalk(Many);
        Assert.Contains($"line {Many + 2} has \"The end\"", read.Warnings);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(8)]
    [InlineData(20)]
    public void A_last_row_that_is_cut_off_is_left_out(int lostBytes)
    {
        var read = Samples.OfText(Clean()[..^lostBytes]);

        read.AssertIsWalk(Rows - 1);
        Assert.Contains("cut off", read.Warnings);
    }

    [Fact]
    public void A_cut_off_gzip_gives_its_sound_part_and_a_warning()
    {
        var packed = Gzip(Clean(20_000));
        var (whole, cut) = (Samples.OfBytes(packed), Samples.OfBytes(packed[..(packed.Length / 2)]));

        whole.AssertIsWalk(20_000);
        Assert.Empty(whole.Warnings);
        Assert.InRange(cut.Acc.Count, 5000, 15_000);
        cut.AssertIsWalk(cut.Acc.Count);
        Assert.Contains("cut off", cut.Warnings);
    }

    [Fact]
    public void A_gzip_of_two_members_is_whole()
    {
        var read = Samples.OfBytes([.. Gzip(Clean()[..9001]), .. Gzip(Clean()[9001..])]);

        read.AssertIsWalk();
        Assert.Empty(read.Warnings);
    }

    [Theory]
    [InlineData("")]
    [InlineData("NaN")]
    [InlineData("n/a")]
    [InlineData("-9999")]
    [InlineData("Infinity")]
    [InlineData("about 1")]
    public void A_row_without_a_value_leaves_a_gap_with_or_without_stamps(string cell)
    {
        string Values(int row) => row == 500 ? $"1,{cell},0" : Cells(Acc(row));
        List<double> expectedS = [.. Enumerable.Range(0, Rows).Where(row => row != 500).Select(row => row / RateHz)];

        var stamped = Samples.OfText(Table(PlainNames, row => $"{Time(row)},{Values(row)}"));

        stamped.AssertTimes(expectedS, 1e-9);
        Assert.Contains("1 row lacks a value", stamped.Warnings);
        Samples.OfText(Table("x,y,z", Values), new() { RateHz = RateHz }).AssertTimes(expectedS, 1e-9);
    }

    [Fact]
    public void Empty_gyroscope_columns_do_not_cost_the_acceleration() =>
        Samples.OfText(Table(PlainNames + ",gyr_x,gyr_y,gyr_z", row => Row(row) + ",,,")).AssertIsWalk();

    [Fact]
    public void One_of_several_sensors_is_chosen_by_name_or_by_site()
    {
        var text = Table("time_s,thigh_x,thigh_y,thigh_z,back_x,back_y,back_z", row => $"{Time(row)},0,0,1,{Cells(Acc(row))}");

        Samples.AssertRefused(text, "ReadOptions.Sensor: thigh, back");
        Samples.OfText(text, new() { Sensor = "Back" }).AssertIsWalk();
        Samples.OfText(text, new() { Site = Site.LowerBack }).AssertIsWalk();
    }

    [Fact]
    public void One_of_several_worksheets_is_chosen_by_name()
    {
        var two = Workbook(("Notes", "Walked well,yes"), ("Before", Clean(300)), ("After", Clean()));

        Assert.Contains("ReadOptions.Trial: Before, After", Assert.Throws<BadInputException>(() => Samples.OfBytes(two)).Message);
        Samples.OfBytes(two, new() { Trial = "after" }).AssertIsWalk();
        Assert.Equal("plain-excel", Samples.OfBytes(Workbook(("Notes", "a,b"), ("Data", "Title\n\n" + Clean()))).Info.Format);
    }

    [Fact]
    public void A_zip_of_one_table_is_that_table() =>
        Samples.OfBytes(Zip(("__MACOSX/._walk.csv", "x"), ("data/walk.csv", Clean()))).AssertIsWalk();

    [Theory]
    [InlineData("file,site\na.cwa,thigh\n", "manifest")]
    [InlineData("Date,Time,Axis1,Axis2,Axis3,Steps\n2026-03-02,10:00,5,7,9,0\n", "activity counts")]
    [InlineData("subject,age\nP1,54\n", "no columns of acceleration")]
    [InlineData("time_s,acc_x,acc_y\n0,1,0\n0.01,1,0\n", "none for the z axis")]
    [InlineData("time_s,gyr_x,gyr_y,gyr_z\n0,1,0,0\n0.01,1,0,0\n", "no columns of acceleration")]
    [InlineData("time_s,acc_x,acc_y,acc_z\n", "no rows")]
    [InlineData("time_s,acc_x,acc_y,acc_z\n0,1,0,0\n", "single row")]
    [InlineData("acc_x,acc_y,acc_z\n1,0,0\n1,0,0\n", "ReadOptions.RateHz")]
    [InlineData("time_s,sensor,x,y,z\n0,a,1,0,0\n0,b,1,0,0\n0.01,a,1,0,0\n", "several sensors")]
    public void What_is_no_recording_is_refused_with_its_cause(string text, string cause) => Samples.AssertRefused(text, cause);

    [Fact]
    public void Decimal_commas_among_separating_commas_are_refused()
    {
        Samples.AssertRefused(Clean().Replace('.', ','), "decimal mark");
        Samples.AssertRefused(
            Table("x,y,z", row => row < 500 ? "0,0,0" : Cells(Acc(row)).Replace('.', ',')), "line 502", new() { RateHz = 100 });
    }

    [Fact]
    public void An_endless_line_is_refused() => Samples.AssertRefused(Clean() + new string('7', 2 * Limits.MaxLineBytes), "line longer");

    [Theory]
    [InlineData("time_s,acc_x,acc_y,acc_z\n0,1,0,0\n", true)]
    [InlineData("file,site\na.cwa,thigh\n", false)]
    [InlineData("recording,steps,sway_rms_ml_g,sway_rms_ap_g,acc_rms_v_g,acc_rms_ml_g,acc_rms_ap_g\na,5,1,1,1,1,1\n", false)]
    [InlineData("kind,start_s,end_s,side,value\nwalking,1,2,,3\n", false)]
    public void A_recording_is_told_from_other_tables_by_its_first_lines(string text, bool isRecording)
    {
        using var folder = new TempFolder();

        Assert.Equal(isRecording, RecordingFile.Recognises(FileProbe.Of(folder.Write("a.csv", text))));
    }
}
