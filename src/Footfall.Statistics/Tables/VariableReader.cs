using Footfall.Devices.Tables;
using Footfall.Results.Output;

namespace Footfall.Statistics.Tables;

/// <summary>Reads a column of a user's table, and decides whether it holds numbers or categories.</summary>
internal static class VariableReader
{
    public static Variable Read(Sheet sheet, int column, IReadOnlyCollection<string> missingCodes)
    {
        var cells = sheet.Rows.Select(row => CellOf(sheet, row, column, missingCodes)).ToList();
        var filled = cells.FindAll(cell => !cell.IsMissingCode && !Sheet.IsMissing(cell.Text));
        var isText = 2 * filled.Count(cell => WrittenNumber.IsNumber(cell.Text)) < filled.Count
            && !AreAmounts([.. filled.Select(cell => cell.Text).Distinct()]);
        var written = cells.ConvertAll(cell => LabelOf(cell, isText));
        var labels = InCommonestCase(written);
        var bad = isText ? null : filled.Find(cell => cell.Number is null)?.Row;
        var hasNumbers = !isText && bad is null;
        return new(sheet.Columns[column], labels, cells.ConvertAll(cell => hasNumbers && !cell.IsMissingCode ? cell.Number : null))
        {
            Written = cells.ConvertAll(cell => cell.Text),
            IsText = isText,
            HasMixedCase = !labels.SequenceEqual(written),
            Fault = bad is null ? null : sheet.Fault(bad, column, Complaint(bad[column])).Message,
        };
    }

    private static ReadCell CellOf(Sheet sheet, SheetRow row, int column, IReadOnlyCollection<string> missingCodes)
    {
        var (text, number) = (CsvWriter.Unguarded(row[column]), sheet.TryNumber(row, column));
        return new(row, text, number, missingCodes.Any(code => Variable.Means(code, text, number)));
    }

    private static string? LabelOf(ReadCell cell, bool isText)
    {
        // Among words, "none" is an answer, as to which walking aid was used.
        var isAnswer = isText && Spelling.Bare(cell.Text) == "none";
        if (cell.IsMissingCode || (Sheet.IsMissing(cell.Text) && !isAnswer))
        {
            return null;
        }

        return isText ? cell.Text : Variable.Label(cell.Number) ?? cell.Text;
    }

    /// <summary>"HD" and "hd" are one label, spelt as it is most often.</summary>
    private static List<string?> InCommonestCase(List<string?> labels)
    {
        var anyCase = StringComparer.OrdinalIgnoreCase;
        var spellings = labels.OfType<string>().GroupBy(label => label, anyCase)
            .ToDictionary(same => same.Key, same => same.CountBy(label => label).MaxBy(count => count.Value).Key, anyCase);
        return labels.ConvertAll(label => label is null ? null : spellings[label]);
    }

    /// <summary>Many different numbers with a unit or a bound, as "1.94 m", are no categories. A few, as doses, may be.</summary>
    private static bool AreAmounts(string[] values)
    {
        const int MaxCategories = 5;
        static bool IsAmount(string cell)
        {
            var beforeUnit = cell.TrimStart('<', '>', '~', ' ').TakeWhile(sign => !char.IsLetter(sign) && sign is not ('%' or '°'));
            return WrittenNumber.IsNumber(string.Concat(beforeUnit).Trim());
        }

        return values.Length > MaxCategories && 2 * values.Count(IsAmount) > values.Length;
    }

    private static string Complaint(string cell) => WrittenNumber.IsNumber(cell)
        ? "could have a decimal mark or a thousands separator. Write the column's numbers with a decimal point and no separator."
        : "is text in a column of numbers. Mend the cell or, if it means a missing value, name it with --missing.";

    private sealed record ReadCell(SheetRow Row, string Text, double? Number, bool IsMissingCode);
}
