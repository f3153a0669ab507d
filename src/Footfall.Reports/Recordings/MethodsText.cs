using System.Globalization;
using Footfall.Methods;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Shell;
using Footfall.Results.Layout;
using Footfall.Summaries;

namespace Footfall.Reports.Recordings;

/// <summary>A paragraph for a paper's methods, made only of what this analysis did, and every setting behind it.</summary>
internal static class MethodsText
{
    public static Section ToSection(Analysis analysis)
    {
        var settings = new Table(
            [new("Setting"), new("Value", IsNumber: true)],
            analysis.Settings.Select(setting => (IReadOnlyList<Cell>)
                [Html.Of($"<code>{setting.Name}</code><small>{setting.Description}</small>"), ValueOf(setting)]));
        var text = Parts.Copyable(Paragraphs(analysis));
        return new("Methods", Html.Join(text, Parts.Appendix($"All {analysis.Settings.Count} settings", settings.ToHtml())))
        {
            Lead = "A description of this analysis, ready to adapt for a paper.",
        };
    }

    public static string ValidDay(ValidDayRule rule) => rule.MinWearH == 0
        ? "Every day with some wear counted as valid."
        : $"A day counted as valid with {Exact(rule.MinWearH)} hours of wear between {rule.FromHour:00}:00 and {rule.ToHour:00}:00.";

    private static IEnumerable<string> Paragraphs(Analysis analysis)
    {
        var values = analysis.Outcomes;
        var sources = values.Outcomes.Where(outcome => values[outcome] is not null).Select(outcome => outcome.Source).ToHashSet();
        var references = new List<string>();
        string Cite(string reference)
        {
            references.Add($"[{references.Count + 1}] {reference}");
            return $"[{references.Count}]";
        }

        var software = $"Footfall {Tool.Version} {Cite($"The Footfall contributors. Footfall, version {Tool.Version}. Software.")}";
        var method = analysis.Method.Name == MethodCatalogue.Default
            ? "its default method, which finds walking and steps with small learned models"
            : $"its implementation ({analysis.Method.Name}) of a published method {Cite(analysis.Method.Citation)}";
        var borrowed = MethodCatalogue.All
            .Where(other => other.Name != analysis.Method.Name && sources.Any(source => Spelling.Bare(source) == other.Name))
            .Select(other => Cite(other.Citation))
            .ToList();
        string?[] sentences =
        [
            Recording(analysis),
            $"The signal was analysed with {software}, using {method}.",
            analysis.Preparation.Calibration is null ? "No calibration was applied."
                : analysis.Options.Calibration is null ? "The accelerometer was calibrated from the recording's own still periods."
                : "The accelerometer was calibrated from six still positions.",
            analysis.Preparation.NonWear.Count > 0 ? "Periods of non-wear were left out." : null,
            analysis.Outcomes[GaitOutcomes.Strides] > 0 ? Strides(analysis) : null,
            analysis.Days.Any(day => day.IsValid)
                ? $"{ValidDay(analysis.ValidDays)} Daily outcomes needed {Numbers.Count(analysis.ValidDays.MinDays, "valid day")}."
                : null,
            sources.Contains("Mobilise-D")
                ? "Outcomes named after Mobilise-D followed that consortium's definition of a walking bout."
                : null,
            borrowed.Count > 0 ? $"Some outcomes were defined as in {Phrases.Listed(borrowed)}." : null,
            Corrections(analysis),
            Changes(analysis.Options.Settings),
        ];
        return [string.Join(' ', sentences.OfType<string>()), .. references];
    }

    private static string Recording(Analysis analysis)
    {
        var (info, options) = (analysis.Info, analysis.Options);
        var setting = options.Test is null ? "" : $" during a {Phrases.Of(options.Test)}";
        var part = options is { FromS: null, ToS: null }
            ? $"The recording lasted {Words.Duration(analysis.Span.DurationS)}."
            : $"Only the part from {Exact(analysis.Span.StartS)} to {Exact(analysis.Span.EndS)} s was used.";
        var signals = info.HasGyro ? "Acceleration and angular velocity were" : "Acceleration was";
        var sensor = info.Device is null ? "one sensor" : $"one sensor ({info.Device})";
        var site = Phrases.Of(analysis.Placement.Site, analysis.Placement.Side);
        return $"{signals} recorded at {Exact(info.RateHz)} Hz{setting} by {sensor} on the {site}. {part}";
    }

    private static string Strides(Analysis analysis)
    {
        bool Finds(EventKind kind) => analysis.Method.Finds(kind, analysis.Placement.Site, analysis.Info.HasGyro);

        var rule = analysis.Method.Strides;
        string?[] dropped =
        [
            rule.EdgeStrides > 0 ? $"{Numbers.Count(rule.EdgeStrides, "stride")} at each end of a bout" : null,
            rule.StraightOnly && Finds(EventKind.Turning) ? "strides in turns" : null,
            rule.StraightOnly && Finds(EventKind.Freezing) ? "strides in freezing" : null,
            rule.MaxShareFromMedian > 0 ? $"times more than {Exact(100 * rule.MaxShareFromMedian)} % from their bout's median" : null,
        ];
        var parts = dropped.OfType<string>().ToList();
        var kept = parts.Count > 0 ? $"left out {Phrases.Listed(parts)}" : "used every stride of level walking";
        return $"Stride means and variability {kept}. Variability is the coefficient of variation, taken "
            + (rule.VariabilityWithinBouts ? "within bouts and pooled." : "over all bouts together.");
    }

    private static string? Corrections(Analysis analysis) =>
        CorrectionsSection.Applied(analysis) is > 0 and var applied
            ? $"On review, {Numbers.Count(applied, "correction was", "corrections were")} made and the outcomes worked out again."
            : null;

    private static string Changes(IReadOnlyDictionary<string, string> changes) => changes.Count == 0
        ? "All settings had their default values."
        : "Settings had their default values, apart from "
            + Phrases.Listed([.. changes.Keys.Order(StringComparer.Ordinal).Select(name => $"{name} = {changes[name]}")]) + ".";

    private static string ValueOf(Setting setting) =>
        setting.Value is bool flag ? (flag ? "true" : "false") : Convert.ToString(setting.Value, CultureInfo.InvariantCulture)!;

    private static string Exact(double value) => value.ToString("0.##", CultureInfo.InvariantCulture);
}
