using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Recordings;

namespace Footfall.ClinicTests;

/// <summary>Finds a scripted test in a recording and scores it, whichever method found the events.</summary>
internal sealed record ClinicTestScorer
{
    public WalkTest Walk { get; init; } = new();

    public TimedUpAndGo Tug { get; init; } = new();

    public RombergTest Romberg { get; init; } = new();

    /// <param name="segments">Each gap-free part of the analysed span, stillness included.</param>
    /// <param name="findings">The method's completed findings.</param>
    /// <param name="options">They name the test, and give its marks, distance and condition.</param>
    /// <param name="clock">Places marks that are given as clock times.</param>
    /// <param name="exactSpans">A reviewer's: a trial that overlaps one is scored on exactly that span.</param>
    public FoundTests Find(
        IReadOnlyList<Segment> segments, Findings findings, AnalysisOptions options, LocalClock clock, IReadOnlyList<Interval> exactSpans)
    {
        var nothing = Nothing([], "the test was not found", "Mark it with AnalysisOptions.FromS and AnalysisOptions.ToS.");
        if (segments.MaxBy(segment => segment.Span.DurationS) is not { } whole || options.Test is not { } test)
        {
            return new([], nothing);
        }

        Trial Within(Interval span, ClinicTest kind, AnalysisOptions given)
        {
            var part = segments.MaxBy(segment => segment.Span.OverlapS(span))!.Slice(span);
            var inside = findings with { Bouts = [.. findings.Bouts.Where(bout => bout.Span.OverlapS(span) > 0)] };
            return new(kind, given.Condition, part.Span.DurationS < 1 ? nothing : Score(ClinicTestDescription.Of(kind), part, inside, given));
        }

        var trials = options.Marks.Select(mark => mark.When.Place(clock, whole.Span) is [var span, ..]
            ? Within(span, mark.Test, new() { Condition = mark.Condition, DistanceM = mark.DistanceM }) with { Mark = span }
            : new(mark.Test, mark.Condition, nothing)).ToList();
        test = test == ClinicTest.Visit ? ClinicTest.Walk : test;
        if (trials is [])
        {
            var result = Score(ClinicTestDescription.Of(test), whole, findings, options);
            (trials, nothing) = result.Span is null ? (trials, result) : ([new(test, options.Condition, result)], nothing);
        }

        foreach (var span in exactSpans)
        {
            var moved = trials.Find(trial => trial.Span?.OverlapS(span) > 0);
            trials.RemoveAll(trial => trial == moved);
            trials.Add(Within(span, moved?.Test ?? test, options with { FromS = span.StartS, ToS = span.EndS }));
        }

        return new([.. trials.OrderBy(trial => (trial.Span ?? trial.Mark)?.StartS).Select((trial, i) => trial with { Number = i + 1 })], nothing);
    }

    /// <param name="test">The test to find.</param>
    /// <param name="whole">The longest gap-free part of the analysed span, stillness included.</param>
    /// <param name="findings">The method's completed findings.</param>
    /// <param name="options">They give the marked time, the distance and the condition.</param>
    public TestResult Score(ClinicTestDescription test, Segment whole, Findings findings, AnalysisOptions options) => test.Family switch
    {
        TestFamily.Walk => Walk.Score(test, whole, findings, Marked(whole, options), options.DistanceM),
        TestFamily.TimedUpAndGo => Tug.Score(whole, findings, Marked(whole, options)),
        TestFamily.QuietStanding => Romberg.Score(whole, findings, Marked(whole, options), options.Condition),
        TestFamily.Visit => Walk.Score(test, whole, findings, null, null),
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
