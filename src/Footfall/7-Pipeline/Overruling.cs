using Footfall.ClinicTests;

namespace Footfall.Pipeline;

/// <summary>Puts a reviewer's verdict in place of Footfall's, or lifts a doubt. With a time, that is done for the trial there.</summary>
internal static class Overruling
{
    public static (Evaluation Result, string? WhyNotApplied) Apply(ManualCorrection correction, Evaluation result)
    {
        var named = TrialsNamedBy(correction, result.Trials);
        var isForOneTrial = named is not null;
        bool IsMeant(Trial trial) => named?.Contains(trial.Number) ?? true;
        Evaluation WithTrials(Func<Trial, Trial> change) =>
            result with { Trials = [.. result.Trials.Select(trial => IsMeant(trial) ? change(trial) : trial)] };

        if (named is [])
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

    /// <summary>The numbers of the trials at a correction's time. Null if it is for the whole recording.</summary>
    public static List<int>? TrialsNamedBy(ManualCorrection correction, IReadOnlyList<Trial> trials)
    {
        if (correction.StartS is not { } startS || trials.Count < 2)
        {
            return null;
        }

        var named = new Interval(startS, correction.EndS ?? startS).Widened(1e-3);
        return [.. trials.Where(trial => (trial.Span ?? trial.Mark)?.OverlapS(named) > 0).Select(trial => trial.Number)];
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
