using System.Numerics;
using Footfall.Devices.Tests.Binary;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tests.Apdm;

public class OpalTests
{
    [Theory]
    [InlineData("opal.h5", 2000, 4)]
    [InlineData("opal-packed.h5", 70_000, 4)]
    [InlineData("opal-latest.h5", 70_000, 4)]
    [InlineData("opal-3.h5", 2000, 8)]
    public void Every_version_and_way_of_storing_gives_g_and_degrees_on_the_local_clock(string name, int samples, int hour)
    {
        var found = Decoded.Of(PythonFiles.Path(name), new() { Site = Site.LowerBack });

        found.AssertHolds(samples, Decoded.CountsInG);
        found.AssertTimes(i => i / 128.0 + (i < 1000 ? 0 : 2));
        Assert.InRange((found.GyroDps[^1] - new Vector3(180, 0, -90)).Length(), 0, 0.001);
        Assert.Equal((128, new LocalDateTime(2026, 7, 1, hour, 0), Site.LowerBack), (found.Info.RateHz, found.Info.Start, found.Info.Site));
        Assert.Equal([(7.81, 9.81, PauseCause.Unknown)], found.Pauses);
        Assert.Matches("never been checked on a real file", found.Warnings);
    }

    [Theory]
    [InlineData("right lower leg", Side.Right, true)]
    [InlineData("XI-000011", Side.Left, false)]
    [InlineData("12", Side.Right, true)]
    [InlineData("14", null, true)]
    public void A_sensor_is_chosen_by_its_label_or_its_id(string sensor, Side? side, bool hasGyro)
    {
        var info = RecordingFile.Open(PythonFiles.Path("opal.h5"), new() { Sensor = sensor }).Info;

        Assert.Equal((side, hasGyro), (info.Side, info.HasGyro));
    }

    [Fact]
    public void An_open_choice_is_refused_with_the_candidates_and_inspection_lists_them_all()
    {
        var path = PythonFiles.Path("opal.h5");
        string Refusal(ReadOptions options) => Assert.Throws<BadInputException>(() => RecordingFile.Open(path, options)).Message;

        Assert.Matches("4 sensors.*ReadOptions.Sensor", Refusal(new()));
        Assert.EndsWith("Left Lower Leg, Right Lower Leg.", Refusal(new() { Site = Site.Shank }), StringComparison.Ordinal);
        Assert.Matches("no sensor for \"wrist\"", Refusal(new() { Site = Site.Wrist }));
        Assert.Equal(Side.Left, RecordingFile.Open(path, new() { Site = Site.Shank, Side = Side.Left }).Info.Side);
        Assert.Equal(["14", "Left Lower Leg", "Lumbar", "Right Lower Leg"], Inspection.Of(path).Sensors.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_file_that_is_cut_off_gives_the_chunks_before_the_cut()
    {
        using var folder = new TempFolder();
        var whole = File.ReadAllBytes(PythonFiles.Path("opal-latest.h5"));

        var found = Decoded.Of(folder.Write("cut.h5", whole[..^20_000]), new() { Sensor = "Lumbar" });

        Assert.InRange(found.AccG.Count, 30_000, 69_999);
        found.AssertHolds(found.AccG.Count, Decoded.CountsInG);
        Assert.Matches("cut off", found.Warnings);
    }

    [Fact]
    public void A_file_of_results_is_told_from_a_recording() =>
        Assert.Matches("without Opal signals", Decoded.Refusal(File.ReadAllBytes(PythonFiles.Path("results.h5"))));
}
