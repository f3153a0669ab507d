using Footfall.Outcomes;

namespace Footfall.Pipeline;

/// <summary>A correction and what became of it.</summary>
/// <param name="Correction">As the reviewer gave it.</param>
/// <param name="WhyNotApplied">Why it no longer fits the recording, as a lower-case clause. Null if it was applied.</param>
internal sealed record AppliedCorrection(ManualCorrection Correction, string? WhyNotApplied);

/// <summary>A reviewer's corrections, and the result as it would be without them.</summary>
internal sealed record Review(IReadOnlyList<AppliedCorrection> Corrections, OutcomeValues UncorrectedOutcomes, Verdict UncorrectedVerdict)
{
    public IEnumerable<string> Warnings => Corrections.Where(applied => applied.WhyNotApplied is not null).Select(applied =>
        $"The correction \"{applied.Correction.Action.Snake()}\"{(applied.Correction.StartS is { } atS ? $" at {atS:0.###} s" : "")} "
        + $"was not applied: {applied.WhyNotApplied}. Undo it, or make it again.");

    /// <summary>
    /// Events are corrected first and all is worked out again from them. Only then are verdicts and doubts overruled, since the
    /// corrected events decide what there is to overrule.
    /// </summary>
    public static (Evaluation Result, Review? Review) Apply(
        IReadOnlyList<ManualCorrection> corrections, CorrectedFindings findings, Func<CorrectedFindings, Evaluation> evaluate)
    {
        var result = evaluate(findings);
        if (corrections.Count == 0)
        {
            return (result, null);
        }

        var (outcomes, verdict) = (result.Summary.Recording, result.Verdict);
        var whyNot = new string?[corrections.Count];
        foreach (var (index, correction) in corrections.Index().Where(each => !each.Item.Overrules))
        {
            (findings, whyNot[index]) = findings.With(correction);
        }

        if (corrections.Any(correction => !correction.Overrules))
        {
            result = evaluate(findings);
        }

        foreach (var (index, correction) in corrections.Index())
        {
            if (correction.Overrules)
            {
                (result, whyNot[index]) = Overruling.Apply(correction, result);
            }
            else if (correction.Action == CorrectionAction.MoveTest && result.Summary.Tests is null)
            {
                whyNot[index] = "the recording is free living, and has no test";
            }
        }

        return (result, new([.. corrections.Zip(whyNot, (correction, why) => new AppliedCorrection(correction, why))], outcomes, verdict));
    }

    public Review Reworded(Func<string, string> reword) =>
        this with { UncorrectedOutcomes = UncorrectedOutcomes.Reworded(reword), UncorrectedVerdict = UncorrectedVerdict.Reworded(reword) };
}
