namespace Footfall.Recordings;

/// <summary>Why a file holds no samples for a while.</summary>
internal enum PauseCause
{
    /// <summary>The device lay still and stopped writing. This is stillness, not missing data.</summary>
    IdleSleep,
    Charging,
    BadBlocks,
    Unknown,
}

internal readonly record struct Pause(Interval Span, PauseCause Cause);

/// <summary>What a reader meets besides samples. Complete once the read has ended.</summary>
internal sealed class ReadLog
{
    private const int MaxWarnings = 50;

    private readonly List<string> warnings = [];
    private readonly List<string> doubts = [];
    private readonly List<string> timingDoubts = [];
    private readonly List<(double TimeS, float Celsius)> temperatures = [];

    /// <summary>The jumps in time whose cause is known. The last may lie after the last sample.</summary>
    public List<Pause> Pauses { get; } = [];

    public IReadOnlyList<string> Warnings => warnings;

    public IReadOnlyList<string> Doubts => doubts;

    public IReadOnlyList<string> TimingDoubts => timingDoubts;

    /// <summary>At most one a minute.</summary>
    public IReadOnlyList<(double TimeS, float Celsius)> Temperatures => temperatures;

    /// <summary>How much of the file has been read, from 0 to 1, for progress.</summary>
    public double ShareRead { get; set; }

    public void Warn(string message)
    {
        if (warnings.Count < MaxWarnings && !warnings.Contains(message))
        {
            warnings.Add(message);
        }
    }

    /// <summary>A warning that also makes the whole recording doubtful.</summary>
    public void Doubt(string reason) => AddOnce(doubts, reason);

    /// <summary>A warning that single samples' times cannot be trusted, so that totals and means stand but variability does not.</summary>
    public void DoubtTiming(string reason) => AddOnce(timingDoubts, reason);

    public void AddTemperature(double timeS, float celsius)
    {
        if (temperatures.Count == 0 || timeS - temperatures[^1].TimeS >= 60)
        {
            temperatures.Add((timeS, celsius));
        }
    }

    private void AddOnce(List<string> reasons, string reason)
    {
        Warn(reason);
        if (reasons.Count < MaxWarnings && !reasons.Contains(reason))
        {
            reasons.Add(reason);
        }
    }
}
