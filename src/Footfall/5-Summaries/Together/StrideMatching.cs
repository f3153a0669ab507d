using Footfall.Events;
using Footfall.Signals;
using MathNet.Numerics;

namespace Footfall.Together;

/// <summary>
/// Finds which strides of two feet belong together, from starts, stops and the stride-to-stride changes of pace that both share.
/// The clock that it gives puts each landing midway between two of the other's, and so can say nothing about asymmetry.
/// </summary>
internal sealed class StrideMatching
{
    /// <summary>Enough strides to be recognised anywhere in a recording.</summary>
    public const int TellingStrides = 30;

    // A stretch of walking is recognised as a whole, and then cut into pieces over which drift is a straight line.
    private const double MaxStretchS = 240;
    private const int MaxPieceStrides = 60;
    private const int MinStrides = 3;

    /// <summary>A search of the whole recording is slow, and two people's recordings would never end it.</summary>
    private const int MaxBlindSearches = 6;

    private const double MaxCrystalDrift = 2e-4;
    private const double MaxNominalRateError = 0.02;

    /// <summary>The share of each pair's surprise by which the offset follows a drifting clock.</summary>
    private const double TrackingGain = 0.2;

    /// <summary>About half the paired strides differ by less than this share.</summary>
    private const double UsualMismatch = 0.005;

    /// <summary>A stride that differs by this share counts as one that the other sensor lacks.</summary>
    private const double FullMismatch = 0.06;

    /// <summary>How much less than the runner-up the best pairing must cost.</summary>
    private const double MinLead = 10;

    private const double MinPairedShare = 0.7;

    /// <summary>The median distance of the landings from their usual place in the other foot's stride, as a share of it.</summary>
    private const double MaxPhaseScatter = 0.025;

    private readonly Landing[] landings;

    private StrideMatching(IReadOnlyList<Stride> other) => landings =
    [
        .. other.Zip(other.Skip(1), (before, after) => (Before: before.Span, After: after.Span))
            .Where(pair => pair.After.StartS - pair.Before.EndS < 0.01)
            .Select(pair => new Landing(pair.Before.EndS, pair.Before.DurationS, pair.After.DurationS)),
    ];

    /// <summary>The clock wherever it can be told; possibly nowhere.</summary>
    /// <param name="own">One foot's strides, on the clock to be left.</param>
    /// <param name="other">The other foot's.</param>
    public static ClockMap Match(IReadOnlyList<Stride> own, IReadOnlyList<Stride> other)
    {
        var (matching, found, blindSearches) = (new StrideMatching(other), new List<ClockPiece>(), 0);
        foreach (var stretch in Stretches(own).OrderByDescending(stretch => stretch.Length))
        {
            var middleS = stretch[stretch.Length / 2].MiddleS;
            var anchor = new ClockMap(found).PieceNearest(middleS);
            if (anchor is null && ++blindSearches > MaxBlindSearches)
            {
                break;
            }

            // The other sensor may lack the stride that is tried first.
            int[] seeds = [stretch.Length / 2, stretch.Length / 5, 4 * stretch.Length / 5];
            var pieces = seeds.Select(seed => PiecesOf(matching.BestPairs(stretch, seed, SearchSpan(anchor, stretch, seed))))
                .FirstOrDefault(some => some.Count > 0, []);
            found.InsertRange(found.PartitionPoint(piece => piece.Span.StartS < middleS), pieces);
        }

        return new(found);
    }

    private static IEnumerable<Interval[]> Stretches(IReadOnlyList<Stride> strides)
    {
        for (var first = 0; first < strides.Count;)
        {
            var count = strides.PartitionPoint(stride => stride.Span.StartS < strides[first].Span.StartS + MaxStretchS) - first;
            if (count >= MinStrides)
            {
                yield return [.. Enumerable.Range(first, count).Select(i => strides[i].Span)];
            }

            first += count;
        }
    }

    /// <summary>Where a stride may fall on the other clock. A stretch too short to be recognised must lean on its neighbour.</summary>
    private static Interval SearchSpan(ClockPiece? anchor, Interval[] stretch, int seed)
    {
        if (anchor is null)
        {
            return new(double.MinValue, double.MaxValue);
        }

        var timeS = stretch[seed].MiddleS;
        var (expectedS, elapsedS) = (anchor.ToOther(timeS), Math.Abs(timeS - anchor.Span.MiddleS));
        var reachS = stretch.Length >= TellingStrides ? 3 + MaxNominalRateError * elapsedS : 0.4 + MaxCrystalDrift * elapsedS;
        return new(expectedS - reachS, expectedS + reachS);
    }

    /// <summary>None if too few strides are paired, or if they are those of one foot.</summary>
    private static List<ClockPiece> PiecesOf(List<Pair> all)
    {
        var pairs = all.Where(pair => pair.Landing is not null).OrderBy(pair => pair.Stride.StartS).ToList();
        if (pairs.Count < MinStrides || IsOneFoot(pairs))
        {
            return [];
        }

        var pieces = Math.Ceiling(pairs.Count / (double)MaxPieceStrides);
        return pairs.Chunk((int)Math.Ceiling(pairs.Count / pieces))
            .Where(piece => piece.Length >= MinPairedShare * all.Count(pair => SpanOf(piece).Contains(pair.Stride.MiddleS)))
            .Select(Line).OfType<ClockPiece>().ToList();
    }

    /// <summary>A stride shares one step with each of two strides of the other foot, and both with one of its own.</summary>
    private static bool IsOneFoot(List<Pair> pairs)
    {
        double? Misfit(Func<Landing, double> strideS) =>
            pairs.Select(pair => Math.Abs(strideS(pair.Landing!) - pair.Stride.DurationS)).Median();

        var limitS = 0.7 * Misfit(landing => landing.MeanStrideS);
        return pairs.Count >= TellingStrides && (Misfit(landing => landing.BeforeS) < limitS || Misfit(landing => landing.AfterS) < limitS);
    }

    private static Interval SpanOf(Pair[] piece) => new(piece[0].Stride.StartS, piece[^1].Stride.EndS);

    /// <summary>A line through the pairs' offsets. Null if the two feet do not keep in step.</summary>
    private static ClockPiece? Line(Pair[] piece)
    {
        var span = SpanOf(piece);
        double[] timesS = [.. piece.Select(pair => pair.Stride.MiddleS - span.MiddleS)];
        double[] offsetsS = [.. piece.Select(pair => pair.Landing!.TimeS - pair.Stride.MiddleS)];
        var drift = piece.Length < TellingStrides / 2 ? 0 : Fit.Line(timesS, offsetsS).B;
        var atMiddleS = offsetsS.Zip(timesS, (offsetS, timeS) => offsetS - drift * timeS).ToList();
        var medianS = atMiddleS.Median()!.Value;
        var strideS = piece.Select(pair => pair.Stride.DurationS).Median();
        var scatter = atMiddleS.Select(offsetS => Math.Abs(offsetS - medianS)).Median() / strideS;
        return scatter <= MaxPhaseScatter && Math.Abs(drift) <= MaxNominalRateError ? new(span, medianS, drift) : null;
    }

    /// <summary>Tries one of the stretch's strides on each landing in the span. None without a clear winner.</summary>
    private List<Pair> BestPairs(Interval[] stretch, int seed, Interval search)
    {
        var (best, runnerUp, bestOffsetS) = (double.PositiveInfinity, double.PositiveInfinity, double.NaN);
        var first = landings.PartitionPoint(landing => landing.TimeS < search.StartS);
        foreach (var landing in landings.Skip(first).TakeWhile(landing => landing.TimeS <= search.EndS))
        {
            var (offsetS, cost) = (landing.TimeS - stretch[seed].MiddleS, 0.0);
            foreach (var pair in Follow(stretch, seed, offsetS).TakeWhile(_ => cost < runnerUp))
            {
                cost += pair.Cost;
            }

            (best, runnerUp, bestOffsetS) = cost < best ? (cost, best, offsetS) : (best, Math.Min(cost, runnerUp), bestOffsetS);
        }

        return runnerUp - best >= MinLead ? [.. Follow(stretch, seed, bestOffsetS)] : [];
    }

    /// <summary>Pairs each stride with the landing in it, from one stride outwards.</summary>
    private IEnumerable<Pair> Follow(Interval[] stretch, int seed, double seedOffsetS)
    {
        foreach (var (first, step) in new[] { (seed, 1), (seed - 1, -1) })
        {
            var offsetS = seedOffsetS;
            for (var i = first; i >= 0 && i < stretch.Length; i += step)
            {
                var moved = new Interval(stretch[i].StartS + offsetS, stretch[i].EndS + offsetS);
                var landing = landings.ElementAtOrDefault(landings.PartitionPoint(one => one.TimeS < moved.StartS));
                var isIn = landing?.TimeS < moved.EndS;
                offsetS += isIn ? TrackingGain * (landing!.TimeS - moved.MiddleS) : 0;
                yield return new(stretch[i], isIn ? landing : null);
            }
        }
    }

    /// <summary>A landing, with the times of the strides before and after it.</summary>
    private sealed record Landing(double TimeS, double BeforeS, double AfterS)
    {
        public double MeanStrideS => (BeforeS + AfterS) / 2;
    }

    private readonly record struct Pair(Interval Stride, Landing? Landing)
    {
        /// <summary>Minus the log of a Cauchy likelihood, whose long tails forgive a misplaced contact.</summary>
        public double Cost => Math.Log(1 + Math.Pow(Math.Min(Mismatch, FullMismatch) / UsualMismatch, 2));

        private double Mismatch => Landing is null ? FullMismatch : Math.Abs(Landing.MeanStrideS / Stride.DurationS - 1);
    }
}
