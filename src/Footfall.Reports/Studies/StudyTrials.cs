using Footfall.Reports.Shell;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>A row for each trial of the recordings that hold several, with those that need a look first.</summary>
internal static class StudyTrials
{
    private const int MaxRows = 2000;

    /// <summary>For the top of the page, since a usable recording may hold a trial that is not. Null if all are.</summary>
    public static string? Sentence(StudyResults study) =>
        Verdicts.HowManyNeedALook([.. Listed(study).Select(one => one.Trial.Verdict)], "trial");

    public static Section Of(StudyResults study)
    {
        var trials = Listed(study).OrderByDescending(one => one.Trial.Verdict.Usability).ToList();
        var table = new Table(
            [new("Recording"), new("Trial", IsNumber: true), new("Test"), new("Verdict"), .. TrialCells.Columns],
            trials.Take(MaxRows).Select(one => Row(one.Row, one.Trial)))
        { IsSortable = true };
        return new("Trials", table.ToHtml())
        {
            Lead = "Of the recordings that hold several tests. Every outcome of every trial is in trials.csv."
                + (trials.Count > MaxRows ? $" The first {MaxRows} of {trials.Count} are here." : ""),
        };
    }

    /// <summary>The Romberg ratio of each subject, visit and stance.</summary>
    public static Section OfRombergRatios(StudyResults study)
    {
        const int MaxRowsWithoutFilter = 12;
        var pairs = Observation.RombergPairs(study).ToList();
        (string Title, Func<Observation, string?> TextOf)[] all =
        [
            (pairs.Exists(pair => pair.Row.Subject is not null) ? "Subject" : "Recording", pair => pair.Name),
            ("Visit", pair => pair.Row.Visit),
            ("Cohort", pair => pair.Row.Cohort),
            ("Site", pair => pair.Row.Site?.InWords()),
            ("Stance", pair => pair.Condition),
        ];
        var texts = Array.FindAll(all, text => pairs.Exists(pair => text.TextOf(pair) is not null));
        var table = new Table(
            [.. texts.Select(text => new Column(text.Title)), .. RombergRatios.Shown.Select(OutcomeText.Column)],
            pairs.Select(pair => (IReadOnlyList<Cell>)
            [
                .. texts.Select(text => text.TextOf(pair)),
                .. RombergRatios.Shown.Select(outcome => OutcomeText.Cell(pair.Outcomes, outcome)),
            ]))
        { IsSortable = pairs.Count > MaxRowsWithoutFilter };
        return new("Romberg ratio", table.ToHtml())
        {
            Lead = "Sway with the eyes closed over sway with them open, from the stands of one visit, site and stance.",
        };
    }

    private static IEnumerable<(StudyRow Row, TrialRow Trial)> Listed(StudyResults study) =>
        study.Rows.Where(row => row.IsToldByTrial).SelectMany(row => row.Trials.Select(trial => (row, trial)));

    private static IReadOnlyList<Cell> Row(StudyRow row, TrialRow trial) =>
    [
        Links.To(row, sectionId: TrialCells.IdOf(trial.Number)),
        Cell.Number(trial.Number),
        Phrases.Of(trial.Test, trial.Condition),
        new(Verdicts.Badge(trial.Verdict), -(int)trial.Verdict.Usability),
        .. TrialCells.Of(row.Site!.Value, trial.Test, trial.Verdict, trial.Outcomes),
    ];
}
