using System.Globalization;
using Footfall.Devices.Tables;
using Footfall.Simulation;
using NodaTime;

namespace Footfall.Studies.Tests.Diaries;

/// <summary>A person walks for 40 s at 100 steps a minute before 11:00, and for 6 s at 120 after it.</summary>
public sealed class DiaryStudyTests : IDisposable
{
    private readonly SmallStudy study = new();

    public DiaryStudyTests()
    {
        var script = new Script().Stand(10).Walk(40, new() { CadenceSpm = 100 }).Stand(20).Walk(6, new() { CadenceSpm = 120 }).Stand(10);
        var wearer = new Simulator(Site.Shank) { RateHz = 50, Start = new LocalDateTime(2025, 3, 3, 10, 59) };
        using var stream = File.Create(study["day.csv"]);
        PlainWriter.Write(wearer.Stream(script), stream, PlainFormat.Csv, keepsClock: true);
    }

    [Fact]
    public void Each_hour_state_and_bout_has_its_own_walk_and_its_time_on_the_clock()
    {
        study.Write("diary.csv", "subject,state,start,end\np1,off,10:00,11:00\np1,on,11:00,12:00\np9,on,1,2\n");
        study.Write("manifest.csv", "file,subject,site,method,state,states\nday.csv,p1,shank,default,Ohio,diary.csv\n");
        var warnings = study.Run().Warnings;

        Assert.All(["day/hours", "day/states", "states", "day/bouts"], table => Assert.Equal(
            [100, 120], study.Rows($"out/{table}.csv").Select(row => Number(row["cadence_spm"])), (a, b) => Math.Abs(a - b) < 4));
        Assert.Equal(["2025-03-03 10 1", "2025-03-03 11 1"], Cells("day/hours", "date", "hour", "day"));
        Assert.Equal(["day off p1 Ohio", "day on p1 Ohio"], Cells("states", "recording", "state", "subject", "manifest_state"));
        Assert.All(study.Rows("out/day/bouts.csv"), bout => Assert.Equal(
            new DateTime(2025, 3, 3, 10, 59, 0).AddSeconds(Math.Floor(Number(bout["start_s"]))), DateTime.Parse(bout["start_time"], null)));
        Assert.StartsWith("diary.csv, line 4, belongs to no recording", Assert.Single(warnings));
    }

    [Fact]
    public void A_diary_of_another_day_gets_a_warning_and_no_steps()
    {
        study.Write("diary.csv", "state,start,end\non,2025-03-04 10:00,2025-03-04 12:00\n");
        study.Write("manifest.csv", "file,site,states\nday.csv,shank,diary.csv\n");

        Assert.Contains("No time in the diary of states falls within the recording", study.Run().Rows[0].Message);
        Assert.Equal(["on 0 "], Cells("day/states", "state", "wear_min", "steps"));
    }

    [Fact]
    public void A_sheet_that_the_whole_study_needs_and_that_lacks_a_column_is_refused_before_anything_is_written()
    {
        study.Write("sheet.csv", "test,start\nwalk,1\n");
        study.Write("manifest.csv", "file,site,marks\nday.csv,shank,sheet.csv\na.csv,thigh,sheet.csv\n");

        Assert.Contains("no column \"end\"", Assert.Throws<BadInputException>(() => study.Run()).Message);
        Assert.False(Directory.Exists(study["out"]));
    }

    [Fact]
    public void A_study_s_own_column_named_like_a_diary_passes_through()
    {
        study.Write("manifest.csv", "file,site,marks,status\na.csv,thigh,7.5,enrolled\n");
        study.Run();

        Assert.Equal(["ok 7.5"], Cells("outcomes", "status", "marks"));
        Assert.DoesNotContain(study.Read().Warnings, warning => warning.Contains("Did you mean", StringComparison.Ordinal));
    }

    [Fact]
    public void Each_mark_is_a_trial_also_when_the_table_is_gathered_again()
    {
        study.Write("sheet.csv", "test,start,end,condition\nwalk,11:00:03,11:00:25,fast\nwalk,10:59:02,10:59:58,usual\n");
        study.Write("manifest.csv", "file,site,method,marks,age\nday.csv,shank,default,sheet.csv,61\n");
        study.Run();
        File.Delete(study["out/trials.csv"]);

        Assert.Equal(1, study.Run().AlreadyDone);
        var trials = study.Rows("out/trials.csv");
        Assert.Equal(
            ["day 1 walk usual 61", "day 2 walk fast 61"], Cells("trials", "recording", "trial_number", "test", "condition", "age"));
        Assert.Equal([10, 70], trials.Select(trial => Number(trial["start_s"])), (a, b) => Math.Abs(a - b) < 1.5);
        Assert.Equal(["visit"], Cells("outcomes", "test"));
    }

    public void Dispose() => study.Dispose();

    private static double Number(string cell) => double.Parse(cell, CultureInfo.InvariantCulture);

    private IEnumerable<string> Cells(string table, params string[] columns) =>
        study.Rows($"out/{table}.csv").Select(row => string.Join(' ', columns.Select(column => row[column])));
}
