using Footfall.Outcomes;
using Footfall.Together;

namespace Footfall.Studies.Results;

/// <summary>One row of combined.csv.</summary>
internal sealed record CombinedRow : CombinedTrial
{
    public CombinedRow(string together, IReadOnlyList<StudyRow> members, CombinedTrial trial)
        : base(trial) => (Together, Members) = (together, members);

    /// <summary>The manifest's value, which is the user's text.</summary>
    public string Together { get; }

    /// <summary>Every recording that has the value, whether it was analysed or not.</summary>
    public IReadOnlyList<StudyRow> Members { get; }

    /// <summary>The reasons for the verdict, the notes, and why outcomes of both legs are doubted or empty.</summary>
    public string Message => string.Join(
        ' ', [.. Verdict.Reasons, .. Notes, .. Explained("Doubted", Outcomes.WhyDoubted), .. Explained("Empty", Outcomes.WhyEmpty)]);

    private static IEnumerable<string> Explained(string state, Func<Outcome, string?> why) => CombinedOutcomes.Headlines
        .Where(outcome => why(outcome) is not null).GroupBy(why)
        .Select(alike => $"{state}: {string.Join(", ", alike)}, since {alike.Key}.");
}
