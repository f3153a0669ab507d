using Footfall.ClinicTests;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Summaries;

namespace Footfall.Reports.Recordings;

/// <summary>A visit at a glance: when each trial was, what it gave, and the Romberg ratios.</summary>
internal static class TrialOverview
{
    private const int MaxLabelLength = 40;

    public static Section Of(Analysis analysis)
    {
        IReadOnlyList<Cell> Row(Trial trial) =>
        [
            Html.Of($"""<a href="#{TrialCells.IdOf(trial.Number)}">{trial.Number}. {Words.Capitalised(trial.InWords)}</a>"""),
            .. Dates.StartCells(analysis.Clock, (trial.Span ?? trial.Mark)?.StartS, withDay: false),
            Cell.Number(trial.Span?.DurationS, 1),
            Verdicts.Badge(trial.Verdict),
            .. TrialCells.Of(analysis.Placement.Site, trial.Test, trial.Verdict, trial.Outcomes),
        ];

        var table = new Table(
            [
                new("Trial") { IsProse = true },
                .. Dates.StartColumns(analysis.Clock),
                new("Length", IsNumber: true) { Unit = "s" },
                new("Verdict"),
                .. TrialCells.Columns,
            ],
            analysis.Trials.Select(Row));
        return new("Trials", Html.Join(Timeline(analysis), table.ToHtml(), Ratios(analysis.Trials)))
        {
            Lead = "Each test that was found or marked has its own part below, and its own row in trials.csv.",
        };
    }

    private static Html Timeline(Analysis analysis)
    {
        var timeline = new TimelineChart("The tests in the recording", analysis.Span, analysis.Trials.Count);
        foreach (var (row, trial) in analysis.Trials.Index())
        {
            var name = $"{trial.Number}. {Phrases.Shortened(Words.Capitalised(trial.InWords), MaxLabelLength)}";
            var ink = trial.Verdict.Usability == Usability.Usable ? Ink.Blue : Ink.Orange;
            timeline.NameBeside(row, (trial.Mark ?? trial.Span ?? analysis.Span).ClippedTo(analysis.Span), name);
            timeline.Bars(row, trial.Mark is { } mark ? [mark] : [], Ink.Grey.Pale);
            timeline.Bars(row, trial.Span is { } span ? [span] : [], ink);
        }

        (string Name, Ink Ink, Func<Trial, bool> Holds)[] keys =
        [
            ("Usable", Ink.Blue, trial => trial.Verdict.Usability == Usability.Usable),
            ("Needs a look", Ink.Orange, trial => trial.Span is not null && trial.Verdict.Usability != Usability.Usable),
            ("The tester's mark", Ink.Grey.Pale, trial => trial.Mark is not null),
        ];
        foreach (var key in keys.Where(key => analysis.Trials.Any(key.Holds)))
        {
            timeline.Chart.Key(key.Name, key.Ink);
        }

        return timeline.Chart.ToFigure();
    }

    private static Html Ratios(IEnumerable<Trial> trials)
    {
        // As in the recording's row, a doubtful stand counts only where its condition has no usable one.
        var stands = trials.Where(trial => trial.Family == TestFamily.QuietStanding && trial.Verdict.Usability != Usability.Unusable)
            .GroupBy(trial => Spelling.Bare(trial.Condition ?? ""))
            .SelectMany(same => Pooling.WithBestVerdict(same, trial => trial.Verdict.Usability))
            .Select(trial => (trial.Condition, Verdicts.CarriedBy(trial.Outcomes, trial.Verdict.Usability)));
        var table = new Table(
            [new("Stance"), .. RombergRatios.Shown.Select(OutcomeText.Column)],
            RombergRatios.Of(stands).Select(pair => (IReadOnlyList<Cell>)
            [
                Words.Capitalised(pair.Stance ?? "not named"),
                .. RombergRatios.Shown.Select(outcome => OutcomeText.Cell(pair.Outcomes, outcome)),
            ])).ToHtml();
        return Html.If(!table.IsEmpty, $"""<div class="narrow"><h3>Romberg ratio</h3>{table}</div>""");
    }
}
