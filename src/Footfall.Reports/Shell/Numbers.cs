using System.Globalization;

namespace Footfall.Reports.Shell;

/// <summary>Figures as people read them: a decimal point in every locale, and no more digits than mean something.</summary>
internal static class Numbers
{
    public const string Missing = "–";

    /// <summary>Three significant digits, unless told otherwise. Whole numbers keep all their digits and get no decimals.</summary>
    public static string Text(double? value, int? decimals = null)
    {
        if (value is not { } known || !double.IsFinite(known))
        {
            return Missing;
        }

        // A thin space groups the thousands, since a comma is a decimal mark to many readers.
        var format = (Math.Abs(known) < 10_000 ? "F" : "N") + (decimals ?? (double.IsInteger(known) ? 0 : DecimalsOf(known)));
        var text = known.ToString(format, CultureInfo.InvariantCulture).Replace(',', '\u202F');
        return text.Trim('-', '0', '.') == "" ? text.TrimStart('-') : text;
    }

    public static string WithUnit(double? value, string unit) => value is null || unit == "" ? Text(value) : $"{Text(value)}\u00A0{unit}";

    /// <summary>The decimals that suit a whole column: those of its middle value.</summary>
    public static int DecimalsFor(IEnumerable<double> values)
    {
        var sizes = values.Where(value => value != 0 && double.IsFinite(value)).Select(Math.Abs).Order().ToList();
        return sizes.TrueForAll(double.IsInteger) ? 0 : DecimalsOf(sizes[sizes.Count / 2]);
    }

    /// <summary>Such as "1 bout" or "12 bouts".</summary>
    public static string Count(int count, string noun, string? plural = null) =>
        $"{Text(count)} {(count == 1 ? noun : plural ?? noun + "s")}";

    /// <summary>Those that give three significant digits.</summary>
    public static int DecimalsOf(double value) => (int)Math.Clamp(2 - Math.Floor(Math.Log10(Math.Abs(value))), 0, 6);
}
