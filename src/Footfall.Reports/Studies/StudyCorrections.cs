using Footfall.Outcomes;
using Footfall.Reports.Shell;
using Footfall.Results.Layout;
using Footfall.Results.Wording;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>Every correction of the study, with those that no longer fit first.</summary>
internal static class StudyCorrections
{
    private const int MaxRows = 2000, MaxRowsWithoutFilter = 12, MaxNames = 10;

    public static bool IsCorrected(StudyRow row) => row.Review?.Corrections.Any(correction => correction.Applied) == true;

    /// <summary>Such as "was 102", where the corrections changed the value as it is shown.</summary>
    public static string? Before(StudyRow row, Outcome outcome, int decimals)
    {
        var before = Numbers.Text(row.Review?.UncorrectedOutcomes.GetValueOrDefault(outcome.Name), decimals);
        return row.Review is null || before == Numbers.Text(row.Outcomes[outcome], decimals) ? null : $"was {before}";
    }

    public static IEnumerable<string> Sentences(StudyResults study)
    {
        if (study.Rows.Count(IsCorrected) is > 0 and var corrected)
        {
            yield return $"{Numbers.Count(corrected, "recording was", "recordings were")} corrected by a reviewer.";
        }

        var unfit = All(study).Where(one => !one.Correction.Applied).Select(one => one.Row.Recording).ToList();
        if (unfit.Count > 0)
        {
            yield return $"{CorrectionText.NotApplied(unfit.Count)}, in {Lists.Some([.. unfit.Distinct()], MaxNames)}.";
        }
    }

    public static Section Of(StudyResults study)
    {
        var all = All(study).OrderBy(one => one.Correction.Applied).ToList();
        var table = new Table(
            [new("Recording"), .. CorrectionText.Columns],
            all.Take(MaxRows).Select(one => (IReadOnlyList<Cell>)[Links.To(one.Row), .. Row(one.Correction)]))
        { IsSortable = all.Count > MaxRowsWithoutFilter };
        return new("Corrections", table.ToHtml())
        {
            Lead = "The figures on this page include those that were applied. "
                + "Under Recordings, a changed value has the uncorrected one below it."
                + (all.Count > MaxRows ? $" The first {MaxRows} of {all.Count} are here, and each recording's page has its own." : ""),
        };
    }

    private static IEnumerable<(StudyRow Row, SummaryCorrection Correction)> All(StudyResults study) =>
        study.Rows.SelectMany(row => (row.Review?.Corrections ?? []).Select(correction => (row, correction)));

    private static IReadOnlyList<Cell> Row(SummaryCorrection correction)
    {
        var what = Enum.TryParse<CorrectionAction>(Spelling.Bare(correction.Action), ignoreCase: true, out var action)
            ? CorrectionText.What(action, correction.Value)
            : correction.Action;
        var where = correction.StartS is { } startS ? Phrases.Seconds(new(startS, correction.EndS ?? startS)) : CorrectionText.Everywhere;
        return CorrectionText.Row(what, where, correction.Reason, correction.By, correction.At, correction.WhyNotApplied);
    }
}
