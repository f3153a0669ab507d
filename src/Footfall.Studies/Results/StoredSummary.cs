using Footfall.Results.Layout;
using Footfall.Studies.Options;

namespace Footfall.Studies.Results;

/// <summary>Makes a study's row from a recording's summary.json.</summary>
internal static class StoredSummary
{
    /// <summary>The recording's row, without the manifest's cells.</summary>
    public static StudyRow Read(string path)
    {
        var summary = SummaryFile.Read(path);
        return new(summary.Recording, RecordingStatus.Ok)
        {
            Message = string.Join(' ', summary.Verdict.Reasons.Union(summary.Warnings)),
            Verdict = summary.Verdict.ToVerdict(),
            Warnings = summary.Warnings,
            Site = summary.Site,
            Side = summary.Side,
            Test = OptionText.TestNamed(summary.Option("test")),
            Method = summary.Method.Name,
            Outcomes = summary.Values(),
            Trials = [.. (summary.Trials ?? []).Select(RowOf).OfType<TrialRow>()],
            States = [.. (summary.States ?? []).Select(state => (state.State, SummaryFile.ValuesOf(state.Outcomes, state.Doubts)))],
            Review = summary.Review,
        };
    }

    /// <summary>Null for a kind of test that this release lacks.</summary>
    private static TrialRow? RowOf(SummaryTrial trial)
    {
        if (OptionText.TestNamed(trial.Test) is not { } test)
        {
            return null;
        }

        Interval? span = trial is { StartS: { } startS, EndS: { } endS } ? new(startS, endS) : null;
        var values = SummaryFile.ValuesOf(trial.Outcomes, trial.Doubts);
        return new(trial.TrialNumber, test, trial.Condition, span, trial.Verdict.ToVerdict(), values)
        {
            StartTime = trial.StartTime,
            EndTime = trial.EndTime,
        };
    }
}
