using Footfall.Outcomes;

namespace Footfall.Together;

/// <summary>What several sensors together made of one trial, or of a whole recording.</summary>
internal record CombinedTrial(Verdict Verdict, OutcomeValues Outcomes)
{
    /// <summary>From 1, by time. Null in free living.</summary>
    public int? TrialNumber { get; init; }

    public ClinicTest? Test { get; init; }

    public string? Condition { get; init; }

    /// <summary>Where each outcome that has a value comes from, such as "both shanks".</summary>
    public IReadOnlyDictionary<Outcome, string> Sources { get; init; } = new Dictionary<Outcome, string>();

    /// <summary>How the legs' clocks were matched, in sentences. Empty without a sensor on each leg.</summary>
    public string Clock { get; init; } = "";

    /// <summary>What a reader should know that is no reason for the verdict, in sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}
