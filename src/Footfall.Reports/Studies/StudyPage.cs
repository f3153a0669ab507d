using Footfall.Outcomes;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>The page of a study: which recordings need a look, how they were worn, and their outcomes by cohort and by visit.</summary>
internal static class StudyPage
{
    private const double MinDaysLongMin = 24 * 60;
    private const int MinForFigures = 4;
    private const string ArmColumn = "arm";

    public static void Write(TextWriter writer, StudyResults study)
    {
        var (series, doubted) = (Series.In(study), new StudyDoubts(study));
        var cohorts = new Cohorts(study, row => row.Cohort ?? row.Cell(ArmColumn));
        var arms = new Cohorts(study, row => row.Cell(ArmColumn) ?? row.Cohort);
        var subjects = study.Rows.Select(row => row.Subject).OfType<string>().Distinct().Count();
        string Each(Func<StudyRow, string?> fact) =>
            string.Join(", ", study.Rows.Where(row => row.Status == RecordingStatus.Ok).Select(fact).OfType<string>().Distinct());

        var title = Numbers.Count(study.Rows.Count, "recording") + (subjects > 0 ? $" of {Numbers.Count(subjects, "subject")}" : "");
        var page = new Page("Study", title)
        {
            Facts =
            [
                Words.Capitalised(Each(row => Phrases.Of(row.Test))),
                Each(row => row.Site?.InWords()),
                Each(row => row.Method is null ? null : $"{row.Method} method"),
            ],
            Opening = Html.Join(
                Html.If(study.IsSimulated, Parts.SimulatedNotice),
                Verdict(study.Rows),
                Parts.KeepInMind(
                [
                    StudyTrials.Sentence(study),
                    SensorsTogether.Sentence(study),
                    doubted.Sentence(),
                    .. StudyCorrections.Sentences(study),
                    .. study.Warnings,
                ]),
                OnlyLink(study.Rows)),
            Sections =
            [
                RecordingsTable.OfProblems(study),
                RecordingsTable.Of(study, series),
                doubted.ToSection(series),
                StudyCorrections.Of(study),
                StudyTrials.Of(study),
                StudyTrials.OfRombergRatios(study),
                SensorsTogether.Of(study, cohorts),
                Wear(study, cohorts),
                new CohortFigures(cohorts).ToSection(series, study.WithoutDoubted),
                Visits.ToSection(series, arms),
            ],
        };
        page.Write(writer);
    }

    private static Html Verdict(IReadOnlyList<StudyRow> rows)
    {
        var problems = rows.GroupBy(Standing.Of).Where(group => group.Key != Standing.Usable).OrderBy(group => group.Key.Rank).ToList();
        var usable = rows.Count - problems.Sum(group => group.Count());
        var tone = problems.Count == 0 ? Tone.Good : rows.Any(row => Standing.Of(row).HasOutcomes) ? Tone.Doubt : problems[0].Key.Tone;
        var counts = problems.Select(group => Numbers.Count(group.Count(), group.Key.OfOne, group.Key.OfMany) + ".");
        return rows.Count == 1 ? Parts.Callout(tone, $"The recording {Standing.Of(rows[0]).OfOne}", [])
            : problems.Count == 0 ? Parts.Callout(tone, $"All {usable} recordings can be used", [])
            : Parts.Callout(tone, $"{usable} of {rows.Count} recordings can be used as they stand", counts);
    }

    private static Html OnlyLink(IReadOnlyList<StudyRow> rows) => rows is [{ PageUrl: { } url } only]
        ? $"""<p><a href="{url}"><b>Open the page of {only.Recording}</b></a> for its outcomes, its signal and its methods.</p>"""
        : Html.Empty;

    private static Section Wear(StudyResults study, Cohorts cohorts)
    {
        static double? LengthMin(OutcomeValues values) =>
            values[WearOutcomes.Wear] + values[WearOutcomes.NonWear] + values[WearOutcomes.Missing];

        static double? WornPct(StudyRow row) => 100 * row.Outcomes[WearOutcomes.Wear] / LengthMin(row.Outcomes);

        var rows = study.Rows.Where(row => row.Test is null && LengthMin(row.Outcomes) >= MinDaysLongMin).ToList();
        if (rows.Count < MinForFigures)
        {
            return new("Wear", Parts.List(rows.Select(row =>
                $"{row.Recording}: {Numbers.Count((int)(row.Outcomes[WearOutcomes.ValidDays] ?? 0), "valid day")}, worn for "
                + $"{Numbers.Text(WornPct(row), 0)} % of {Words.Duration(60 * LengthMin(row.Outcomes)!.Value)}.")));
        }

        var byCohort = cohorts.Split(rows, row => row);
        var days = cohorts.Values(byCohort, row => (row.Outcomes[WearOutcomes.ValidDays], row.Recording, null));
        var shares = cohorts.Values(byCohort, row => (WornPct(row), row.Recording, null));
        var figures = Parts.Grid(
            BoxPlot.Of("Valid days", Axis.Around("days", [0, .. days.SelectMany(group => group.Values)], minStep: 1), days).ToFigure(),
            BoxPlot.Of("Time worn", Axis.Between("% of the recording", 0, 100), shares).ToFigure());
        return new("Wear", figures)
        {
            Lead = $"A dot is a recording of a day or more: {rows.Count} in all, from every site together, usable or not.",
        };
    }
}
