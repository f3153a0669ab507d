using Footfall.Events;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Pipeline;

/// <summary>A recording's wear and events, with as many of a reviewer's corrections as have been applied.</summary>
internal sealed record CorrectedFindings(PreparedRecording Recording, Findings Found, Site Site)
{
    /// <summary>The tests whose ends the reviewer has set.</summary>
    public IReadOnlyList<Interval> ExactTestSpans { get; private init; } = [];

    /// <summary>With one more correction, or unchanged with the reason why it does not fit.</summary>
    public (CorrectedFindings Findings, string? WhyNotApplied) With(ManualCorrection correction)
    {
        if (correction.StartS is not { } startS)
        {
            return (this, "it has no start");
        }

        var span = new Interval(startS, correction.EndS ?? startS);
        if (correction.NeedsEnd && span.DurationS <= 0)
        {
            return (this, "it has no end after its start");
        }

        var isOutside = span.EndS < Recording.Span.StartS || span.StartS >= Recording.Span.EndS;
        if (isOutside && correction.Action != CorrectionAction.RejectDay)
        {
            return (this, $"the analysed signal lasts from {Recording.Span.StartS:0.#} to {Recording.Span.EndS:0.#} s");
        }

        return correction.Action switch
        {
            CorrectionAction.RejectDay => WithoutDay(startS),
            CorrectionAction.Reject => HoldsWalking(span) ? (WithoutWalking(span), null) : (this, "no walking lies in that time"),
            CorrectionAction.NonWear => (OffTheBody(span), null),
            CorrectionAction.MoveTest => Recording.Unbroken.OverlapS(span) > 0
                ? (this with { ExactTestSpans = [.. ExactTestSpans.Where(earlier => earlier.OverlapS(span) == 0), span] }, null)
                : (this, "there is no signal in that time"),
            CorrectionAction.AddInitialContact =>
                Edited(BoutEdits.Add(Found.Bouts, new(startS, ContactKind.Initial, correction.Side), Site)),
            CorrectionAction.AddFinalContact => Edited(BoutEdits.Add(Found.Bouts, new(startS, ContactKind.Final), Site)),
            CorrectionAction.RemoveContact => Edited(BoutEdits.Remove(Found.Bouts, startS)),
            CorrectionAction.SetVerdict or CorrectionAction.ClearDoubt => (this, "it changes no event"),
        };
    }

    private static bool IsOfWalking(Episode episode, Interval span) =>
        episode.Kind is EventKind.Turning or EventKind.Freezing && span.Contains(episode.Span.MiddleS);

    private bool HoldsWalking(Interval span) =>
        Found.Bouts.Any(bout => bout.Span.OverlapS(span) > 0) || Found.Episodes.Any(episode => IsOfWalking(episode, span));

    private (CorrectedFindings, string?) Edited((IReadOnlyList<Bout> Bouts, string? WhyNot) edit) =>
        (this with { Found = Found with { Bouts = edit.Bouts } }, edit.WhyNot);

    private CorrectedFindings WithoutWalking(Interval span) => this with
    {
        Found = Found with
        {
            Bouts = BoutEdits.Cut(Found.Bouts, span),
            Episodes = [.. Found.Episodes.Where(episode => !IsOfWalking(episode, span))],
        },
    };

    private (CorrectedFindings, string?) WithoutDay(double timeS)
    {
        var day = Recording.Clock.DaysOf(Recording.SampledSpan).Select(day => day.Span).FirstOrDefault(day => day.Contains(timeS));
        return day == default
            ? (this, "the recording does not touch that day")
            : (WithoutWalking(day) with { Recording = Recording with { RejectedDays = Recording.RejectedDays.Union(new([day])) } }, null);
    }

    private CorrectedFindings OffTheBody(Interval span)
    {
        var off = new Intervals([span]);
        IEnumerable<Episode> Outside(Episode episode) => episode.Kind == EventKind.Cycling
            ? off.MissingFrom(episode.Span).Select(part => episode with { Span = part })
            : episode.Span.OverlapS(span) > 0 ? [] : [episode];

        var found = Found with
        {
            Bouts = BoutEdits.Cut(Found.Bouts, span),
            Episodes = [.. Found.Episodes.SelectMany(Outside).OrderBy(episode => episode.Span.StartS)],
        };
        return this with { Recording = Recording.WithNonWear(off), Found = found };
    }
}
