using System.Numerics;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Events;

/// <summary>What a method finds in a segment or, once the segments are joined, in a recording. Lists are in time order.</summary>
internal sealed record Findings
{
    public static Findings None { get; } = new();

    /// <summary>Walking, stairs and running. They never overlap.</summary>
    public IReadOnlyList<Bout> Bouts { get; init; } = [];

    /// <summary>Turns, transitions, postures, cycling and freezing.</summary>
    public IReadOnlyList<Episode> Episodes { get; init; } = [];

    /// <summary>Changes of the sensor's tilt, to be named once upright is known from the whole recording.</summary>
    public IReadOnlyList<TiltChange> TiltChanges { get; init; } = [];

    /// <summary>Doubts about the whole recording. Equal texts from several segments count once.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The time in episodes of these kinds.</summary>
    public Intervals TimeOf(params EventKind[] kinds) =>
        Episodes.Where(episode => kinds.Contains(episode.Kind)).Select(episode => episode.Span).ToIntervals();
}

/// <summary>A stretch of stepping. Its contacts are in time order, and may lie a little outside its span.</summary>
internal sealed record Bout(Interval Span, IReadOnlyList<Contact> Contacts)
{
    /// <summary>Walking, stairs or running.</summary>
    public EventKind Kind { get; init; } = EventKind.Walking;

    /// <summary>From 0 to 1, for methods that give one.</summary>
    public double? Confidence { get; init; }

    /// <summary>On the trunk, the usual size of the vertical acceleration that repeats with each step, for methods that give it.</summary>
    public double? BounceG { get; init; }

    /// <summary>Why it may not be walking at all, as a lower-case clause.</summary>
    public string? Doubt { get; init; }

    /// <summary>How likely it is that the gait was recorded at the stated site, for methods that can tell.</summary>
    public double? SiteFit { get; init; }

    /// <summary>Measures taken from the signal, such as regularity. The parts of a long bout are averaged by time.</summary>
    public OutcomeValues Measures { get; init; } = OutcomeValues.None;

    /// <summary>The mean acceleration in the device's axes. The pipeline fills it in.</summary>
    public Vector3 GravityG { get; init; }
}

internal enum ContactKind : byte
{
    Initial,
    Final,

    /// <summary>A step that is counted but not timed to the foot's landing, as at the wrist.</summary>
    Step,
}

/// <summary>A foot event. Leg methods leave the side empty: it is the sensor's.</summary>
internal readonly record struct Contact(double TimeS, ContactKind Kind, Side? Side = null)
{
    /// <summary>Of the step that begins at this initial contact.</summary>
    public float? StepLengthM { get; init; }

    /// <summary>Of the stride that begins at this initial contact.</summary>
    public float? StrideLengthM { get; init; }
}

/// <summary>Something other than stepping that lasts a while.</summary>
internal readonly record struct Episode(EventKind Kind, Interval Span)
{
    /// <summary>Of a turn, positive to the left.</summary>
    public double? AngleDeg { get; init; }

    public double? PeakRateDps { get; init; }
}

/// <summary>Gravity's direction in the device's axes before and after a movement.</summary>
internal readonly record struct TiltChange(Interval Span, Vector3 Before, Vector3 After);
