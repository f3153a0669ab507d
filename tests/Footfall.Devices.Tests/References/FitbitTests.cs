using Footfall.Devices.References;
using NodaTime;

namespace Footfall.Devices.Tests.References;

public sealed class FitbitTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Theory]
    [InlineData("export_steps-1995-06-23.json", 607)]
    [InlineData("api_steps_2017-08-02.json", 7796)]
    public void A_real_file_gives_its_days_steps_and_no_wear(string file, int steps)
    {
        var day = ReferenceFile.Open(SharedData.Path($"devices/fitbit-json/{file}")).Days().Single();

        Assert.Equal((steps, null, null), (day.Steps, day.WearMin, day.WalkingMin));
    }

    [Fact]
    public void A_folder_joins_steps_with_the_minutes_that_have_a_heart_rate()
    {
        Write("steps-1.json", ("03/02/26 10:00:00", "\"10\""), ("03/02/26 10:01:00", "\"20\""), ("03/04/26 10:00:00", "\"5\""));
        Write("steps-2.json", ("03/04/26 10:00:00", "\"5\""));
        Write("calories-1.json", ("03/02/26 10:02:00", "\"1.2\""));
        Write(
            "heart_rate-1.json",
            ("03/02/26 10:01:05", "{\"bpm\":70}"), ("03/02/26 10:01:55", "{\"bpm\":71}"), ("03/02/26 10:03:00", "{\"bpm\":0}"));

        var reference = ReferenceFile.Open(folder.Root, new() { TimesAreUtc = false });

        Assert.Equal([(30, 1), (null, 0), (5, 0)], reference.Days().Select(day => (day.Steps, day.WearMin)));
        Assert.Equal(20, reference.Days(within: reference.Worn)[0].Steps);
        Assert.Equal(
            [(new LocalDateTime(2026, 3, 2, 10, 1), new LocalDateTime(2026, 3, 2, 10, 2))], WearFile.Read(folder.Root, "any").Worn);
        Assert.Empty(reference.Warnings);
    }

    [Fact]
    public void Times_in_UTC_go_to_the_local_day_and_unsaid_they_get_a_warning()
    {
        var path = Write("steps.json", ("03/28/26 23:30:00", "\"1\""), ("03/29/26 22:59:00", "\"2\""), ("03/29/26 23:00:00", "\"4\""));

        var days = ReferenceFile.Open(path, new() { TimesAreUtc = true, TimeZone = "Europe/London" }).Days();

        Assert.Equal([(1, 24), (2, 23), (4, 24)], days.Select(day => (day.Steps, day.Span.DurationS / 3600)));
        Assert.Matches("UTC", ReferenceFile.Open(path).Warnings.Single());
        Assert.Matches(
            "ReferenceOptions.TimeZone",
            Assert.Throws<BadInputException>(() => ReferenceFile.Open(path, new() { TimesAreUtc = true })).Message);
    }

    [Fact]
    public void A_days_total_counts_only_where_its_minutes_are_missing()
    {
        folder.Write(
            "days.json", """{"activities-steps":[{"dateTime":"2026-03-02","value":"900"},{"dateTime":"2026-03-03","value":"800"}]}""");
        Write("steps.json", ("03/02/26 10:00:00", "\"10\""));

        Assert.Equal([10, 800], ReferenceFile.Open(folder.Root).Days().Select(day => day.Steps));
    }

    public void Dispose() => folder.Dispose();

    private string Write(string name, params (string Time, string Value)[] entries) =>
        folder.Write(
            name, $"[{string.Join(',', entries.Select(entry => $$"""{ "dateTime" : "{{entry.Time}}", "value" : {{entry.Value}} }"""))}]");
}
