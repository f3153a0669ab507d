using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>What one recording holds that may be a test of each family. Each is sought only when it is asked for.</summary>
internal sealed class TestSearch(ClinicTestScorer rules, IReadOnlyList<Segment> segments, Findings findings)
{
    private const double MinStandingS = 2;

    public ClinicTestScorer Rules => rules;

    public Site Site => segments[0].Site;

    public Interval Span => new(segments[0].Span.StartS, segments[^1].Span.EndS);

    /// <summary>The times that have a signal.</summary>
    public Intervals Signal { get; } = segments.Select(segment => segment.Span).ToIntervals();

    public CountedWalks Walks => field ??= new(findings, segments[0].Placement, Signal);

    public IReadOnlyList<UpAndGo> UpAndGos => field ??= [.. segments.SelectMany(segment => rules.Tug.Find(segment, findings))];

    public Standings Standings => field ??= new(segments, findings.Bouts.Select(bout => bout.Span).ToIntervals(), rules.Romberg.Standing);

    /// <summary>Empty outcomes, and why a test was not found.</summary>
    public TestResult Nothing(ClinicTest test, string advice = "Check the site, and that the file holds the test.") =>
        ClinicTestDescription.Of(test).Family switch
        {
            TestFamily.Walk => TestResult.Nothing(WalkTest.Outcomes, "no walking was found", advice),
            TestFamily.TimedUpAndGo => TestResult.Nothing(UpAndGo.Outcomes, TimedUpAndGo.WhyNone(Site), advice),
            TestFamily.QuietStanding => TestResult.Nothing(RombergTest.Outcomes, rules.Romberg.WhyNone(Site), advice),
            TestFamily.Visit => TestResult.Nothing([], "no walk, Timed Up and Go or quiet standing was found", advice),
        };

    /// <summary>The test that a span of a visit most likely holds.</summary>
    public ClinicTest KindOf(Interval span) =>
        UpAndGos.Any(test => test.Span.OverlapS(span) > span.DurationS / 2) ? ClinicTest.TimedUpAndGo
        : Site.IsTrunk() && Walks.Stepping.OverlapS(span) < span.DurationS / 4 ? ClinicTest.Romberg
        : ClinicTest.Walk;

    /// <summary>Scores a trial on a span that someone has vouched for.</summary>
    public TestResult Exactly(Trial trial, Interval span)
    {
        if (trial.Family == TestFamily.TimedUpAndGo)
        {
            var values = OutcomeValues.Empty(UpAndGo.Outcomes, TimedUpAndGo.WhyNone(Site)).Set(ClinicOutcomes.TugTotal, span.DurationS);
            return UpAndGos.Select(test => test.Lasting(span)).FirstOrDefault(test => test is not null)?.Score() ?? new(span, values);
        }

        if (trial.Family == TestFamily.Walk)
        {
            return Walks.Stepping.OverlapS(span) > 0
                ? rules.Walk.Score(ClinicTestDescription.Of(trial.Test), Walks, span, trial.DistanceM)
                : Nothing(trial.Test);
        }

        return Site.IsTrunk() && Standings.Signal(span).Span.DurationS >= MinStandingS
            ? rules.Romberg.Score(Standings, span, trial.Condition, trial.Condition)
            : Nothing(trial.Test);
    }
}
