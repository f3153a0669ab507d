using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Validation;
using Footfall.Studies.Manifests;
using static Footfall.Statistics.Tests.Validation.ValidationFolder;

namespace Footfall.Statistics.Tests.Validation;

public sealed class AlignmentTests : IDisposable
{
    private readonly ValidationFolder study = new();

    public void Dispose() => study.Dispose();

    [Fact]
    public void An_offset_is_added_to_the_references_times()
    {
        study.Reference("a.ref.csv", Landings("", 1, 2, 3));
        study.Result("a", Landings("", 11.5, 12.5, 13.5));

        Assert.Equal(0, Figure(new(study.Options), "initial_contact", Statistic.F1));
        Assert.Equal(0, Figure(new(study.Options with { OffsetS = 10.5 }), "initial_contact", Statistic.MedianError));
    }

    [Theory]
    [InlineData(true, 7.32)]
    [InlineData(false, -3.456)]
    public void Two_devices_at_other_rates_and_angles_are_lined_up_through_a_manifest(bool bothHaveGyroscopes, double offsetS)
    {
        Signal("ours.csv", rateHz: 50, fromS: 0, withGyroscope: true, axis: 0);
        Signal("theirs.csv", rateHz: 128, fromS: offsetS, bothHaveGyroscopes, axis: 2);
        study.Reference("mat.csv", Landings("", 20 - offsetS, 21 - offsetS));
        study.Result("ours", Landings("", 20, 21));
        var manifest = study.Files.Write(
            "manifest.csv", "file,site,reference,reference_signal\nours.csv,lower-back,references\\mat.csv,theirs.csv");

        var validation = new StudyValidation(study.Options with { ReferencePath = manifest, Manifest = ReferenceManifest.Read(manifest) });

        var alignment = validation.Cards.Single().Alignment;
        Assert.Equal(bothHaveGyroscopes ? AlignedBy.Gyroscope : AlignedBy.Acceleration, alignment.By);
        Assert.Equal(offsetS, alignment.OffsetS, 0.003);
        Assert.Equal(0, Figure(validation, "initial_contact", Statistic.MedianError)!.Value, 0.003);
    }

    [Fact]
    public void Daily_totals_count_the_time_that_both_devices_were_worn()
    {
        // The activPAL starts at 21:00 on 1 January 2024 and ours at 22:00. Ours is off the body from 01:00 to 02:00.
        (double StartS, double DurationS, int Code)[] events =
            [(0, 2, 2), (2, 7198, 0), (7200, 2, 2), (7202, 2, 2), (7204, 7796, 1), (15_000, 2, 2), (15_002, 4998, 0), (20_000, 2, 2),
                (20_002, 1598, 0)];
        var rows = events.Select(row => $"{45292.875 + row.StartS / 86_400},{row.StartS * 10},{row.DurationS},{row.Code},1");
        study.Files.Write(
            "references/a-AP123456 1Jan24 Events.csv",
            $"Time,DataCount (samples),Interval (s),ActivityCode,CumulativeStepCount\n{string.Join('\n', rows)}");
        study.Result(
            "a",
            ["walking,7190,7210,,10", "non_wear,10800,14400,,", "walking,20000,20010,,99"],
            "thigh",
            start: "2024-01-01T22:00:00.000",
            endS: 25_000);

        var card = new StudyValidation(study.Options).Cards.Single();

        Assert.Equal(new(AlignedBy.Clocks, -3600), card.Alignment);
        Assert.Equal(
            [new("day_steps", Grain.Day, 4, 5, "2024-01-01"), new("day_steps", Grain.Day, 2, 5, "2024-01-02")],
            card.Pairs.Where(pair => pair.Outcome == "day_steps"));
        Assert.Equal([(4, 5), (2, 5)], card.Views.Where(view => view.Date != "").Select(view => (view.TrueSteps[^1], view.FoundSteps[^1])));
    }

    [Fact]
    public void A_Fitbit_is_compared_only_in_the_minutes_with_a_heart_rate()
    {
        foreach (var kind in new[] { "heart", "steps" })
        {
            File.Copy(
                SharedData.Path($"devices/fitbit-json/api_{kind}_2017-08-02.json"),
                study.Files.Write($"references/a/{kind}.json", ""),
                overwrite: true);
        }

        study.Result("a", ["walking,0,86400,,1440"], "wrist", start: "2017-08-02T00:00:00.000", endS: 86_400);

        var day = new StudyValidation(study.Options).Cards.Single().Pairs.Single(pair => pair.Grain == Grain.Day);

        // One step a minute, so Footfall's total is the Fitbit's minutes of wear.
        Assert.Equal((7783, 1270), (day.Reference, Math.Round(day.Measured!.Value)));
    }

    [Fact]
    public void A_reference_with_its_own_clock_needs_ours_or_an_offset()
    {
        study.Result("a", []);
        var options = study.Options with { ReferencePath = SharedData.Path("devices/activpal-events/Test1-EventsEx.csv") };

        Assert.Contains("--offset-s", Assert.Throws<BadInputException>(() => new StudyValidation(options)).Message);
    }

    [Fact]
    public void Results_agree_perfectly_with_themselves()
    {
        study.Result("a", [.. Landings("left", 1, 2, 3), "walking,1,3,,4", "turning,5,7,,90"], start: "2024-01-01T22:00:00.000");

        var rows = new StudyValidation(study.Options with { ReferencePath = study.Options.ResultsPath }).Rows.ToList();

        Assert.Equal([1, 1, 1, 1, 1], rows.Where(row => row.Analysis == Statistic.F1).Select(row => row.Result.Estimate));
        Assert.Equal([0, 0, 0], rows.Where(row => row.Analysis == Statistic.Mape).Select(row => row.Result.Estimate));
    }

    private void Signal(string name, double rateHz, double fromS, bool withGyroscope, int axis)
    {
        var rows = Enumerable.Range(0, (int)(40 * rateHz)).Select(i =>
        {
            var timeS = fromS + i / rateHz;
            var movement = Math.Sin(6 * timeS) + 0.5 * Math.Sin(0.15 * timeS * timeS);
            var (acc, gyro) = (new double[3], new double[withGyroscope ? 3 : 0]);
            acc[axis] = 1 + 0.2 * movement;
            gyro.AsSpan(0, withGyroscope ? axis + 1 : 0).Fill(80 * movement);
            return string.Join(',', [i / rateHz, .. acc, .. gyro]);
        });
        study.Files.Write(name, string.Join('\n', rows.Prepend($"time_s,acc_x,acc_y,acc_z{(withGyroscope ? ",gyr_x,gyr_y,gyr_z" : "")}")));
    }
}
