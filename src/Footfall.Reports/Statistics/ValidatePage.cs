using Footfall.Reports.Shell;
using Footfall.Results.Output;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;
using Footfall.Statistics.Validation;

namespace Footfall.Reports.Statistics;

internal static class ValidatePage
{
    private const int MaxCards = 3;

    public static Page Of(StudyValidation validation)
    {
        var (cards, options, sections) = (validation.Cards, validation.Options, new ValidationSections(validation));
        var subjects = cards.DistinctBy(card => card.Subject).Count();
        var title = cards is [var only] ? only.Recording : RealPath.NameOf(options.ResultsPath);
        return Journal.Page("Validation", title, validation.IsSimulated, validation.Warnings, Headlines(validation.Overall)) with
        {
            Facts =
            [
                Numbers.Count(cards.Count, "recording"),
                subjects < cards.Count ? Numbers.Count(subjects, "subject") : null,
                $"reference: {RealPath.NameOf(options.ReferencePath)}",
                .. options.Where,
            ],
            Sections =
            [
                sections.Events(),
                sections.Activities(),
                sections.Totals(),
                SideBySideSection.Of(cards),
                Subgroups(validation),
                Recordings(cards),
                Journal.Methods(
                    [$"Each recording's figures are in {ValidationTables.RecordingsStem}.csv, and the values behind the plots in "
                        + $"{ValidationTables.PairsStem}.csv."],
                    MethodSentences(validation)),
            ],
        };
    }

    /// <summary>Such as "Initial contact" for an outcome that the catalogue lacks.</summary>
    public static string Label(string outcome) => Journal.Label(outcome) is var known && known != outcome ? known
        : outcome.StartsWith("day_", StringComparison.Ordinal) ? $"{Label(outcome[4..])} a day"
        : outcome.EndsWith("_s", StringComparison.Ordinal) ? Label(outcome[..^2])
        : Words.Capitalised(outcome.Replace('_', ' '));

    public static string Unit(string outcome) =>
        Journal.Unit(outcome.StartsWith("day_", StringComparison.Ordinal) ? outcome[4..] : outcome);

    private static string FigureLabel(string figure) =>
        figure.EndsWith("_f1", StringComparison.Ordinal) ? $"{Label(figure[..^3])}: F1"
        : figure.EndsWith("_sensitivity", StringComparison.Ordinal) ? $"{Label(figure[..^"_sensitivity".Length])}: sensitivity"
        : figure.EndsWith("_ppv", StringComparison.Ordinal) ? $"{Label(figure[..^4])}: PPV"
        : figure.Split("_absolute_error_") is [var outcome, var unit] ? $"{Label(outcome)}: error ({(unit == "pct" ? "%" : unit)})"
        : figure;

    private static Html Headlines(PooledScores scores)
    {
        var contact = EventKind.InitialContact.Snake();
        var (f1, error) = (scores[contact, Statistic.F1], scores[contact, Statistic.MedianAbsoluteError]);
        var walking = scores[EventKind.Walking.Snake(), Statistic.F1];
        Html[] cards =
        [
            Card(
                "Initial contacts found", f1.Estimate, 3, "F1", f1.Note ?? $"{f1.N} in the reference; F1 is 1 if none is missed or false"),
            Card("Their timing error", 1000 * error.Estimate, 0, "ms", "Median, either way"),
            Card("Walking found", walking.Estimate, 3, "F1", walking.Note ?? "By time; 1 is perfect"),
            .. scores.Totals.Select(paired => Card(
                Label(paired.Outcome), paired[Statistic.Mape].Estimate, 1, "% error", $"Mean of {paired[Statistic.Mape].N}, either way")),
        ];
        return Parts.Cards(cards.Where(card => !card.IsEmpty).Take(MaxCards));

        static Html Card(string label, double? value, int decimals, string unit, string note) =>
            Html.If(value is not null, Parts.Card(label, Journal.Number(value, decimals), unit, Parts.Note(note)));
    }

    private static Section Subgroups(StudyValidation validation)
    {
        Column[] columns =
        [
            new("Figure"), new("Subgroups"), Journal.Figure("Subjects"), Journal.Figure("First minus second", "95 % CI"), new("Test"),
            Journal.Figure("p"), Journal.CorrectedP, Journal.Figure("r"),
        ];
        var rows = validation.Contrasts.Select(row => new Cell[]
        {
            FigureLabel(row.Outcome), Journal.Unbroken(row.Contrast), Cell.Number(row.Result.N),
            Journal.Estimate(row.Result), Journal.Test(row),
            Journal.PCell(row.Result.P, marksSignificance: false), Journal.PCell(row.PAdjusted), Journal.Number(row.Result.EffectSize, 2),
        });
        var note = "Each subject counts once, with the mean of their recordings. Errors are absolute. Wilcoxon's test pairs the people who "
            + "are in both subgroups. P is corrected by Benjamini and Hochberg's method, for sensitivity and PPV apart from the rest.";
        var table = Journal.Table($"Differences in accuracy by {validation.Options.By}", columns, rows, note);
        return new("Subgroups", Html.Join(table, new ValidationPlots(validation).DetectionBySubgroup()));
    }

    private static Section Recordings(IReadOnlyList<Scorecard> cards)
    {
        var figures = cards.Select(card => card.Figures.ToDictionary(figure => figure.Name, figure => (double?)figure.Value)).ToList();
        string[] names = [.. figures.SelectMany(own => own.Keys).Distinct().Where(name => !Scorecard.IsHalfOfF1(name))];
        var rows = cards.Zip(figures, (card, own) => (Cell[])
        [
            Html.Of($"{card.Recording} <small>{Lined(card.Alignment)}</small>"),
            .. names.Select(name => Cell.Number(own.GetValueOrDefault(name), name.EndsWith("_pct", StringComparison.Ordinal) ? 1 : 3)),
        ]);
        var table = new Table([new("Recording"), .. names.Select(name => Journal.Figure(FigureLabel(name)))], rows) { IsSortable = true };
        return new("Recordings", Html.If(cards.Count > 1, table.ToHtml())) { Lead = "Click a heading to bring the worst to the top." };
    }

    private static string? Lined(Alignment alignment) => alignment.By switch
    {
        AlignedBy.SameStart => null,
        AlignedBy.Nothing => "not lined up",
        _ => $"offset {Journal.Number(alignment.OffsetS, 3)} s" + (alignment.R is { } r ? $", r = {Journal.Number(r, 2)}" : ""),
    };

    private static IEnumerable<string?> MethodSentences(StudyValidation validation)
    {
        var scores = validation.Overall;
        foreach (var by in validation.Cards.Select(card => card.Alignment.By).Distinct())
        {
            var detail = validation.Cards is [var only] ? $" ({Lined(only.Alignment)})" : "";
            yield return by switch
            {
                AlignedBy.Offset => $"The systems were lined up by a given offset{detail}.",
                AlignedBy.Clocks => $"The systems were lined up by their clocks{detail}.",
                AlignedBy.Gyroscope => $"The systems were lined up by cross-correlation of the magnitude of angular velocity{detail}.",
                AlignedBy.Acceleration => $"The systems were lined up by cross-correlation of the magnitude of acceleration{detail}.",
                _ => null,
            };
        }

        if (scores.Events.Any(found => found.Outcome.EndsWith("contact", StringComparison.Ordinal)))
        {
            yield return $"Contacts were paired one to one within {Journal.Number(1000 * validation.Options.ToleranceS)} ms either way, "
                + "the closest first.";
            yield return "Mean times are over the cycles within 25 % of a recording's median, for both systems.";
        }

        if (scores.Time.Count > 0)
        {
            yield return "Activities were compared by time, and their episodes paired by overlap (chair transitions: within 1 s).";
        }

        if (scores.Totals.Any(paired => paired.Outcome.StartsWith("day_", StringComparison.Ordinal)))
        {
            yield return "Daily totals count only the time when both devices were worn, on days with at least "
                + $"{TotalScoring.LeastCommonWearMin} minutes of it.";
        }

        yield return validation.Options.Repeats == Repeats.Mean ? "Each subject's recordings or days were averaged into one pair." : null;
        yield return scores.Totals.Any(paired => paired.Pairs.N > 2) ? AgreePage.AgreementMethods : null;
    }
}
