using Footfall.Outcomes;

namespace Footfall.Reports.Shell;

/// <summary>A verdict has the same words and colours wherever it stands.</summary>
internal static class Verdicts
{
    public static Html Badge(Verdict verdict) =>
        Parts.Badge(ToneOf(verdict), verdict.Usability.ToString(), string.Join(' ', verdict.Reasons));

    /// <param name="verdict">Its reasons are listed.</param>
    /// <param name="subject">Such as "recording" or "trial".</param>
    /// <param name="hasDoubts">Whether a main outcome is doubted. A green box above it would say that all is well.</param>
    /// <param name="grounds">What to say if it is usable.</param>
    public static Html Callout(Verdict verdict, string subject, bool hasDoubts, params string[] grounds) => verdict.Usability switch
    {
        Usability.Usable when hasDoubts =>
            Parts.Callout(Tone.Doubt, $"This {subject} can be used, but for its doubted outcomes", [.. grounds, .. verdict.Reasons]),
        Usability.Usable => Parts.Callout(Tone.Good, $"This {subject} can be used", [.. grounds, .. verdict.Reasons]),
        Usability.Doubtful => Parts.Callout(Tone.Doubt, $"Check this {subject} before you use it", verdict.Reasons),
        Usability.Unusable => Parts.Callout(Tone.Bad, $"This {subject} cannot be used", verdict.Reasons),
    };

    /// <summary>For values that are shown far from their verdict: if that is doubtful, each of them is doubted.</summary>
    public static OutcomeValues CarriedBy(OutcomeValues values, Usability usability) => usability == Usability.Doubtful
        ? values.WithDoubt(values.Outcomes, "its recording or trial needs a look")
        : values;

    /// <summary>Such as "2 of 13 trials need a look." Null if none does.</summary>
    public static string? HowManyNeedALook(IReadOnlyList<Verdict> verdicts, string noun)
    {
        var count = verdicts.Count(verdict => verdict.Usability != Usability.Usable);
        return count == 0 ? null : $"{count} of {Numbers.Count(verdicts.Count, noun)} {(count == 1 ? "needs" : "need")} a look.";
    }

    private static Tone ToneOf(Verdict verdict) => verdict.Usability switch
    {
        Usability.Usable => Tone.Good,
        Usability.Doubtful => Tone.Doubt,
        Usability.Unusable => Tone.Bad,
    };
}
