using Footfall.Outcomes;
using Footfall.Reports.Shell;
using Footfall.Results.Layout;
using Footfall.Results.Wording;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.Cli.Terminal;

/// <summary>The main results of finished recordings, each doubt beside its number.</summary>
internal static class HeadlineTable
{
    private const int MaxRows = 12;
    private const int MaxOutcomes = 3;

    public static void Print(IReadOnlyList<StudyRow> done, string resultsFolder)
    {
        if (done is [var only])
        {
            PrintOne(only);
            ExplainEmpty(only, Path.Combine(resultsFolder, only.Recording, ResultNames.Summary));
        }
        else
        {
            PrintMany(done);
        }

        Console.WriteLine();
    }

    private static void PrintOne(StudyRow row)
    {
        var corrected = row.Review is null ? "" : ", with corrections";
        Console.WriteLine(TerminalText.Printable(
            $"{row.Recording}: {row.Site?.InWords()}, {row.Method} method, {row.Verdict!.Usability.Snake()}{corrected}"));
        string[] Cells(Outcome outcome) => [outcome.Label, TerminalText.Number(row.Outcomes[outcome]), outcome.Unit, Remark(row, outcome)];
        TerminalTable.Print([.. HeadlinesOf(row).Select(Cells)], isRightAligned: column => column == 1);
        if (row.IsToldByTrial)
        {
            Console.WriteLine();
            TerminalTable.Print([.. row.Trials.Select(trial => CellsOf(trial, row.Site!.Value))]);
        }
    }

    /// <summary>Such as speed without a height. A visit need not hold every test, and its trials show which it does.</summary>
    private static void ExplainEmpty(StudyRow row, string summaryPath)
    {
        if (row.Test == ClinicTest.Visit || row.Verdict!.Usability == Usability.Unusable)
        {
            return;
        }

        var whyEmpty = SummaryFile.Read(summaryPath).WhyEmpty;
        var lacking = Headlines.Lacking(row.Site!.Value, row.Test, outcome => row.Outcomes[outcome] is not null);
        foreach (var alike in lacking.GroupBy(outcome => whyEmpty?.GetValueOrDefault(outcome.Name)).Where(alike => alike.Key is not null))
        {
            var labels = string.Join(", ", alike.Select(outcome => outcome.Label));
            Console.WriteLine(TerminalText.Printable($"  No value for {labels}: {FlagWording.Of(alike.Key!)}."));
        }
    }

    private static string[] CellsOf(TrialRow trial, Site site)
    {
        var result = Headlines.For(site, trial.Test, outcome => trial.Outcomes[outcome] is not null) is [var first, ..]
            ? $"{first.Label} {TerminalText.Number(trial.Outcomes[first])} {first.Unit}"
                + (trial.Outcomes.WhyDoubted(first) is { } doubt ? $" (doubted: {doubt})" : "")
            : "";
        return [$"Trial {trial.Number}", OptionText.NameOf(trial.Test), trial.Condition ?? "", trial.Verdict.Usability.Snake(), result];
    }

    private static string Remark(StudyRow row, Outcome outcome)
    {
        var (now, before) = (row.Outcomes[outcome], row.Review?.UncorrectedOutcomes.GetValueOrDefault(outcome.Name));
        string?[] remarks =
        [
            row.Outcomes.WhyDoubted(outcome) is { } doubt ? $"doubted: {doubt}" : null,
            row.Review is not null && before != now ? $"uncorrected: {(before is null ? "empty" : TerminalText.Number(before))}" : null,
        ];
        return string.Join("; ", remarks.OfType<string>());
    }

    private static void PrintMany(IReadOnlyList<StudyRow> done)
    {
        var shown = done.Take(MaxRows).ToList();
        var outcomes = shown.SelectMany(HeadlinesOf).Distinct()
            .OrderByDescending(outcome => shown.Count(row => row.Outcomes[outcome] is not null)).Take(MaxOutcomes).ToList();
        string[] header = ["recording", "verdict", .. outcomes.Select(outcome => outcome.Name + " ")];
        string[] Cells(StudyRow row) =>
            [row.Recording, row.Verdict!.Usability.Snake(), .. outcomes.Select(outcome => Marked(row.Outcomes, outcome))];
        TerminalTable.Print([header, .. shown.Select(Cells)], isRightAligned: column => column > 1);
        if (done.Count > shown.Count)
        {
            Console.WriteLine($"  and {done.Count - shown.Count} more");
        }

        if (shown.Exists(row => row.Outcomes.Doubted.Intersect(outcomes).Any()))
        {
            Console.WriteLine("  ? doubted. The recording's page and summary.json say why.");
        }
    }

    private static string Marked(OutcomeValues values, Outcome outcome) =>
        TerminalText.Number(values[outcome]) + (values.WhyDoubted(outcome) is null ? " " : "?");

    private static IEnumerable<Outcome> HeadlinesOf(StudyRow row) =>
        Headlines.For(row.Site!.Value, row.Test, outcome => row.Outcomes[outcome] is not null);
}
