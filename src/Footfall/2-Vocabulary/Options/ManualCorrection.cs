using Footfall.Outcomes;

namespace Footfall;

/// <summary>What a reviewer can do. In a table each is spelt in snake case.</summary>
internal enum CorrectionAction
{
    /// <summary>Takes the walking in a span out of every outcome.</summary>
    Reject,

    /// <summary>Makes the day that holds the start not valid, and takes its walking out.</summary>
    RejectDay,

    /// <summary>The sensor was off the body in a span.</summary>
    NonWear,

    /// <summary>The test that overlaps a span lasted exactly that span. If none does, it is one that was missed.</summary>
    MoveTest,

    AddInitialContact,
    AddFinalContact,

    /// <summary>Removes the contact nearest the start.</summary>
    RemoveContact,

    /// <summary>Overrules the recording's verdict.</summary>
    SetVerdict,

    /// <summary>Overrules the doubt on one outcome.</summary>
    ClearDoubt,
}

/// <summary>A reviewer's decision about one recording. Times are in seconds from its first sample.</summary>
internal sealed record ManualCorrection(CorrectionAction Action)
{
    /// <summary>What the table calls it, so that a later row can undo it.</summary>
    public string Id { get; init; } = "";

    public double? StartS { get; init; }

    public double? EndS { get; init; }

    /// <summary>The foot of a contact that is added at the trunk.</summary>
    public Side? Side { get; init; }

    public Usability? Verdict { get; init; }

    public Outcome? Outcome { get; init; }

    /// <summary>The side, verdict or outcome that the action is about, as a table spells it.</summary>
    public string? Value => Side?.Snake() ?? Verdict?.Snake() ?? Outcome?.Name;

    /// <summary>Whether it overrules a judgement, and so changes no event.</summary>
    public bool Overrules => Action is CorrectionAction.SetVerdict or CorrectionAction.ClearDoubt;

    /// <summary>Whether it is about a span, and not a moment.</summary>
    public bool NeedsEnd => Action is CorrectionAction.Reject or CorrectionAction.NonWear or CorrectionAction.MoveTest;

    public string Reason { get; init; } = "";

    public string By { get; init; } = "";

    /// <summary>When it was decided, as written.</summary>
    public string At { get; init; } = "";
}
