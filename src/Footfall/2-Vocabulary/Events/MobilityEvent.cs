namespace Footfall;

/// <summary>The kinds of row in events.csv. Later releases may add more.</summary>
public enum EventKind
{
    /// <summary>A foot lands. A leg sensor reports its own leg only.</summary>
    InitialContact,

    /// <summary>A foot leaves the ground.</summary>
    FinalContact,

    /// <summary>Level walking. The value is the steps of both feet.</summary>
    Walking,

    /// <summary>Going up or down stairs. The value is the steps of both feet.</summary>
    Stairs,

    /// <summary>Running. The value is the steps of both feet.</summary>
    Running,

    /// <summary>From one contact to the same foot's next. The value is the length in m.</summary>
    Stride,

    /// <summary>The value is a bout's speed in m/s.</summary>
    Speed,

    /// <summary>The value is the angle in degrees, positive to the left.</summary>
    Turning,

    /// <summary>Rising from a chair.</summary>
    SitToStand,

    /// <summary>Sitting down.</summary>
    StandToSit,

    /// <summary>Sitting.</summary>
    Sitting,

    /// <summary>Lying.</summary>
    Lying,

    /// <summary>Sitting or lying.</summary>
    Sedentary,

    /// <summary>Upright without stepping.</summary>
    Standing,

    /// <summary>Pedalling.</summary>
    Cycling,

    /// <summary>Freezing of gait.</summary>
    Freezing,

    /// <summary>The sensor was off the body.</summary>
    NonWear,

    /// <summary>The file holds no samples.</summary>
    Gap,

    /// <summary>The stored samples are no measurement.</summary>
    Invalid,
}

/// <summary>One row of events.csv. Times are in seconds from the recording's first sample.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="StartS">When it began.</param>
/// <param name="EndS">When it ended; null for a contact.</param>
/// <param name="Side">The foot, where known.</param>
/// <param name="Value">A figure whose meaning depends on the kind, where known.</param>
public readonly record struct MobilityEvent(EventKind Kind, double StartS, double? EndS = null, Side? Side = null, double? Value = null)
{
    internal Interval Span => new(StartS, EndS ?? StartS);
}
