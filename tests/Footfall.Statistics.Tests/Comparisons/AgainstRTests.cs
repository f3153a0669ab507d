using Footfall.Devices.Tables;
using Footfall.Results.Output;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Tests.Comparisons;

/// <summary>Holds statistics.csv against what R got for the tables in Cases, which have ties, tiny groups and missing values.</summary>
public sealed class AgainstRTests
{
    private static readonly string Cases = Path.Combine(
        SharedData.RepositoryRoot, "tests", "Footfall.Statistics.Tests", "Comparisons", "Cases");

    private static readonly string[] Keys = ["outcome", "analysis", "contrast", "subgroup"];

    public static TheoryData<string> Tables => ["tiny", "two", "holes", "large"];

    [Theory]
    [MemberData(nameof(Tables))]
    public void Group_tests_and_correlations_agree_with_R(string table) =>
        AssertAsInR(table, "compare", new Comparison(Options(table) with { Outcomes = ["smooth", "skewed", "tied", "sex"] }).Rows);

    [Theory]
    [MemberData(nameof(Tables))]
    public void Partial_correlations_and_ancova_agree_with_R(string table) =>
        AssertAsInR(table, "adjust", new Comparison(Options(table) with { Adjust = ["age", "sex"] }).Rows);

    [Theory]
    [MemberData(nameof(Tables))]
    public void Agreement_statistics_agree_with_R(string name)
    {
        var table = StudyTable.Load(Options(name).Table);
        var columns = new[] { "smooth", "tied" }.Select(column =>
            PairedColumns.Of(table, table.Require(column), table.Require($"{column}_again")));
        AssertAsInR(name, "agree", columns.SelectMany(pair => pair.Rows));
    }

    private static CompareOptions Options(string table) => new(new TableOptions(Path.Combine(Cases, $"{table}.csv")))
    {
        Group = "group",
        Correlate = ["score"],
        Outcomes = ["smooth", "skewed", "tied"],
    };

    private static void AssertAsInR(string table, string run, IEnumerable<StatisticRow> rows)
    {
        using var folder = new TempFolder();
        CsvWriter.WriteFile(folder["ours.csv"], writer => StatisticRow.Write(writer, rows));
        var (ours, theirs) = (Sheet.Read(folder["ours.csv"]), Sheet.Read(Path.Combine(Cases, "expected.csv")));
        var ourRows = ours.Rows.ToDictionary(row => KeyOf(ours, row));
        var theirRows = theirs.Rows.Where(row => row[0] == table && row[1] == run).ToList();
        Assert.All(theirRows, row => Assert.Equal(row[theirs.Require("chosen")], ourRows[KeyOf(theirs, row)][ours.Require("chosen")]));
        var figures = (
            from row in theirRows
            from column in theirs.Columns.Skip(2).Except([.. Keys, "chosen"])
            let expected = theirs.Number(row, theirs.Require(column))
            where expected is not null
            let key = KeyOf(theirs, row)
            select (Name: $"{key} {column}", R: expected, Ours: ours.Number(ourRows[key], ours.Require(column))))
            .ToList();

        Assert.True(figures.Count > 30, "R's figures are missing.");
        var wrong = figures.FindAll(figure => !(Math.Abs((figure.Ours ?? double.NaN) - figure.R!.Value) <= Tolerance(figure.R.Value)));
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    /// <summary>Finer than four significant digits. R leaves rounding noise where a figure is 0.</summary>
    private static double Tolerance(double expected) =>
        Math.Abs(expected) is < 1e-13 and (0 or > 1e-18) ? 1e-13 : 2e-5 * Math.Abs(expected);

    private static string KeyOf(Sheet sheet, SheetRow row) => string.Join('|', Keys.Select(key => row[sheet.Require(key)]));
}
