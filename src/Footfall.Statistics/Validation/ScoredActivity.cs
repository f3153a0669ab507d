namespace Footfall.Statistics.Validation;

/// <summary>Something that a person does for a while.</summary>
/// <param name="Kind">The kind of event that names it.</param>
/// <param name="SlackS">How far apart two episodes may be and still be the same; null where episodes are not counted.</param>
internal sealed record ScoredActivity(EventKind Kind, double? SlackS = null)
{
    /// <summary>Where several hold at once, the confusion table takes the first.</summary>
    public static IReadOnlyList<ScoredActivity> All { get; } =
    [
        new(EventKind.SitToStand, SlackS: 1),
        new(EventKind.StandToSit, SlackS: 1),
        new(EventKind.Freezing, SlackS: 0),
        new(EventKind.Turning, SlackS: 0),
        new(EventKind.Stairs),
        new(EventKind.Running),
        new(EventKind.Walking, SlackS: 0),
        new(EventKind.Cycling),
        new(EventKind.Standing),
        new(EventKind.Sedentary),
    ];

    public string Name => Kind.Snake();

    /// <summary>The kinds of event that count as it.</summary>
    public EventKind[] Parts => Kind == EventKind.Sedentary ? [Kind, EventKind.Sitting, EventKind.Lying] : [Kind];
}
