using Footfall.App.Folders;
using Footfall.App.Work;
using Footfall.Devices.Tables;
using Footfall.Outcomes;
using Footfall.Reports.Shell;
using Footfall.Reports.Studies;
using Footfall.Results.Layout;
using Footfall.Studies.Corrections;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.App.Steps;

/// <summary>A stretch of a recording that the reviewer can go to.</summary>
internal sealed record NamedSpan(string Name, double StartS, double EndS, string Why = "");

/// <summary>An outcome with its figures in words.</summary>
internal sealed record ShownOutcome(
    string Name, string Label, string Unit, string Definition, string Value, string Uncorrected, string? Doubt)
{
    public bool IsHeadline { get; init; }

    public string? WhyEmpty { get; init; }
}

/// <summary>All that step 3 shows of a recording but its signal, from its result files.</summary>
internal static class RecordingDetails
{
    private const int FiguresOfTest = 3;

    public static object Of(OpenStudy study, string name)
    {
        var layout = study.Layout;
        var (entry, row, isOutdated) = study.StatesOf([study.Entry(name)])[0];
        var summary = row.Status == RecordingStatus.Ok ? SummaryFile.Read(layout.ResultOf(name, ResultNames.Summary)) : null;
        var (standing, bouts) = (Standing.Of(row), summary is null ? [] : Bouts(layout.ResultOf(name, "bouts.csv")));
        string[] files = [ResultNames.Page, "events.csv", "strides.csv", "bouts.csv", "days.csv", "hours.csv", "states.csv"];
        return new
        {
            Name = name,
            Standing = standing.Name,
            Tone = standing.Tone.Snake(),
            IsOutdated = isOutdated,
            HasResults = summary is not null,
            Facts = Facts(row, entry.File).Where(fact => !string.IsNullOrEmpty(fact)),
            Reasons = (row.Verdict?.Reasons ?? [row.Message]).Select(AppWording.Of),
            Warnings = row.Warnings.Except(row.Verdict?.Reasons ?? []).Select(AppWording.Of),
            UncorrectedVerdict = row.Review?.UncorrectedVerdict.Usability,
            IsTest = row.Test is not null,
            AsksForFoot = row.Site?.IsTrunk() == true,
            Outcomes = summary is null ? [] : Outcomes(row, summary).ToList(),
            Bouts = bouts,
            Tests = row.Trials.Select(trial => Describe(trial, row)).ToList(),
            Doubted = (summary?.DoubtedSpans ?? []).Select(span => new NamedSpan("Doubted", span.StartS, span.EndS, span.Reason)),
            Corrections = Corrections(layout, name, row).ToList(),
            Files = files.Select(file => layout.ResultOf(name, file)).Where(File.Exists).Select(layout.Relative).ToList(),
            Command = study.Command(),
            User = Environment.UserName,
        };
    }

    private static string?[] Facts(StudyRow row, string file) =>
    [
        row.Subject, row.Cohort, row.Visit, $"{row.Side?.Snake()} {row.Site?.InWords()}".Trim(),
        row.Test is null ? "free living" : OptionText.NameOf(row.Test), row.Condition, file,
    ];

    /// <summary>The headlines first. One that a correction has emptied stays among them, to show that it did.</summary>
    private static IEnumerable<ShownOutcome> Outcomes(StudyRow row, SummaryFile summary)
    {
        double? Uncorrected(Outcome outcome) =>
            row.Review is null ? row.Outcomes[outcome] : row.Review.UncorrectedOutcomes.GetValueOrDefault(outcome.Name);
        bool HasValue(Outcome outcome) => (row.Outcomes[outcome] ?? Uncorrected(outcome)) is not null;

        var headlines = Headlines.For(row.Site!.Value, row.Test, HasValue);
        var all = headlines.Union(Catalogue.At(Levels.Recording).Where(HasValue));
        return all.Select(outcome => Describe(outcome, row.Outcomes, Uncorrected(outcome)) with
        {
            IsHeadline = headlines.Contains(outcome),
            WhyEmpty = summary.WhyEmpty?.GetValueOrDefault(outcome.Name) is { } why ? AppWording.Of(why) : null,
        });
    }

    private static object Describe(TrialRow trial, StudyRow row)
    {
        var standing = Standing.Of(row with { Verdict = trial.Verdict });
        var headlines = Headlines.For(row.Site!.Value, trial.Test, outcome => trial.Outcomes[outcome] is not null).Take(FiguresOfTest);
        return new
        {
            Name = $"{trial.Number}. {OptionText.NameOf(trial.Test)} {trial.Condition}".Trim(),
            trial.Span?.StartS,
            trial.Span?.EndS,
            Standing = standing.Name,
            Tone = standing.Tone.Snake(),
            Why = AppWording.Of(string.Join(' ', trial.Verdict.Reasons)),
            Figures = headlines.Select(outcome => $"{outcome.Label} {Numbers.WithUnit(trial.Outcomes[outcome], outcome.Unit)}"),
            Doubted = Catalogue.All.Where(outcome => trial.Outcomes.WhyDoubted(outcome) is not null)
                .Select(outcome => Describe(outcome, trial.Outcomes, trial.Outcomes[outcome])),
        };
    }

    private static ShownOutcome Describe(Outcome outcome, OutcomeValues values, double? uncorrected) => new(
        outcome.Name,
        outcome.Label + (outcome.Experimental is null ? "" : " (experimental)"),
        outcome.Unit,
        outcome.Definition,
        Numbers.Text(values[outcome]),
        Numbers.Text(uncorrected),
        values.WhyDoubted(outcome) is { } doubt ? AppWording.Of(doubt) : null);

    private static List<NamedSpan> Bouts(string path)
    {
        var sheet = Sheet.Read(path, "start_s");
        var (start, end) = (sheet.Require("start_s"), sheet.Require("end_s"));
        return [.. sheet.Rows.Select(row => new NamedSpan($"Bout {row[0]}", sheet.Number(row, start) ?? 0, sheet.Number(row, end) ?? 0))];
    }

    private static IEnumerable<object> Corrections(StudyLayout layout, string name, StudyRow row) =>
        (File.Exists(layout.Corrections) ? CorrectionsTable.Read(layout.Corrections).Of(name) : []).Select(each => new
        {
            each.Correction.Id,
            Action = each.Correction.Action.Snake(),
            each.Correction.StartS,
            each.Correction.EndS,
            each.Value,
            each.Correction.Reason,
            each.Correction.By,
            each.Correction.At,
            each.IsUndo,
            each.Stands,
            row.Review?.Corrections.FirstOrDefault(applied => applied.Id == each.Correction.Id)?.WhyNotApplied,
        });
}
