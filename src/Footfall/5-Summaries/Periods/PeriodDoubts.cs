using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Signals;

namespace Footfall.Summaries;

/// <summary>Finds which outcomes of a period the faults of the signal, and the doubted bouts in it, may have spoilt.</summary>
internal sealed class PeriodDoubts(PreparedRecording recording, GyroscopeFinding gyroscope, Abilities abilities, DoubtLimits limits)
{
    /// <summary>A walk that ends this near to missing signal probably went on in it.</summary>
    private const double BesideS = 2;

    /// <summary>Few walks last longer, so a long gap is not all counted as lost walking.</summary>
    private const double MaxLostWalkS = 60;

    private static readonly Outcome[] FinelyTimed = [.. OutcomeGroups.Variability, .. OutcomeGroups.Quality];

    private readonly Intervals missing = recording.Gaps.Union(recording.Invalid);

    /// <summary>The turns that were found.</summary>
    public required Intervals Turns { get; init; }

    /// <summary>Why a bout may not be walking at all, or null.</summary>
    public string? Of(Bout bout) => bout.Span.DurationS >= limits.MinJudgedBoutS && bout.Confidence < limits.MinBoutConfidence
        ? $"the method is unsure that this is walking (confidence {bout.Confidence:0.00})"
        : bout.Doubt;

    /// <summary>The doubts on one bout's own row.</summary>
    public IEnumerable<OutcomeDoubt> OfOutcomes(MeasuredBout result) =>
        result.Bout.Doubt is { } reason ? [new(OutcomeGroups.AmountsAndGait, reason)] : Of(new([result.Bout.Span]), [result]);

    public IEnumerable<OutcomeDoubt> Of(Intervals period, IReadOnlyList<MeasuredBout> bouts)
    {
        var stepping = bouts.Select(result => result.Bout.Span).ToIntervals().Intersect(period);
        List<MeasuredBout> walking = [.. bouts.Where(result => result.Bout.Kind == EventKind.Walking)];
        var doubtedShare = bouts.Where(result => result.Bout.Doubt is not null).Sum(result => period.OverlapS(result.Bout.Span))
            / stepping.DurationS;
        if (doubtedShare > limits.MaxDoubtedShare)
        {
            yield return new(OutcomeGroups.AmountsAndGait, $"the method is unsure of {100 * doubtedShare:0} % of the walking");
        }

        var cuts = period.Intersect(missing).Where(span => stepping.OverlapS(span.Widened(BesideS)) > 0).ToList();
        if (cuts.Sum(span => Math.Min(span.DurationS, MaxLostWalkS)) > limits.MaxMissingShare * stepping.DurationS)
        {
            var time = Words.Duration(cuts.Sum(span => span.DurationS));
            yield return new(OutcomeGroups.Amounts, $"{time} of signal is missing in or beside the walking");
        }

        foreach (var doubt in OfTiming(stepping).Concat(OfTurns(period)).Concat(OfGyroscope()))
        {
            yield return doubt;
        }

        foreach (var doubt in walking is [] ? [] : abilities.Method.GaitDoubts(walking, abilities.Site, recording.Info.RateHz))
        {
            yield return doubt;
        }
    }

    private IEnumerable<OutcomeDoubt> OfTiming(Intervals stepping)
    {
        var interpolatedShare = stepping.Sum(recording.InterpolatedS) / stepping.DurationS;
        if (recording.Survey.Log.TimingDoubts.Count > 0)
        {
            yield return new(FinelyTimed, "the times of single samples are uncertain");
        }
        else if (interpolatedShare > limits.MaxInterpolatedShare)
        {
            var reason = $"{100 * interpolatedShare:0} % of the samples in walking were lost";
            yield return new([.. FinelyTimed, .. OutcomeGroups.Lengths], reason);
        }

        // Strides across a hole are left out, but the measures of the signal's shape take in all of a bout.
        if (stepping.Sum(recording.Holes.OverlapS) > limits.MaxHoleShare * stepping.DurationS)
        {
            yield return new(OutcomeGroups.Quality, "the signal has holes in the walking");
        }
    }

    /// <summary>A leg's twist in each stride cancels out only if all of it is seen.</summary>
    private IEnumerable<OutcomeDoubt> OfTurns(Intervals period)
    {
        var turns = recording.Holes.Count == 0 ? Intervals.Empty : period.Intersect(Turns);
        if (turns.Count(turn => recording.Holes.OverlapS(turn) > 0) > limits.MaxDoubtedShare * turns.Count)
        {
            yield return new(OutcomeGroups.Turns, "holes in the signal lie in the turns, and can pass for one");
        }
    }

    private IEnumerable<OutcomeDoubt> OfGyroscope()
    {
        if (gyroscope.FaultyS > limits.MaxMissingShare * gyroscope.CheckedS)
        {
            var reason = $"the gyroscope fails in {100 * gyroscope.FaultyS / gyroscope.CheckedS:0} % of the walking";
            yield return new([.. OutcomeGroups.Turns, .. abilities.Site.IsLeg() ? OutcomeGroups.Lengths : []], reason);
            if (abilities.Method.Strides.StraightOnly)
            {
                yield return new(OutcomeGroups.Variability, "the gyroscope is faulty, so strides in turns could not be left out");
            }
        }
    }
}
