namespace Footfall.Train.Corpus;

/// <summary>The spans that a reference marks, named as in its file.</summary>
[Flags]
internal enum Label
{
    None = 0,
    Walking = 1 << 0,
    Stairs = 1 << 1,
    Running = 1 << 2,
    Cycling = 1 << 3,
    Shuffling = 1 << 4,
    Turning = 1 << 5,
    Freezing = 1 << 6,
    Standing = 1 << 7,
    Sitting = 1 << 8,
    Lying = 1 << 9,
    SitToStand = 1 << 10,
    StandToSit = 1 << 11,
    Other = 1 << 12,
    ActivityScored = 1 << 13,
    ContactsScored = 1 << 14,

    Stepping = Walking | Stairs | Running,
    Footwork = Stepping | Shuffling | Turning,
    Transition = SitToStand | StandToSit,
    Rest = Standing | Sitting | Lying | Transition,
}

internal static class Labels
{
    public static bool Has(this Label labels, Label anyOf) => (labels & anyOf) != 0;
}
