using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;

namespace Footfall.ClinicTests;

/// <summary>Finds a scripted test in a recording and scores it, whichever method found the events.</summary>
internal sealed record ClinicTestScorer
{
    public WalkTest Walk { get; init; } = new();

    public TimedUpAndGo Tug { get; init; } = new();

    public RombergTest Romberg { get; init; } = new();

    /// <param name="test">The test to find.</param>
    /// <param name="whole">The longest gap-free part of the analysed span, stillness included.</param>
    /// <param name="findings">The method's completed findings.</param>
    /// <param name="options">They give the marked time, the distance and the condition.</param>
    public TestResult Score(ClinicTestDescription test, Segment whole, Findings findings, AnalysisOptions options) => test.Family switch
    {
        TestFamily.Walk => Walk.Score(test, whole, findings, Marked(whole, options), options.DistanceM),
        TestFamily.TimedUpAndGo => Tug.Score(whole, findings, Marked(whole, options)),
        TestFamily.QuietStanding => Romberg.Score(whole, findings, Marked(whole, options), options.Condition),
    };

    /// <summary>The result for a test that could not be scored.</summary>
    public static TestResult Nothing(IEnumerable<Outcome> outcomes, string reason, string advice) =>
        new(null, OutcomeValues.Empty(outcomes, reason))
        {
            Warnings = [$"{char.ToUpperInvariant(reason[0])}{reason[1..]}. {advice}"],
        };

    /// <summary>The test as the user marked it, if both ends were given and the signal fills it.</summary>
    private static Interval? Marked(Segment whole, AnalysisOptions options) =>
        options is { FromS: { } fromS, ToS: { } toS } && whole.Span.OverlapS(new(fromS, toS)) > toS - fromS - 0.5 ? new(fromS, toS) : null;
}
