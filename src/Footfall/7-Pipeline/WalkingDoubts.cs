using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Methods;
using Footfall.Outcomes;
using Footfall.Summaries;

namespace Footfall.Pipeline;

/// <summary>Puts the method's doubts about walking where they belong: on each trial in a clinic, and on the recording at home.</summary>
internal sealed class WalkingDoubts(Summary summary, IMethod method, Site site, VerdictLimits limits)
{
    /// <summary>Those that hold for all the walking of the recording.</summary>
    public IReadOnlyList<string> OfAll =>
        field ??= summary.Tests is null ? Of(summary.CountedBouts, summary.Recording) : [.. OfSite];

    private IEnumerable<string> OfSite => method.Doubts(summary, site);

    /// <summary>A Timed Up and Go or a Romberg test is timed without contacts, so only walks make a verdict rest on walking.</summary>
    public Verdict OnVerdict(Verdict verdict)
    {
        var restsOnWalking = summary.Tests?.Trials.Any(trial => trial is { Family: TestFamily.Walk, Span: not null }) ?? true;
        var isDoubted = restsOnWalking && OfAll.Count > 0 && verdict.Usability != Usability.Unusable;
        return isDoubted ? verdict.And(new(Usability.Doubtful, OfAll)) : verdict;
    }

    public Summary OnTrials() =>
        summary.Tests is { Trials.Count: > 0 } tests ? summary.WithTrials([.. tests.Trials.Select(OnTrial)], method) : summary;

    private Trial OnTrial(Trial trial)
    {
        var doubts = trial.Span is null ? [] : Of(TrialSummary.BoutsOf(trial.Result, summary.CountedBouts), trial.Outcomes);
        if (trial.Family == TestFamily.Walk)
        {
            return trial with { Result = trial.Result with { Warnings = [.. trial.Result.Warnings, .. doubts] } };
        }

        if (doubts is [] || trial.Outcomes[AmountOutcomes.Steps] == 0)
        {
            return trial;
        }

        var doubted = trial.Outcomes.WithDoubt(OutcomeGroups.AmountsAndGait, "the method is unsure of the walking");
        return trial with { Outcomes = doubted, Result = trial.Result with { Notes = [.. trial.Result.Notes, .. doubts] } };
    }

    private List<string> Of(IReadOnlyList<MeasuredBout> bouts, OutcomeValues outcomes) =>
        [.. OfConfidence(outcomes[AmountOutcomes.Confidence]), .. OfSite, .. method.PaceDoubts(bouts)];

    private IEnumerable<string> OfConfidence(double? confidence)
    {
        if (confidence < limits.MinConfidence)
        {
            yield return $"The method is unsure of much of the walking (confidence {confidence:0.00}). "
                + "Check the signal in the report.";
        }
    }
}
