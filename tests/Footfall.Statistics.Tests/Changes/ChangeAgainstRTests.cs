using Footfall.Statistics.Changes;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;
using Footfall.Statistics.Tests.Comparisons;

namespace Footfall.Statistics.Tests.Changes;

/// <summary>Holds statistics.csv against what R got for the trials in Cases: ties, zeros, lost visits and shuffled rows.</summary>
public sealed class ChangeAgainstRTests
{
    private static readonly RFigures R = new("Changes");
    private static readonly string[] Outcomes = ["smooth", "skewed", "tied"];
    private static readonly string[] Covariates = ["age", "centre", "sex"];

    [Theory]
    [InlineData("single", null)]
    [InlineData("two", "arm")]
    [InlineData("three", "arm")]
    public void Changes_reliability_trial_sizes_and_treatment_effects_agree_with_R(string table, string? group) =>
        R.AssertSame(table, "change", new StudyChange(new(new(R.Table(table)), "visit") { Group = group, Outcomes = Outcomes }).Rows);

    [Theory]
    [InlineData("two")]
    [InlineData("three")]
    public void Treatment_effects_with_covariates_agree_with_R(string table)
    {
        var options = new ChangeOptions(new(R.Table(table)), "visit") { Group = "arm", Outcomes = Outcomes, Adjust = Covariates };
        R.AssertSame(table, "adjust", new StudyChange(options).Rows);
    }

    [Theory]
    [InlineData("two")]
    [InlineData("three")]
    public void Adjusted_differences_and_ranges_at_one_visit_agree_with_R(string table)
    {
        var options = new CompareOptions(new TableOptions(R.Table(table)) { Where = ["visit=V1"] });
        R.AssertSame(table, "compare", new Comparison(options with { Group = "arm", Outcomes = Outcomes, Adjust = Covariates }).Rows);
    }
}
