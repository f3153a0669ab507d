using Footfall.Events;
using Footfall.Signals;
using Footfall.Turns;

namespace Footfall.ClinicTests;

/// <summary>The two turns of a Timed Up and Go.</summary>
internal static class TugTurns
{
    /// <summary>From the turn at the mark on. A slower test has slower turns, so the limits scale with it.</summary>
    public static List<Episode> Find(Signal yawDps, ChairMove rise, ChairMove sit, Site site, double minTurnDeg)
    {
        var (test, walked) = (new Interval(rise.Span.StartS, sit.Span.EndS), new Interval(rise.Span.EndS, sit.Span.StartS));
        var detector = new SustainedRotation
        {
            SmoothingHz = Math.Clamp(6 / test.DurationS, 0.15, site.IsLeg() ? 0.8 : 1.2),
            MinRateDps = Math.Clamp(150 / test.DurationS, 3, 40),
            MinAngleDeg = minTurnDeg / 2,
            MaxHesitationS = test.DurationS / 25,
            TrunkDetailHz = Math.Clamp(18 / test.DurationS, 0.3, 2),
            LegDetailHz = Math.Clamp(9 / test.DurationS, 0.2, 1),
        };
        var turns = detector.Find(yawDps.Slice(test.Widened(2)), site)
            .Where(turn => test.Contains(turn.Span.MiddleS))
            .SkipWhile(turn => Math.Abs(turn.AngleDeg ?? 0) < minTurnDeg || !walked.Contains(turn.Span.MiddleS))
            .ToList();
        return site.IsLeg() ? turns.ConvertAll(turn => turn with { Span = Ramp(yawDps, turn.Span) }) : turns;
    }

    /// <summary>
    /// A leg twists to and fro with each stride, which hides where its turn begins and ends. So the heading is fitted by a level,
    /// a straight ramp and another level, and the ramp is the turn.
    /// </summary>
    private static Interval Ramp(Signal yawDps, Interval roughly)
    {
        const int Tries = 40;
        const double MaxBlurS = 0.4;
        var headingDeg = yawDps.Slice(roughly.Widened(roughly.DurationS / 5)).Integrate().WithoutMean();
        double Fit(Interval ramp)
        {
            var (sum, squares, shared) = (0.0, 0.0, 0.0);
            for (var i = 0; i < headingDeg.Length; i++)
            {
                var share = Math.Clamp((headingDeg.TimeAt(i) - ramp.StartS) / ramp.DurationS, 0, 1);
                (sum, squares, shared) = (sum + share, squares + share * share, shared + share * headingDeg[i]);
            }

            return shared * shared / (squares - sum * sum / headingDeg.Length);
        }

        var timesS = Enumerable.Range(0, Tries + 1).Select(i => roughly.StartS + i * roughly.DurationS / Tries).ToList();
        var best = timesS.SelectMany((startS, i) => timesS.Skip(i + 1).Select(endS => new Interval(startS, endS))).MaxBy(Fit);

        // The twist blurs each end by less than a step. More than that is the slow start or finish of a slow turn.
        return best.Widened(Math.Max(0, roughly.DurationS - 2 * MaxBlurS - best.DurationS) / 2).ClippedTo(roughly);
    }
}
