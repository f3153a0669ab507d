using System.Globalization;
using Footfall.Devices.Tables;

namespace Footfall.Studies.Results;

/// <summary>Tells a manifest's measurements, which a workbook holds as numbers, from its names, which may only look like numbers.</summary>
internal static class ManifestNumbers
{
    private const int MaxDigits = 15;
    private const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;

    private static readonly string[] Names =
    [
        StudyColumns.Recording, StudyColumns.File, StudyColumns.Subject, StudyColumns.Visit, StudyColumns.Together,
        "condition", "sensor", "trial", "participant", "patient", "id", "code",
    ];

    public static IReadOnlyCollection<string> Headings(StudyResults study) => study.Columns
        .Where(column => !Names.Contains(Spelling.Words(column).LastOrDefault()) && AreNumbers(study.Rows.Select(row => row.Cell(column))))
        .SelectMany(column => new[] { column, $"manifest_{column}" })
        .ToHashSet();

    /// <summary>"007" and "1e5" are names, and so is "1.10" beside "1.1".</summary>
    private static bool AreNumbers(IEnumerable<string?> cells)
    {
        var texts = cells.OfType<string>().Where(cell => !Sheet.IsMissing(cell)).Distinct().ToList();
        return texts.Select(NumberIn).OfType<double>().Distinct().Count() == texts.Count;
    }

    private static double? NumberIn(string text) =>
        text.Length <= MaxDigits && text.TrimStart('-') is not ['0', not '.', ..]
        && double.TryParse(text, Plain, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
