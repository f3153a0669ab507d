using Footfall.Devices.Tables;

namespace Footfall.Studies.Options;

/// <summary>Reads a table's cell as an option's value is read.</summary>
internal static class SheetCells
{
    /// <summary>A fault gets the cell's place in the file.</summary>
    public static T Parse<T>(this Sheet sheet, SheetRow row, int column, Func<string, T> parse)
    {
        try
        {
            return parse(row[column]);
        }
        catch (BadInputException fault)
        {
            throw new BadInputException($"{sheet.Name}, line {row.Line}, column {sheet.Columns[column]}: {fault.Message}", fault);
        }
    }
}
