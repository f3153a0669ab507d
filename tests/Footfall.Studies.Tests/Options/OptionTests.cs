using System.Numerics;
using Footfall.Studies.Options;

namespace Footfall.Studies.Tests.Options;

public class OptionTests
{
    [Theory]
    [InlineData("site", "Lower Back", "lower-back")]
    [InlineData("side", "R", "right")]
    [InlineData("test", "Timed Up & Go", "tug")]
    [InlineData("test", "10 m walk", "10mwt")]
    [InlineData("test", "2MWT", "2mwt")]
    [InlineData("method", "Lozano 2024", "lozano2024")]
    [InlineData("height_m", "1,75", "1.75")]
    [InlineData("height_m", "1,750", "1.75")]
    [InlineData("height_m", "1.80 m", "1.8")]
    [InlineData("from_s", "1.500", "1.5")]
    [InlineData("rate_hz", "85,7Hz", "85.7")]
    [InlineData("up_axis", "X", "+x")]
    [InlineData("up_axis", "'-z", "-z")]
    [InlineData("up_axis", "y\u2212", "-y")]
    [InlineData("time_zone", "europe/london", "Europe/London")]
    [InlineData("date_order", "DD/MM/YYYY", "dmy")]
    public void A_value_is_read_as_people_write_it(string column, string text, string proper) =>
        Assert.Equal(proper, Option(column).Tidy(text));

    [Theory]
    [InlineData("site", "thihg", "Did you mean \"thigh\"?")]
    [InlineData("test", "romburg", "Did you mean \"romberg\"?")]
    [InlineData("method", "publishd", "Did you mean \"published\"?")]
    [InlineData("height_m", "175", "write 1.75")]
    [InlineData("height_m", "5.9", "from 0.5 to 2.6 m")]
    [InlineData("height_m", "NaN", "not a number")]
    [InlineData("from_s", "1,500", "could be 1500 or 1.5")]
    [InlineData("from_s", "-1", "not plausible")]
    [InlineData("up_axis", "#NAME?", "write -x as x-")]
    [InlineData("time_zone", "Mars", "Europe/London")]
    [InlineData("units", "furlongs", "m/s2")]
    public void A_wrong_value_is_refused_with_the_remedy(string column, string text, string remedy) =>
        Assert.Contains(remedy, Assert.Throws<BadInputException>(() => Option(column).Tidy(text)).Message);

    [Fact]
    public void Every_option_reaches_the_reader_or_the_analysis()
    {
        var values = With(
            "site=left wrist", "test=tug", "method=keren2021", "height_m=1.8", "sensor_height_m=1.1", "leg_length_m=0.9", "up_axis=-y",
            "forward_axis=z", "distance_m=10", "condition=eyes closed", "from_s=2", "to_s=30", "rate_hz=50", "units=mg",
            "time_zone=Asia/Tokyo", "device_time_zone=Europe/Paris", "date_order=mdy", "sensor=S1", "trial=T2", "fitbit_times=utc",
            "stamp_clock=UTC");
        var analysis = values.ForAnalysis();

        Assert.DoesNotContain(RecordingOption.All, option => option.Kind != ValueKind.File && values[option] is null);
        Assert.Equal(
            analysis with
            {
                Site = Site.Wrist,
                Side = Side.Left,
                Test = ClinicTest.TimedUpAndGo,
                Method = "keren2021",
                HeightM = 1.8,
                SensorHeightM = 1.1,
                LegLengthM = 0.9,
                UpAxis = -Vector3.UnitY,
                ForwardAxis = Vector3.UnitZ,
                DistanceM = 10,
                Condition = "eyes closed",
                FromS = 2,
                ToS = 30,
                TimeZone = "Asia/Tokyo",
                DeviceTimeZone = "Europe/Paris",
            },
            analysis);
        Assert.Equal(
            new()
            {
                Site = Site.Wrist,
                Side = Side.Left,
                RateHz = 50,
                Units = "mg",
                DateOrder = "mdy",
                Sensor = "S1",
                Trial = "T2",
                TimeZone = "Asia/Tokyo",
                StampClock = "utc",
            },
            values.ForReading());
    }

    [Theory]
    [InlineData("from_s=9", "to_s=3")]
    [InlineData("up_axis=x", "forward_axis=-x")]
    [InlineData("height_m=0.9", "leg_length_m=1.4")]
    [InlineData("site=wrist", "method=lozano2024")]
    public void Values_that_contradict_each_other_are_a_fault(string one, string other) => Assert.Single(With(one, other).Contradictions());

    [Fact]
    public void A_site_and_a_side_cannot_name_different_sides() =>
        Assert.Throws<BadInputException>(() => With("site=left thigh", "side=right"));

    private static RecordingOption Option(string column) => RecordingOption.All.Single(option => option.Column == column);

    private static OptionValues With(params string[] pairs) =>
        pairs.Select(pair => pair.Split('=')).Aggregate(OptionValues.None, (values, pair) => values.With(Option(pair[0]), pair[1]));
}
