using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>One trial for each row of the tester's sheet. A mark only says where to look.</summary>
internal sealed class MarkedTrials(TestSearch search, AnalysisOptions options)
{
    private const string CheckIt =
        "Widen the mark if the tester's clock may differ from the device's, or give the test's exact times as a correction.";

    public List<Trial> Of(LocalClock clock)
    {
        var marked = options.Marks.Select(mark => Placed(mark, clock)).ToList();
        var trials = new List<Trial>();

        // A Timed Up and Go is the easiest to know, and its walking is then no longer free for a walk test's mark to take.
        foreach (var trial in marked.OrderBy(trial => trial.Family != TestFamily.TimedUpAndGo).ThenBy(trial => trial.Mark?.DurationS))
        {
            var taken = trials.Select(done => done.Span).OfType<Interval>().ToIntervals();
            var result = trial.Mark is { } mark && search.Signal.OverlapS(mark) > 0 ? In(mark, trial, taken, marked) : null;
            trials.Add(result is null ? trial : trial with { Result = result });
        }

        return trials;
    }

    /// <summary>A trial that is still missing, with the reason for that.</summary>
    private Trial Placed(TestMark mark, LocalClock clock)
    {
        var places = mark.When.Place(clock, search.Span) ?? throw new BadInputException(
            "The marks are clock times, but the recording has no dates. Give them in seconds from its first sample.");
        var span = places.Select(place => (Interval?)place).MaxBy(place => search.Signal.OverlapS(place!.Value));
        var test = mark.Test != ClinicTest.Visit ? mark.Test : span is { } known ? search.KindOf(known) : ClinicTest.Walk;
        var nothing = search.Nothing(test, CheckIt);
        if (search.Signal.OverlapS(span ?? default) == 0)
        {
            string At(double timeS) =>
                mark.When is GivenSpan.Seconds ? $"{timeS:0} s" : $"{clock.LocalAt(timeS):uuuu'-'MM'-'dd HH':'mm':'ss}";
            var advice = $"It runs from {At(search.Span.StartS)} to {At(search.Span.EndS)}. "
                + "Check the time zone, and that stopwatch times are given in seconds.";
            nothing = TestResult.Nothing(nothing.Outcomes.Outcomes, "the recording has no signal at the marked time", advice);
        }

        var kindsOfWalk = options.Marks.Select(other => other.Test).Distinct()
            .Count(other => ClinicTestDescription.FamilyOf(other) == TestFamily.Walk);
        return new(test, mark.Condition ?? options.Condition, nothing)
        {
            Mark = span,
            DistanceM = mark.DistanceM ?? (kindsOfWalk == 1 || mark.Test == options.Test ? options.DistanceM : null),
        };
    }

    private TestResult? In(Interval mark, Trial trial, Intervals taken, List<Trial> marked)
    {
        var rules = search.Rules;
        if (trial.Family == TestFamily.TimedUpAndGo)
        {
            return UpAndGoIn(mark, taken);
        }

        if (trial.Family == TestFamily.Walk)
        {
            var free = search.Signal.Except(taken);
            return rules.Walk.InMark(ClinicTestDescription.Of(trial.Test), search.Walks, free, mark, trial.DistanceM);
        }

        var others = marked.Where(other => other.Family == TestFamily.QuietStanding).Select(other => other.Mark).OfType<Interval>();
        return rules.Romberg.InMark(search.Standings, others.Aggregate(mark, Sharing)) is { } span ? search.Exactly(trial, span) : null;
    }

    /// <summary>Of the tests that lie mostly in the mark, a whole one if there is any, and then that nearest its middle.</summary>
    private TestResult? UpAndGoIn(Interval mark, Intervals taken)
    {
        var inside = search.UpAndGos.Where(test => mark.Contains(test.Span.MiddleS) && taken.OverlapS(test.Span) == 0);
        return inside.OrderByDescending(test => test.IsWhole).ThenBy(test => Math.Abs(test.Span.MiddleS - mark.MiddleS))
            .FirstOrDefault()?.Score();
    }

    /// <summary>Nothing in unbroken standing shows where one condition ends, so two marks that overlap meet halfway.</summary>
    private static Interval Sharing(Interval mark, Interval other)
    {
        var meetingS = other.ClippedTo(mark).MiddleS;
        return mark.OverlapS(other) == 0 ? mark
            : other.StartS > mark.StartS && other.EndS > mark.EndS ? mark with { EndS = meetingS }
            : other.StartS < mark.StartS && other.EndS < mark.EndS ? mark with { StartS = meetingS }
            : mark;
    }
}
