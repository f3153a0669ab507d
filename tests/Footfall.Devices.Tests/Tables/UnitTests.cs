using System.Numerics;
using Footfall.Devices.Tables;
using static Footfall.Devices.Tests.Tables.Walk;

namespace Footfall.Devices.Tests.Tables;

public class UnitTests
{
    private const string WithGyro = PlainNames + ",gyr_x,gyr_y,gyr_z";
    private const double Gravity = 9.80665;
    private const double Radians = Math.PI / 180;

    [Theory]
    [InlineData(1, 1, "", "")]
    [InlineData(Gravity, Radians, "", "")]
    [InlineData(Gravity, 1, "", "")]
    [InlineData(1000, Radians, "", "")]
    [InlineData(Gravity, Radians, " (m/s²)", " (rad/s)")]
    [InlineData(Gravity, 1, " [m/s^2]", " [°/s]")]
    [InlineData(1000, 1000, "_mg", "_mdps")]
    public void Units_are_taken_from_the_names_or_else_from_the_numbers(double acc, double gyro, string accUnit, string gyroUnit)
    {
        var names = $"time_s,acc_x{accUnit},acc_y{accUnit},acc_z{accUnit},gyr_x{gyroUnit},gyr_y{gyroUnit},gyr_z{gyroUnit}";

        var read = Samples.OfText(Table(names, row => $"{Time(row)},{Cells(Acc(row), acc)},{Cells(Gyro(row), gyro)}"));

        read.AssertIsWalk(hasGyro: true);
        Assert.Equal(accUnit.Length == 0 && (acc, gyro) != (1, 1), read.Warnings.Contains("was read as"));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(Radians)]
    public void Zeros_and_stillness_at_the_start_do_not_mislead(double gyro)
    {
        var random = new Random(5);
        Vector3 Noise(float size) => size * new Vector3(random.NextSingle(), random.NextSingle(), random.NextSingle());
        var text = Table(WithGyro, row => $"{Time(row)}," + row switch
        {
            < 20_000 => "0,0,0,0,0,0",
            < 45_000 => $"{Cells(Vector3.UnitZ + Noise(0.05f), Gravity)},{Cells(Noise(0.05f), gyro)}",
            _ => $"{Cells(Acc(row), Gravity)},{Cells(Gyro(row), gyro)}",
        }, 47_000);

        var read = Samples.OfText(text);

        Assert.InRange((read.Acc[^1] - Acc(46_999)).Length() + (read.Gyro[^1] - Gyro(46_999)).Length(), 0, 0.01);
    }

    [Fact]
    public void The_option_settles_the_units()
    {
        var text = Table(WithGyro, row => $"{Row(row)},{Cells(Gyro(row), Radians)}");

        Assert.Equal(Gyro(5).X * Radians, Samples.OfText(text, new() { Units = "g, deg/s" }).Gyro[5].X, 1e-4);
        Samples.AssertRefused(text, "Give ReadOptions.Units g", new() { Units = "m/s2" });
        Assert.Contains("not a unit", Assert.Throws<BadInputException>(() => Samples.OfText(text, new() { Units = "furlongs" })).Message);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(Gravity)]
    public void Acceleration_without_gravity_is_refused_even_when_it_is_about_1(double scale) =>
        Samples.AssertRefused(
            Table(PlainNames, row => $"{Time(row)},{Cells(Acc(row) - new Vector3(0.98f, 0, -0.1f), scale)}"), "gravity already removed");

    [Theory]
    [InlineData(1)]
    [InlineData(Gravity)]
    [InlineData(1000)]
    public void An_arm_that_waves_without_rest_is_read_but_not_with_its_gravity_removed(double scale)
    {
        static float Angle(int row) => 1.9f * MathF.Sin(2 * MathF.PI * row / 100);
        static Vector3 Down(int row) => new(MathF.Sin(Angle(row)), MathF.Cos(Angle(row)), 0);
        static Vector3 Swing(int row) => new(0.2f * Angle(row), 0, 0.6f * Angle(row));

        var read = Samples.OfText(Table(PlainNames, row => $"{Time(row)},{Cells(Down(row) + Swing(row), scale)}"));

        Assert.InRange((read.Acc[20] - Down(20) - Swing(20)).Length(), 0, 0.001);
        Assert.Throws<BadInputException>(() => Samples.OfText(Table(PlainNames, row => $"{Time(row)},{Cells(1.5f * Swing(row), scale)}")));
    }

    [Theory]
    [InlineData(1, 8, 0)]
    [InlineData(1, 8, 600)]
    [InlineData(1, -16, 0)]
    [InlineData(1, 5.3, 600)]
    [InlineData(Gravity, 8, 0)]
    [InlineData(1000, 4, 0)]
    public void A_stuck_axis_does_not_decide_the_unit(double scale, double stuckG, int fromRow)
    {
        var text = Table(
            PlainNames, row => $"{Time(row)},{Cells(row < fromRow ? Acc(row) : Acc(row) with { Y = (float)stuckG }, scale)}", 3000);

        Assert.Equal(Acc(2000).X, Samples.OfText(text).Acc[2000].X, 0.001);
    }

    [Theory]
    [InlineData("acc_x,acc_y,acc_z", null)]
    [InlineData("acc_x,acc_y,acc_z", "g")]
    [InlineData("acc_x (m/s2),acc_y (m/s2),acc_z (m/s2)", null)]
    [InlineData("linear_acc_x,linear_acc_y,linear_acc_z", "g")]
    public void A_gravity_free_walk_that_averages_1_is_refused_without_advice_to_call_it_g(string names, string? units)
    {
        var text = Table($"time_s,{names}", row => $"{Time(row)},{Cells((Acc(row) - new Vector3(0.94f, 0, -0.1f)) * 25)}");

        var message = Assert.Throws<BadInputException>(() => Samples.OfText(text, new() { Units = units })).Message;

        Assert.Contains("gravity already removed", message);
        Assert.DoesNotContain("ReadOptions.Units", message);
    }

    [Theory]
    [InlineData("body_acc_x,body_acc_y,body_acc_z,total_acc_x,total_acc_y,total_acc_z")]
    [InlineData("acc_x,acc_y,acc_z,total_acc_x,total_acc_y,total_acc_z")]
    [InlineData("accelerationX,accelerationY,accelerationZ,accWithGravityX,accWithGravityY,accWithGravityZ")]
    [InlineData("lin_acc_x,lin_acc_y,lin_acc_z,thigh_x,thigh_y,thigh_z")]
    [InlineData("ax,ay,az,gFx,gFy,gFz")]
    public void Gravity_free_columns_beside_good_ones_are_passed_over(string names) =>
        Samples.OfText(Table($"time_s,{names}", row => $"{Time(row)},{Cells(Acc(row) - Vector3.UnitX, Gravity)},{Cells(Acc(row))}"))
            .AssertIsWalk();

    [Theory]
    [InlineData(120, -80, 30, 0.1)]
    [InlineData(2.1, -1.4, 0.5, 0.002)]
    [InlineData(0.99, 0, -0.1, 0.001)]
    [InlineData(9.7, 0, -1, 0.01)]
    public void Angles_or_gravity_in_a_gyroscopes_place_are_left_out_with_a_warning(float x, float y, float z, float sway)
    {
        var read = Samples.OfText(Table(WithGyro, row => $"{Row(row)},{Cells(new Vector3(x, y, z) + (sway * Gyro(row)))}"));

        read.AssertIsWalk();
        Assert.Contains("gyroscope's place were left out", read.Warnings);
    }

    [Fact]
    public void Steady_turning_about_the_vertical_is_a_gyroscopes() =>
        Assert.True(Samples.OfText(Table(WithGyro, row => $"{Row(row)},{Cells(new Vector3(98, 0, -10) + Gyro(row))}")).Info.HasGyro);

    [Fact]
    public void A_gyroscope_under_another_name_is_used_if_it_can_only_be_this_sensors_and_else_is_mentioned()
    {
        static Samples Read(string acc, string gyro) => Samples.OfText(Table(
            $"time_s,{acc}x,{acc}y,{acc}z,{gyro}x,{gyro}y,{gyro}z", row => $"{Row(row)},{Cells(Gyro(row))}"));

        Read("acc_wide_", "gyro_").AssertIsWalk(hasGyro: true);
        Assert.Contains("The gyroscope \"thigh\" was not used", Read("acc_", "thigh_gyro_").Warnings);
    }

    [Fact]
    public void Real_waving_is_read_in_g()
    {
        var paths = Directory.GetFiles(SharedData.Path("corpus/smartfall-wrist"), "*-wave-*.csv.gz");

        Assert.NotEmpty(paths);
        Assert.All(paths, path => Assert.Equal(1, ((TableSource)RecordingFile.Open(path)).Layout.AccUnitG));
    }

    [Fact]
    public void Gravity_in_columns_of_its_own_is_added_back() =>
        Samples.OfText(Table("time_s,lin_acc_x,lin_acc_y,lin_acc_z,gravity_x,gravity_y,gravity_z", row =>
            $"{Time(row)},{Cells(Acc(row) - Vector3.UnitX)},1,0,0"))
            .AssertIsWalk();

    [Theory]
    [InlineData(256)]
    [InlineData(4096)]
    public void Sensor_counts_are_refused(double perG) =>
        Samples.AssertRefused(Table(PlainNames, row => $"{Time(row)},{Cells(Acc(row), perG)}"), "counts");

    [Fact]
    public void Real_recordings_are_found_to_be_in_g_and_degrees_and_in_radians_once_converted()
    {
        var missed = new List<string>();
        var paths = Directory.GetFiles(SharedData.Path("corpus"), "*.csv.gz", SearchOption.AllDirectories).Order(StringComparer.Ordinal);
        foreach (var path in paths.Where((_, i) => i % 20 == 0))
        {
            var source = (TableSource)RecordingFile.Open(path);
            Assert.True(source.Layout is { AccUnitG: 1, GyroUnitDps: 1 } && source.Warnings.All(IsOfBrokenGyroscope), path);
            if (source.Info.HasGyro && !SuggestsRadians(source))
            {
                missed.Add(path);
            }
        }

        Assert.Empty(missed);
    }

    /// <summary>One real gyroscope reads a steady -180 deg/s.</summary>
    private static bool IsOfBrokenGyroscope(string warning) => warning.Contains("steady rotation", StringComparison.Ordinal);

    private static bool SuggestsRadians(TableSource source)
    {
        var evidence = new UnitEvidence(source.Layout with { GyroUnitDps = null });
        foreach (var timed in new TableReader(source.Table, source.Layout, null).Read(new()).TakeWhile(_ => !evidence.IsEnough))
        {
            foreach (var axis in timed.Rows.Values[3..6])
            {
                var values = axis.AsSpan(timed.First, timed.TimesS.Length);
                System.Numerics.Tensors.TensorPrimitives.Multiply(values, (float)Radians, values);
            }

            evidence.Add(timed, source.Info.RateHz);
        }

        return evidence.Rotation.SuggestsRadians;
    }
}
