using Footfall.ClinicTests;

namespace Footfall.Pipeline;

/// <summary>Puts a reviewer's verdict in place of Footfall's, or lifts a doubt. With a time, that is done for the trial there.</summary>
internal static class Overruling
{
    public static bool Handles(ManualCorrection correction) =>
        correction.Action is CorrectionAction.SetVerdict or CorrectionAction.ClearDoubt;

    public static (Evaluation Result, string? WhyNotApplied) Apply(ManualCorrection correction, Evaluation result)
    {
        var named = new Interval(correction.StartS ?? 0, correction.EndS ?? correction.StartS ?? 0).Widened(1e-3);
        var isForOneTrial = correction.StartS is not null && result.Trials.Count > 1;
        bool IsMeant(Trial trial) => !isForOneTrial || (trial.Span ?? trial.Mark)?.OverlapS(named) > 0;
        Evaluation WithTrials(Func<Trial, Trial> change) =>
            result with { Trials = [.. result.Trials.Select(trial => IsMeant(trial) ? change(trial) : trial)] };

        if (isForOneTrial && !result.Trials.Any(IsMeant))
        {
            return (result, "no trial lies at that time");
        }

        if (correction is { Action: CorrectionAction.SetVerdict, Verdict: { } usability })
        {
            var verdict = VerdictOf(usability, correction);
            var judged = WithTrials(trial => trial.Span is null ? trial : trial with { Verdict = verdict });
            if (isForOneTrial)
            {
                return (WithRowPooledAgain(judged), null);
            }

            // What Footfall found wrong is still worth knowing, though it no longer decides.
            return (judged with { Verdict = verdict, Warnings = [.. result.Verdict.Reasons, .. result.Warnings] }, null);
        }

        if (correction is not { Action: CorrectionAction.ClearDoubt, Outcome: { } outcome })
        {
            return (result, "it names no verdict or outcome");
        }

        var isDoubted = result.Trials.Any(trial => IsMeant(trial) && trial.Outcomes.WhyDoubted(outcome) is not null)
            || (!isForOneTrial && result.Summary.Recording.WhyDoubted(outcome) is not null);
        if (!isDoubted)
        {
            return (result, $"{outcome} is not doubted");
        }

        var cleared = WithTrials(trial => trial with { Outcomes = trial.Outcomes.WithoutDoubt(outcome) });
        var summary = result.Summary with { Recording = result.Summary.Recording.WithoutDoubt(outcome) };
        return (isForOneTrial ? WithRowPooledAgain(cleared) : cleared with { Summary = summary }, null);
    }

    private static Verdict VerdictOf(Usability usability, ManualCorrection correction)
    {
        var reason = correction.Reason.Length == 0 ? "" : $": {correction.Reason.TrimEnd('.')}";
        return new(usability, usability == Usability.Usable ? [] : [$"A reviewer judged it {usability.Snake()}{reason}."]);
    }

    private static Evaluation WithRowPooledAgain(Evaluation result)
    {
        List<Trial> trials =
            [.. result.Trials.Select(trial => trial with { Result = trial.Result with { Warnings = trial.Verdict.Reasons } })];
        var summary = result.Summary.WithTrials(trials, result.Method);
        var (before, row) = (result.Summary.Tests!.Row, summary.Tests!.Row);
        var verdict = trials.TrueForAll(trial => trial.Verdict.Usability == Usability.Unusable) ? trials[0].Verdict : row.Verdict;
        return result with { Summary = summary, Verdict = verdict, Warnings = [.. row.Notes, .. result.Warnings.Except(before.Notes)] };
    }
}
