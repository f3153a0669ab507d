using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Tests.Comparisons;

/// <summary>Holds statistics.csv against what R got for the tables in Cases, which have ties, tiny groups and missing values.</summary>
public sealed class AgainstRTests
{
    private static readonly RFigures R = new("Comparisons");

    public static TheoryData<string> Tables => ["tiny", "two", "holes", "large"];

    [Theory]
    [MemberData(nameof(Tables))]
    public void Group_tests_and_correlations_agree_with_R(string table) =>
        R.AssertSame(table, "compare", new Comparison(Options(table) with { Outcomes = ["smooth", "skewed", "tied", "sex"] }).Rows);

    [Theory]
    [MemberData(nameof(Tables))]
    public void Partial_correlations_and_ancova_agree_with_R(string table) =>
        R.AssertSame(table, "adjust", new Comparison(Options(table) with { Adjust = ["age", "sex"] }).Rows);

    [Theory]
    [MemberData(nameof(Tables))]
    public void Agreement_statistics_agree_with_R(string name)
    {
        var table = StudyTable.Load(Options(name).Table);
        var columns = new[] { "smooth", "tied" }.Select(column =>
            PairedColumns.Of(table, table.Require(column), table.Require($"{column}_again")));
        R.AssertSame(name, "agree", columns.SelectMany(pair => pair.Rows));
    }

    private static CompareOptions Options(string table) => new(new TableOptions(R.Table(table)))
    {
        Group = "group",
        Correlate = ["score"],
        Outcomes = ["smooth", "skewed", "tied"],
    };
}
