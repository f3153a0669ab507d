using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Validation;

/// <summary>What one pair of values describes.</summary>
internal enum Grain
{
    Contact,
    Cycle,
    Episode,
    Recording,
    Day,
}

/// <summary>A reference's value and Footfall's, which is null where Footfall gave none.</summary>
internal readonly record struct Pairing(string Outcome, Grain Grain, double Reference, double? Measured, string Date = "")
{
    public double? Error => Measured - Reference;

    public double? ErrorPct => Reference == 0 ? null : 100 * Error / Reference;
}

/// <summary>How one recording fared against its reference. Pooling recordings is joining their lists.</summary>
internal sealed class Scorecard(string recording, Alignment alignment)
{
    public string Recording { get; } = recording;

    public Alignment Alignment => alignment;

    /// <summary>The recording's name where the study does not say whose it is.</summary>
    public string Subject { get; init; } = recording;

    public string? Subgroup { get; init; }

    /// <summary>What had to be assumed in reading the reference.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Contacts and episodes, counted.</summary>
    public OrderedDictionary<string, Detection> Events { get; } = [];

    /// <summary>Activities, in seconds.</summary>
    public OrderedDictionary<string, Detection> Time { get; } = [];

    /// <summary>Of the paired initial contacts of a trunk sensor, those with the right side are hits and the others missed.</summary>
    public Detection Sides { get; set; }

    public List<(string Truth, string Found, double DurationS)> Confusion { get; } = [];

    public List<EpisodeConfusion> EpisodeConfusions { get; } = [];

    public List<Pairing> Pairs { get; } = [];

    /// <summary>The contacts, activities and episodes that the reference holds and the method does not look for.</summary>
    public List<string> Unsought { get; } = [];

    public List<SideBySide> Views { get; } = [];

    /// <summary>For each paired outcome, the values that Footfall doubted and all its values.</summary>
    public Dictionary<string, (int Doubted, int All)> Doubts { get; } = [];

    /// <summary>Whether the recording's verdict is doubtful or unusable.</summary>
    public bool IsDoubted { get; init; }

    public bool IsEmpty => Events.Count + Time.Count + Pairs.Count == 0;

    /// <summary>The recording's own figures, by their names as columns.</summary>
    public IEnumerable<(string Name, double Value)> Figures
    {
        get
        {
            var timed = Pairs.Where(pair => pair.Grain < Grain.Recording)
                .GroupBy(pair => pair.Outcome, pair => Math.Abs(pair.Error!.Value));
            var whole = Pairs.Where(pair => pair is { Grain: Grain.Recording, ErrorPct: not null });
            return
            [
                .. Events.Concat(Time).Where(found => found.Value.F1 is not null)
                    .Select(found => ($"{found.Key}_f1", found.Value.F1!.Value)),
                .. timed.Select(errors => ($"{Stem(errors.Key)}_absolute_error_s", new Sample(errors).Median)),
                .. whole.Select(pair => ($"{pair.Outcome}_absolute_error_pct", Math.Abs(pair.ErrorPct!.Value))),
                .. Events.Where(found => found.Value.Sensitivity is not null)
                    .Select(found => ($"{found.Key}_sensitivity", found.Value.Sensitivity!.Value)),
                .. Events.Where(found => found.Value.PositivePredictiveValue is not null)
                    .Select(found => ($"{found.Key}_ppv", found.Value.PositivePredictiveValue!.Value)),
            ];
        }
    }

    public static bool IsHalfOfF1(string figure) =>
        figure.EndsWith("_sensitivity", StringComparison.Ordinal) || figure.EndsWith("_ppv", StringComparison.Ordinal);

    /// <summary>Counts the pairs whose outcome Footfall doubted and, if asked to, takes them out. A day shares its total's doubt.</summary>
    public void WeighDoubts(IReadOnlyCollection<string> doubtedOutcomes, bool leaveOut)
    {
        bool IsInDoubt(string outcome) => IsDoubted || doubtedOutcomes.Contains(outcome)
            || doubtedOutcomes.Any(doubted => outcome == $"day_{doubted}" || outcome.Replace("day_", "daily_") == doubted);

        var known = Pairs.Where(pair => pair is { Grain: >= Grain.Recording, Measured: not null });
        foreach (var (outcome, count) in known.CountBy(pair => pair.Outcome))
        {
            Doubts[outcome] = (IsInDoubt(outcome) ? count : 0, count);
        }

        if (leaveOut)
        {
            Pairs.RemoveAll(pair => pair.Grain >= Grain.Recording && IsInDoubt(pair.Outcome));
        }
    }

    /// <summary>Adds the pair if the reference has a value.</summary>
    public void Pair(string outcome, Grain grain, double? reference, double? measured, string date = "")
    {
        if (reference is { } known)
        {
            Pairs.Add(new(outcome, grain, known, measured, date));
        }
    }

    private static string Stem(string outcome) => outcome.EndsWith("_s", StringComparison.Ordinal) ? outcome[..^2] : outcome;
}
