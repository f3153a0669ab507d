using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Reports.Charts;

namespace Footfall.Reports.Recordings;

/// <summary>The times of one kind of event, with the name and colour that it has in every figure.</summary>
internal sealed record ActivityBand(EventKind Kind, string Name, Ink Ink, IReadOnlyList<Interval> Spans)
{
    /// <summary>A quiet blue in either colour scheme. A faded one would turn grey on dark paper, like non-wear.</summary>
    private static readonly Ink Rest = new("rest");

    private static readonly (EventKind Kind, string Name, Ink Ink, Outcome? Total)[] Looks =
    [
        (EventKind.Walking, "Walking", Ink.Blue, AmountOutcomes.Walking),
        (EventKind.Stairs, "Stairs", Ink.Green, AmountOutcomes.Stairs),
        (EventKind.Running, "Running", Ink.Red, AmountOutcomes.Running),
        (EventKind.Cycling, "Cycling", Ink.Purple, ActivityOutcomes.Cycling),
        (EventKind.Turning, "Turning", Ink.Purple, ActivityOutcomes.Turns),
        (EventKind.Freezing, "Freezing", Ink.Red, ActivityOutcomes.Freezing),
        (EventKind.SitToStand, "Standing up", Ink.Green, ActivityOutcomes.SitToStands),
        (EventKind.StandToSit, "Sitting down", Ink.Red, ActivityOutcomes.StandToSits),
        (EventKind.Standing, "Standing", Ink.Orange, ActivityOutcomes.Standing),
        (EventKind.Sitting, "Sitting", Rest, ActivityOutcomes.Sedentary),
        (EventKind.Lying, "Lying", Ink.Purple.Muted, ActivityOutcomes.Lying),
        (EventKind.Sedentary, "Sitting or lying", Rest, ActivityOutcomes.Sedentary),
        (EventKind.NonWear, "Not worn", Ink.Grey, null),
        (EventKind.Gap, "No data", Ink.Text, null),
        (EventKind.Invalid, "Faulty data", Ink.Text, null),
    ];

    /// <summary>Whether it happens within or between the others, as a turn does in a walk.</summary>
    public bool IsBrief => Kind is EventKind.Turning or EventKind.Freezing or EventKind.SitToStand or EventKind.StandToSit;

    public bool IsStepping => Kind is EventKind.Walking or EventKind.Stairs or EventKind.Running;

    /// <summary>Every kind, without times.</summary>
    public static IReadOnlyList<ActivityBand> Kinds =>
    [
        .. Looks.Select(look =>
            new ActivityBand(look.Kind, look.Total?.Experimental is null ? look.Name : $"{look.Name} (experimental)", look.Ink, []))
    ];

    /// <summary>The kinds that the recording holds.</summary>
    public static IReadOnlyList<ActivityBand> In(Analysis analysis) =>
        [.. Kinds.Select(band => band with { Spans = SpansOf(band.Kind, analysis) }).Where(band => band.Spans.Count > 0)];

    private static IReadOnlyList<Interval> SpansOf(EventKind kind, Analysis analysis) => kind switch
    {
        EventKind.NonWear => analysis.Preparation.NonWear,
        EventKind.Invalid => analysis.Preparation.Invalid,
        EventKind.Gap => [.. analysis.Preparation.Pauses.Where(pause => pause.Cause != PauseCause.IdleSleep).Select(pause => pause.Span)],
        _ =>
        [
            .. analysis.Bouts.Where(result => result.Bout.Kind == kind).Select(result => result.Bout.Span),
            .. analysis.Episodes.Where(episode => episode.Kind == kind).Select(episode => episode.Span),
        ],
    };
}
