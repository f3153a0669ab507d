using Footfall.Devices.Tables;
using Footfall.Results.Output;
using Footfall.Statistics.Comparisons;

namespace Footfall.Statistics.Tests.Comparisons;

/// <summary>The tables that a test folder's Cases/make.R made, and what R got for them.</summary>
internal sealed class RFigures(string testFolder)
{
    private static readonly string[] Keys = ["outcome", "analysis", "contrast", "subgroup"];

    public string Table(string name) =>
        Path.Combine(SharedData.RepositoryRoot, "tests", "Footfall.Statistics.Tests", testFolder, "Cases", $"{name}.csv");

    public void AssertSame(string table, string run, IEnumerable<StatisticRow> rows)
    {
        using var folder = new TempFolder();
        CsvWriter.WriteFile(folder["ours.csv"], writer => StatisticRow.Write(writer, rows));
        var (ours, theirs) = (Sheet.Read(folder["ours.csv"]), Sheet.Read(Table("expected")));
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

        Assert.True(figures.Count > 20, "R's figures are missing.");
        var wrong = figures.FindAll(figure => !(Math.Abs((figure.Ours ?? double.NaN) - figure.R!.Value) <= Tolerance(figure.R.Value)));
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    /// <summary>Finer than four significant digits. R leaves rounding noise where a figure is 0.</summary>
    private static double Tolerance(double expected) =>
        Math.Abs(expected) is < 1e-13 and (0 or > 1e-18) ? 1e-13 : 2e-5 * Math.Abs(expected);

    private static string KeyOf(Sheet sheet, SheetRow row) => string.Join('|', Keys.Select(key => row[sheet.Require(key)]));
}
