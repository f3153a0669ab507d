using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Shell;
using Footfall.Results.Wording;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>Every doubt of a recording in one place: the outcomes, by reason, and the time.</summary>
internal static class DoubtsSection
{
    private const int MaxTimes = 6, MaxOutcomesNamed = 12;

    public static IReadOnlyList<Outcome> OutcomesOf(Analysis analysis) =>
        [.. Catalogue.At(Levels.Recording).Intersect(analysis.Outcomes.Doubted)];

    public static Section Of(Analysis analysis) => new("Doubts", Html.Join(Outcomes(analysis), Times(analysis)))
    {
        Lead = "A doubted value may be wrong although the rest are sound. It is still given, and is marked wherever it stands.",
    };

    private static Html Outcomes(Analysis analysis)
    {
        var reasons = OutcomesOf(analysis).GroupBy(outcome => analysis.Outcomes.WhyDoubted(outcome)!);
        return new Table(
            [new("Doubted outcomes") { IsProse = true }, new("Why") { IsProse = true }],
            reasons.Select(reason => (IReadOnlyList<Cell>)
            [
                Lists.Some([.. reason.Select(outcome => outcome.Label)], MaxOutcomesNamed, " · "),
                Phrases.Sentence(reason.Key),
            ])).ToHtml();
    }

    private static Html Times(Analysis analysis)
    {
        var doubts = analysis.DoubtedSpans;
        var longest = doubts.OrderByDescending(doubt => doubt.Span.DurationS).Take(MaxTimes).OrderBy(doubt => doubt.Span.StartS);
        var table = new Table(
            [new("Doubted time") { IsProse = true }, new("Length", IsNumber: true), new("Why") { IsProse = true }],
            longest.Select(doubt => (IReadOnlyList<Cell>)
                [Dates.Stretch(analysis.Clock, doubt.Span), Words.Duration(doubt.Span.DurationS), Phrases.Sentence(doubt.Reason)]));
        var total = Words.Duration(doubts.Select(doubt => doubt.Span).ToIntervals().DurationS);
        var rest = Parts.Note($"These are the longest of {doubts.Count} stretches, {total} in all. Each is in summary.json.");
        return Html.Join(table.ToHtml(), Html.If(doubts.Count > MaxTimes, rest));
    }
}
