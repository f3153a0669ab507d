using Footfall.Signals;

namespace Footfall.ClinicTests;

/// <summary>The trials of a recording that has no tester's sheet.</summary>
internal sealed class UnmarkedTrials(TestSearch search, AnalysisOptions options)
{
    private ClinicTestScorer Rules => search.Rules;

    /// <summary>The time between the user's start and end, if both were given and the signal fills it.</summary>
    private Interval? Given =>
        options is { FromS: { } fromS, ToS: { } toS } && search.Signal.OverlapS(new(fromS, toS)) > toS - fromS - 0.5
            ? new(fromS, toS)
            : null;

    public List<Trial> Of(ClinicTest test) => ClinicTestDescription.Of(test).Family switch
    {
        TestFamily.Walk => Walks(test),
        TestFamily.TimedUpAndGo => UpAndGos(),
        TestFamily.QuietStanding => Standings(),
        TestFamily.Visit => Visit(),
    };

    private List<Trial> Walks(ClinicTest kind)
    {
        var test = ClinicTestDescription.Of(kind);
        var parts = Rules.Walk.Parts(search.Walks, search.Signal);
        if (Given is { } given && Rules.Walk.IsTheTest(test, parts, given))
        {
            return Scored(kind, [given], options.DistanceM);
        }

        var note = Given is null ? null : "The given start and end hold more than the test, so it was timed from its steps.";
        return Scored(kind, Rules.Walk.Find(test, parts), options.DistanceM)
            .ConvertAll(trial => trial with { Result = trial.Result.Noting(note) });
    }

    /// <summary>One stated distance fits several walks only if they take much the same number of steps.</summary>
    private List<Trial> Scored(ClinicTest kind, List<Interval> spans, double? distanceM)
    {
        const double SameShare = 0.2;
        var test = ClinicTestDescription.Of(kind);
        var usualSteps = spans.Select(search.Walks.StepsIn).Median();
        bool IsOdd(Interval span) => spans.Count == 2
            ? spans.Min(search.Walks.StepsIn) < (1 - SameShare) * spans.Max(search.Walks.StepsIn)
            : Math.Abs(search.Walks.StepsIn(span) / usualSteps - 1 ?? 0) > SameShare;

        return spans.ConvertAll(span =>
        {
            var isUnsure = distanceM is not null && spans.Count > 1 && (test.SetDurationS is not null || IsOdd(span));
            var result = Rules.Walk.Score(test, search.Walks, span, distanceM).Doubted(isUnsure
                ? $"One distance was given for {spans.Count} walks, which may not all be that long. "
                    + "Give each its own with AnalysisOptions.Marks."
                : null);
            return new Trial(kind, options.Condition, result) { DistanceM = distanceM };
        });
    }

    private List<Trial> UpAndGos()
    {
        // Beside the likeliest, a test counts if it is whole and not far less likely, or else if it is nearly as likely.
        const double WholeMargin = 2.5, Margin = 0.5;
        var best = search.UpAndGos.MaxBy(test => test.Merit + (test.IsWhole ? 1 : 0));
        var found = search.UpAndGos
            .Where(test => test.IsWhole ? test.Merit > best!.Merit - WholeMargin : !best!.IsWhole && test.Merit > best.Merit - Margin)
            .ToList();
        if (found is [] && Given is { } given)
        {
            var nothing = search.Nothing(ClinicTest.TimedUpAndGo, "The total is the marked time.");
            var trial = new Trial(ClinicTest.TimedUpAndGo, options.Condition, nothing);
            return [trial with { Result = search.Exactly(trial, given) with { Warnings = nothing.Warnings } }];
        }

        // A trial that was missed must not go unnoticed.
        var others = Rules.Walk.Parts(search.Walks, search.Signal.Except(found.Select(test => test.Span).ToIntervals()))
            .Where(part => part.DurationS >= Rules.Walk.MinPartS).Select(part => $"{part.StartS:0} to {part.EndS:0} s").ToList();
        var note = others is [] ? null : $"Some walking was not taken for a Timed Up and Go ({string.Join(", ", others.Take(5))}).";
        return [.. found.Select(TrialOf).Select(trial => trial with { Result = trial.Result.Noting(note) })];
    }

    private Trial TrialOf(UpAndGo test) => new(ClinicTest.TimedUpAndGo, options.Condition, test.Score());

    private List<Trial> Standings()
    {
        if (Given is not { } given)
        {
            return [.. Rules.Romberg.Unmarked(search.Standings, search.Standings.Quiet, options.Condition)];
        }

        // Steps in the middle are the user's to include. Those at the ends are on the way to the test or from it.
        var span = search.Standings.Quiet is [var first, ..] quiet && !Rules.Romberg.IsQuiet(search.Standings, given)
            ? first with { EndS = quiet[^1].EndS }
            : given;
        var trial = new Trial(ClinicTest.Romberg, options.Condition, search.Nothing(ClinicTest.Romberg));
        var result = search.Exactly(trial, span).Doubted(Rules.Romberg.IsQuiet(search.Standings, span)
            ? null
            : "The marked time is not all quiet standing. Whatever else it holds counts as sway.");
        return result.Span is null ? [] : [trial with { Result = result }];
    }

    /// <summary>The most particular tests are sought first, and each takes its time from the next.</summary>
    private List<Trial> Visit()
    {
        List<Trial> trials =
            [.. search.UpAndGos.Where(test => test.IsWhole && search.Walks.StepsIn(test.Span) <= Rules.MaxTugSteps).Select(TrialOf)];
        Intervals Free() => search.Signal.Except(trials.Select(trial => trial.Span!.Value.Widened(1)).ToIntervals());
        List<Interval> FreeParts() => Rules.Walk.Parts(search.Walks, Free());

        List<Interval> Timed(ClinicTest kind) => Rules.Walk.Timed(FreeParts(), ClinicTestDescription.Of(kind).SetDurationS!.Value);

        // Two-minute walks with a rest between them can fill six minutes too.
        var unbroken = Timed(ClinicTest.TwoMinuteWalk).Intersect(FreeParts()).ToList();
        var longer = Timed(ClinicTest.SixMinuteWalk).FindAll(span => unbroken.Count(walk => walk.OverlapS(span) > 0) < 2);
        trials.AddRange(Scored(ClinicTest.SixMinuteWalk, longer, distanceM: null));
        trials.AddRange(Scored(ClinicTest.TwoMinuteWalk, Timed(ClinicTest.TwoMinuteWalk), distanceM: null));
        trials.AddRange(Scored(ClinicTest.Walk, FreeParts().FindAll(part => part.DurationS >= Rules.Walk.MinPartS), distanceM: null));
        if (options.DistanceM is not null)
        {
            const string Unused = "AnalysisOptions.DistanceM was not used, since a visit has several tests. "
                + "Give distances with AnalysisOptions.Marks.";
            trials = trials.ConvertAll(trial => trial with { Result = trial.Result.Noting(Unused) });
        }

        // The stillness next to a Timed Up and Go is sitting.
        var chair = trials.Where(trial => trial.Test == ClinicTest.TimedUpAndGo)
            .Select(trial => trial.Span!.Value.Widened(2)).ToIntervals();
        var standing = search.Standings.Quiet.Where(period => chair.OverlapS(period) == 0).ToIntervals()
            .Intersect(Free()).WithoutShorterThan(Rules.MinVisitStandingS);
        return [.. trials, .. Rules.Romberg.Unmarked(search.Standings, standing, options.Condition)];
    }
}
