using System.ComponentModel;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Recordings;

namespace Footfall.ClinicTests;

/// <summary>Finds the scripted tests in a recording and scores them, whichever method found the events.</summary>
internal sealed record ClinicTestScorer
{
    public WalkTest Walk { get; init; } = new();

    public TimedUpAndGo Tug { get; init; } = new();

    public RombergTest Romberg { get; init; } = new();

    [Description("In a visit without marks, more steps between two chair moves are a walk test and no Timed Up and Go")]
    public int MaxTugSteps { get; init; } = 60;

    [Description("In a visit without marks, shorter quiet standing is waiting")]
    public double MinVisitStandingS { get; init; } = 20;

    /// <param name="segments">Each gap-free part of the analysed span, stillness included.</param>
    /// <param name="findings">The method's completed findings.</param>
    /// <param name="options">They name the test, and give its marks, distance and condition.</param>
    /// <param name="clock">Places marks that are given as clock times.</param>
    /// <param name="exactSpans">A reviewer's: a trial that overlaps one is scored on exactly that span.</param>
    public FoundTests Find(
        IReadOnlyList<Segment> segments, Findings findings, AnalysisOptions options, LocalClock clock, IReadOnlyList<Interval> exactSpans)
    {
        if (segments is [])
        {
            return new([], TestResult.Nothing([], "there is no signal from a worn sensor", "Check the file."));
        }

        var test = options.Test ?? ClinicTest.Visit;
        var search = new TestSearch(this, segments, findings);
        var trials = options.Marks is [] ? new UnmarkedTrials(search, options).Of(test) : new MarkedTrials(search, options).Of(clock);
        foreach (var span in exactSpans.Select(span => span.ClippedTo(search.Span)).Where(span => span.DurationS > 0))
        {
            trials = Moved(trials, span, search, options);
        }

        var inOrder = trials.OrderBy(trial => (trial.Span ?? trial.Mark)?.StartS ?? double.PositiveInfinity);
        return new([.. inOrder.Select((trial, i) => trial with { Number = i + 1 })], search.Nothing(test));
    }

    /// <summary>The trial that a span overlaps most is scored on it. Any other that lies mostly inside was a part of it.</summary>
    private static List<Trial> Moved(List<Trial> trials, Interval span, TestSearch search, AnalysisOptions options)
    {
        double OverlapS(Trial trial) => (trial.Span ?? trial.Mark)?.OverlapS(span) ?? 0;

        var test = options.Test is null or ClinicTest.Visit ? search.KindOf(span) : options.Test.Value;
        var missed = new Trial(test, options.Condition, search.Nothing(test)) { DistanceM = options.DistanceM };
        var moved = trials.Where(trial => OverlapS(trial) > 0).MaxBy(OverlapS) ?? missed;
        var others = trials.Where(trial => !ReferenceEquals(trial, moved) && !(OverlapS(trial) > trial.Span?.DurationS / 2));
        return [.. others, moved with { Result = search.Exactly(moved, span) }];
    }
}
