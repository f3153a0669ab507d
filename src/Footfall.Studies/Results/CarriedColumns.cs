using Footfall.Results.Output;

namespace Footfall.Studies.Results;

/// <summary>The manifest's columns in a table that has several rows for a recording. They give way to the table's own.</summary>
internal sealed class CarriedColumns(IEnumerable<string> columns, IReadOnlyList<string> tablesOwn)
{
    private readonly List<string> columns = [.. columns];

    public IEnumerable<string> Headings =>
        columns.Select(column => tablesOwn.Contains(column) ? $"manifest_{column}" : OutcomesTable.HeadingOf(column));

    public void Write(TableWriter table, StudyRow row) => columns.ForEach(column => table.Text(OutcomesTable.CellOf(row, column)));
}
