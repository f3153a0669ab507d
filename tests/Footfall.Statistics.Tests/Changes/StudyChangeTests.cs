using Footfall.Devices.Tables;
using Footfall.Results.Output;
using Footfall.Statistics.Changes;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Tests.Changes;

public sealed class StudyChangeTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("V10", "V2", "V2", false)]
    [InlineData("6", "-1", "-1", false)]
    [InlineData("2025-03-01", "2024-12-01", "2024-12-01", false)]
    [InlineData("Dual task", "Single task", "Single task", false)]
    [InlineData("month 6", "Baseline", "Baseline", false)]
    [InlineData("winter", "summer", "winter", true)]
    public void The_baseline_is_found_by_its_name_and_a_guess_is_called_one(string first, string second, string baseline, bool isGuess)
    {
        var change = Of($"subject,visit,x\na,{first},1\na,{second},2\nb,{first},3\nb,{second},5");

        Assert.Equal(baseline, change.Schedule.Times[change.Schedule.Baseline]);
        Assert.Equal(isGuess, change.Warnings.Any(warning => warning.Contains("give --baseline")));
    }

    [Fact]
    public void Numbered_visits_follow_a_named_baseline_in_their_order() => Assert.Equal(
        ["baseline", "month 6", "month 12"], Of("subject,visit,x\na,month 12,1\na,baseline,2\na,month 6,3").Schedule.Times);

    [Fact]
    public void Those_who_lack_a_visit_are_named_and_the_rest_keep_their_partners()
    {
        var change = Of("subject,visit,x\na,V2,11\nb,V1,20\nc,V1,30\na,V1,10\nc,V2,33\nd,V2,99\ne,V1,50\ne,V2,");

        Assert.Equal((2, 2), (Result(change, Statistic.PairedT).N, Result(change, Statistic.PairedT).Estimate));
        Assert.Equal(10, Result(change, Statistic.PercentChange).Estimate!.Value, 1e-9);
        Assert.Contains("No values at V1, so left out of every change: d.", change.Warnings);
        Assert.Contains("No values at V2, so left out of its change: b, e.", change.Warnings);
    }

    [Fact]
    public void Repeated_trials_are_averaged_and_each_person_counts_once()
    {
        var change = Of("subject,visit,x\na,V1,1\na,V1,3\na,V2,5\nb,V1,1\nb,V2,2");

        Assert.Equal((2, 2), (Result(change, Statistic.PairedT).N, Result(change, Statistic.PairedT).Estimate));
        Assert.Contains(change.Warnings, warning => warning.Contains("were averaged, in 1 case"));
    }

    [Fact]
    public void Subjects_named_like_numbers_stay_apart()
    {
        var change = Of("subject,visit,x\n1.1,V1,1\n1.1,V2,2\n1.10,V1,5\n1.10,V2,8\n007,V1,1\n7,V2,3");

        Assert.Equal(["1.1", "1.10", "007"], change.Schedule.People.Select(person => person.Name));
    }

    [Fact]
    public void A_cut_off_groups_people_as_they_were_at_baseline()
    {
        var change = Of("subject,visit,tfc,x\na,V1,10,1\na,V2,7,2\nb,V1,8,3\nb,V2,8,5", group: "tfc>=9");

        Assert.Equal(["tfc>=9", "tfc<9"], change.Schedule.People.Select(person => person.Arm));
    }

    [Fact]
    public void Another_site_at_a_later_visit_is_not_passed_off_as_change()
    {
        var change = Of("subject,visit,site,x\na,V1,thigh,1\na,V2,wrist,2\nb,V1,thigh,3\nb,V2,thigh,5");

        Assert.Contains("The site is not the same at each visit, which may pass for change, for: a.", change.Warnings);
    }

    [Theory]
    [InlineData("visit,x\nV1,1\nV2,2", null, "Give --subject")]
    [InlineData("subject,visit,x\na,V1,1\nb,V2,2", null, "no subject has more than one visit")]
    [InlineData("subject,visit,x\na,V1,1\nb,V1,2", null, "1 different value")]
    [InlineData("subject,visit,arm,x\na,V1,drug,1\na,V2,placebo,2", "arm", "a has more than one arm")]
    [InlineData("subject,visit,test,x\na,V1,walk,1\na,V1,tug,9\na,V2,walk,2", null, "--where test=walk")]
    public void A_table_that_would_give_a_meaningless_change_is_refused(string table, string? group, string words) =>
        Assert.Contains(words, Assert.Throws<BadInputException>(() => Of(table, group)).Message);

    [Fact]
    public void The_long_table_has_each_value_beside_its_baseline()
    {
        var change = Of("subject,visit,arm,x,doubtful_outcomes\na,V2,drug,5,x\na,V1,,4,\nb,V1,placebo,0,\nb,V2,placebo,2,", "arm");
        CsvWriter.WriteFile(folder["long.csv"], table => LongTable.Write(table, change));

        Assert.Equal(
            [
                "x,a,drug,V1,true,4,4,0,0,false", "x,a,drug,V2,false,5,4,1,25,true",
                "x,b,placebo,V1,true,0,0,0,,false", "x,b,placebo,V2,false,2,0,2,,false",
            ],
            Sheet.Read(folder["long.csv"]).Rows.Select(row => string.Join(',', row.Cells)));
    }

    private static Inference Result(StudyChange change, Statistic analysis) => change.Rows.Single(row => row.Analysis == analysis).Result;

    private StudyChange Of(string table, string? group = null) =>
        new(new(new(folder.Write("table.csv", table)), "visit") { Group = group, Outcomes = ["x"] });
}
