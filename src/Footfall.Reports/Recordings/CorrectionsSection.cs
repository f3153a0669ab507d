using Footfall.Events;
using Footfall.Pipeline;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>What a reviewer changed, and the main outcomes with and without it.</summary>
internal static class CorrectionsSection
{
    /// <summary>A contact has no length, and needs one to be seen.</summary>
    private const double ContactMarginS = 0.05;

    /// <summary>That the figures are corrected. Null if they are not.</summary>
    public static string? Sentence(Analysis analysis) => Applied(analysis) is > 0 and var applied
        ? $"The figures on this page include {Numbers.Count(applied, "correction")} by a reviewer."
        : null;

    public static int Applied(Analysis analysis) => analysis.Review?.Corrections.Count(one => one.WhyNotApplied is null) ?? 0;

    /// <summary>Each correction that no longer fits, for the top of the page.</summary>
    public static Html NotApplied(Analysis analysis)
    {
        var unfit = (analysis.Review?.Corrections ?? []).Where(one => one.WhyNotApplied is not null)
            .Select(one => Phrases.Sentence($"{What(one.Correction)}, {Where(analysis, one.Correction)}: {one.WhyNotApplied}"))
            .ToList();
        return Html.If(unfit.Count > 0, Parts.Callout(Tone.Doubt, CorrectionText.NotApplied(unfit.Count), unfit));
    }

    public static Section Of(Analysis analysis)
    {
        if (analysis.Review is not { } review)
        {
            return Section.None;
        }

        var list = new Table(CorrectionText.Columns, review.Corrections.Select(one => CorrectionText.Row(
            What(one.Correction),
            Where(analysis, one.Correction),
            one.Correction.Reason,
            one.Correction.By,
            one.Correction.At,
            one.WhyNotApplied)));
        var (before, after) = (review.UncorrectedOutcomes, analysis.Outcomes);
        var headlines = Headlines.For(
            analysis.Placement.Site, analysis.Options.Test, outcome => (before[outcome] ?? after[outcome]) is not null);
        var effect = new Table(
            [new("Outcome"), new("Uncorrected", IsNumber: true), new("Corrected", IsNumber: true)],
            [
                ["Verdict", Verdicts.Badge(review.UncorrectedVerdict), Verdicts.Badge(analysis.Verdict)],
                .. headlines.Select(outcome => (IReadOnlyList<Cell>)
                    [OutcomeText.WithUnit(outcome), OutcomeText.Cell(before, outcome), OutcomeText.Cell(after, outcome)]),
            ]);
        return new("Corrections", $"""{list.ToHtml()}<div class="narrow"><h3>What they changed</h3>{effect.ToHtml()}</div>""");
    }

    /// <summary>The time that each applied correction touches, with what was done there and why.</summary>
    public static IEnumerable<(Interval Span, string Reason)> Spans(Analysis analysis) =>
        from one in analysis.Review?.Corrections ?? []
        let span = SpanOf(analysis, one.Correction)
        where one.WhyNotApplied is null && span is not null
        let why = one.Correction.Reason == "" ? "" : $" ({one.Correction.Reason})"
        select (span.Value, What(one.Correction).ToLowerInvariant() + why);

    public static Intervals RejectedDays(Analysis analysis) => new(
        (analysis.Review?.Corrections ?? [])
            .Where(one => one is { WhyNotApplied: null, Correction.Action: CorrectionAction.RejectDay })
            .Select(one => SpanOf(analysis, one.Correction)).OfType<Interval>());

    private static Interval? SpanOf(Analysis analysis, ManualCorrection correction) => correction switch
    {
        { Overrules: true } or { StartS: null } => null,
        { Action: CorrectionAction.RejectDay, StartS: { } atS } => DayAt(analysis, atS)?.Span,
        { StartS: { } startS, EndS: { } endS } when endS > startS => new(startS, endS),
        { StartS: { } atS } => new Interval(atS, atS).Widened(ContactMarginS),
    };

    private static Day? DayAt(Analysis analysis, double timeS) => analysis.Days.FirstOrDefault(day => day.Span.Contains(timeS));

    private static string What(ManualCorrection correction) => CorrectionText.What(correction.Action, correction.Value);

    private static string Where(Analysis analysis, ManualCorrection correction) => correction switch
    {
        { StartS: null } => CorrectionText.Everywhere,
        { Overrules: true, StartS: { } atS } => Overruling.TrialsNamedBy(correction, analysis.Trials) switch
        {
            null => CorrectionText.Everywhere,
            [] => Dates.Stretch(analysis.Clock, new(atS, correction.EndS ?? atS)),
            var numbers => Phrases.Listed(numbers.ConvertAll(number => $"trial {number}")),
        },
        { Action: CorrectionAction.RejectDay, StartS: { } atS } when DayAt(analysis, atS) is { } day => Dates.Name(day),
        { StartS: { } startS } => Dates.Stretch(analysis.Clock, new(startS, correction.EndS ?? startS)),
    };
}
