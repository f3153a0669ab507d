using Footfall.Reports.Shell;
using Footfall.Results.Layout;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Together;

namespace Footfall.Reports.Statistics;

/// <summary>Tables and figures as a journal prints them.</summary>
internal static class Journal
{
    private const int MaxRowsWithoutFilter = 30;
    private const int MaxRows = 1500;

    /// <summary>A page with what every page of statistics has: warnings first.</summary>
    public static Page Page(
        string kind, string title, bool isSimulated, IReadOnlyList<string> warnings, Html? summary = null) => new(kind, title)
        {
            Opening = Html.Join(
            Html.If(isSimulated, Parts.SimulatedNotice),
            Html.If(warnings.Count > 0, Parts.Callout(Tone.Doubt, "Before you quote these figures", warnings)),
            summary ?? Html.Empty),
            Styles = ["journal.css"],
        };

    /// <summary>Empty when there are no rows.</summary>
    public static Html Table(
        string title, IReadOnlyList<Column> columns, IEnumerable<IReadOnlyList<Cell>> rows, string? note = null, bool keepsOrder = false)
    {
        var all = rows.Take(MaxRows + 1).ToList();
        if (all.Count > MaxRows)
        {
            all.RemoveAt(MaxRows);
            note = $"These are only the first {MaxRows} rows: {StatisticRow.FileName} has all. {note}";
        }

        return Html.If(all.Count > 0, $"""
            <div class="journal"><div class="head"><h3>{title}</h3>
            <button type="button" data-copy-table title="Copy this table, to paste into Word or Excel">Copy</button></div>
            {new Table(columns, all) { IsSortable = !keepsOrder && all.Count > MaxRowsWithoutFilter }.ToHtml()}{Parts.Note(note)}</div>

            """);
    }

    public static Section Methods(IEnumerable<string> notes, params IEnumerable<string?> sentences) => new("Methods", $"""
        {Parts.Copyable([string.Join(' ', sentences.OfType<string>().Append($"Statistics were computed with Footfall {Tool.Version}."))])}
        {Parts.List(notes.Append($"Every test, chosen or not, is in {StatisticRow.FileName} beside this page, with more digits."))}
        """);

    /// <summary>Columns or cells that only some tables have.</summary>
    public static T[] If<T>(bool isShown, params T[] items) => isShown ? items : [];

    /// <summary>"Corrected" is always for the number of tests, and "adjusted" always for covariates.</summary>
    public static Column CorrectedP { get; } = Figure("Corrected\u00A0p");

    public static string CorrectionSentence(Correction correction, string tests) => correction switch
    {
        Correction.BenjaminiHochberg => $"P-values were corrected over {tests} by Benjamini and Hochberg's method.",
        Correction.Bonferroni => $"P-values were corrected over {tests} by Bonferroni's method.",
        _ => "P-values were not corrected for the number of tests.",
    };

    public static Cell Unbroken(string text) => Html.Of($"""<span class="test">{text}</span>""");

    public static Cell Remark(string? note) => Html.Of($"""<small class="remark">{note}</small>""");

    public static Column Figure(string title, string? detail = null) => new(title, IsNumber: true) { Unit = detail };

    /// <summary>The catalogue's words for a column, or else its name.</summary>
    public static string Label(string column) => CombinedOutcomes.Find(column)?.Label ?? column;

    public static string Unit(string column) => CombinedOutcomes.Find(column)?.Unit ?? "";

    public static string LabelWithUnit(string column) => Unit(column) is [_, ..] unit ? $"{Label(column)} ({unit})" : Label(column);

    public static Cell Name(string column)
    {
        var outcome = CombinedOutcomes.Find(column);
        var badge = Html.If(outcome?.Experimental is not null, $" {Parts.Badge(Tone.Doubt, "experimental", outcome?.Experimental)}");
        var tip = outcome is null ? null : $"{column}: {outcome.Definition}";
        return Html.Of($"<span{Parts.Tip(tip)}>{LabelWithUnit(column)}</span>{badge}");
    }

    /// <summary>With a true minus sign, which no one takes for the dash of a range.</summary>
    public static string Number(double? value, int? decimals = null) => Numbers.Text(value, decimals).Replace('-', '−');

    public static string Range(double? low, double? high, int? decimals) => $"{Number(low, decimals)} to {Number(high, decimals)}";

    public static int DecimalsOf(Inference result) =>
        Numbers.DecimalsFor(new[] { result.Estimate, result.Low, result.High }.OfType<double>());

    /// <summary>Enough to show the spread with two digits, which is as many as tell the groups apart.</summary>
    public static int DecimalsOfSpread(Sample all, bool isNormal)
    {
        var spread = all.IsConstant ? 0 : isNormal ? all.Sd : all.InterquartileRange;
        return spread > 0
            ? (int)Math.Clamp(1 - Math.Floor(Math.Log10(spread)), all.Median < 100 ? 1 : 0, 8)
            : Numbers.DecimalsFor([all.Median]);
    }

    /// <summary>Those of the limits of agreement, and up to two more where the bias would otherwise read as 0.</summary>
    public static int DecimalsOfBias(Inference limits)
    {
        var decimals = DecimalsOf(limits);
        var needed = Math.Abs(limits.Estimate ?? 0) > 1e-9 ? (int)-Math.Floor(Math.Log10(Math.Abs(limits.Estimate!.Value))) : 0;
        return Math.Clamp(needed, decimals, decimals + 2);
    }

    /// <summary>Such as "0.90 (0.81 to 0.95)".</summary>
    public static string WithInterval(Inference result, int? decimals = null)
    {
        decimals ??= DecimalsOf(result);
        var hasInterval = result.Low is not null || result.High is not null;
        var range = result.High is null ? $"{Number(result.Low, decimals)} or more" : Range(result.Low, result.High, decimals);
        return Number(result.Estimate, decimals) + (hasInterval ? $" ({range})" : "");
    }

    public static Cell Estimate(Inference result, int? decimals = null, bool isBold = false) =>
        new(Emphasis(isBold, WithInterval(result, decimals), result.Note), result.Estimate);

    /// <summary>Three decimals, so that a value just under 0.05 never prints as 0.05.</summary>
    public static string P(double? p) => p < 0.001 ? "<0.001" : Number(p is >= 0.0495 and < Tails.Alpha ? 0.049 : p, 3);

    public static Cell PCell(double? p, bool marksSignificance = true) => new(Emphasis(marksSignificance && p < Tails.Alpha, P(p)), p);

    /// <summary>Such as "p = 0.012" or "p &lt; 0.001".</summary>
    public static string PEquals(double? p) => p < 0.001 ? "p < 0.001" : $"p = {P(p)}";

    public static string Percent(double? share) => Number(100 * share, 1);

    /// <summary>The test's name with its form below, or why there was no test.</summary>
    public static Cell Test(StatisticRow row) => row.Result.IsEmpty
        ? Html.Of($"Not tested <small>{row.Result.Note}</small>")
        : Html.Of($"""<span class="test">{NameOf(row.Analysis)}</span> <small>{NameOf(row.Result.Form)}</small>""");

    public static string NameOf(Statistic analysis) => analysis switch
    {
        Statistic.TTest => "Student's t",
        Statistic.WelchTest => "Welch's t",
        Statistic.MannWhitney => "Mann–Whitney",
        Statistic.Anova => "ANOVA",
        Statistic.KruskalWallis => "Kruskal–Wallis",
        Statistic.ChiSquare => "Chi-square",
        Statistic.FisherExact => "Fisher's",
        Statistic.Ancova or Statistic.AdjustedDifference => "ANCOVA",
        Statistic.PairedTTest or Statistic.PairedT => "Paired t",
        _ => analysis.ToString(),
    };

    public static string? NameOf(TestForm? form) => form switch
    {
        TestForm.Exact => "exact",
        TestForm.NormalApproximation => "normal approximation",
        TestForm.TApproximation => "t approximation",
        TestForm.EdgeworthSeries => "Edgeworth series",
        TestForm.YatesCorrection => "Yates' correction",
        _ => null,
    };

    private static Html Emphasis(bool isBold, string text, string? tip = null) =>
        isBold ? Html.Of($"<b{Parts.Tip(tip)}>{text}</b>") : Html.Of($"<span{Parts.Tip(tip)}>{text}</span>");
}
