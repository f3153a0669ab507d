using Footfall.Outcomes;

namespace Footfall.Summaries;

/// <summary>The outcomes of one trial or recording, as pooling needs them.</summary>
internal sealed record PooledTrial(OutcomeValues Outcomes, Side? Side, bool IsClinicTest);

/// <summary>Makes one set of outcomes from a subject's repeated trials and both legs.</summary>
internal static class Pooling
{
    private static readonly (Outcome Mean, Outcome Cv)[] StrideTimes =
    [
        (GaitOutcomes.StrideTime, GaitOutcomes.StrideTimeCv),
        (GaitOutcomes.StanceTime, GaitOutcomes.StanceTimeCv),
        (GaitOutcomes.SwingTime, GaitOutcomes.SwingTimeCv),
    ];

    /// <summary>The mean over the recordings that have each outcome, as in Dalton 2013, unless the method's paper says otherwise.</summary>
    /// <param name="rows">The recordings to pool.</param>
    /// <param name="bothConditions">For a Romberg test, these and the recordings with the eyes the other way.</param>
    /// <param name="method">The method of them all, if it is one that this release has.</param>
    public static OutcomeValues Of(IReadOnlyList<PooledTrial> rows, IEnumerable<PooledTrial> bothConditions, ISummaryRules? method)
    {
        var values = new OutcomeValues();
        foreach (var outcome in rows.SelectMany(row => row.Outcomes.Outcomes).Distinct())
        {
            values.Set(outcome, rows.Average(row => row.Outcomes[outcome]));
        }

        if (rows.Count > 1 && method is { PoolsStrides: true })
        {
            PoolStrides(rows, values);
        }

        double? Sway(Outcome eyes) => bothConditions.Average(row => row.Outcomes[eyes]);
        return values.Set(ClinicOutcomes.RombergRatio, Sway(ClinicOutcomes.SwayEyesClosed) / Sway(ClinicOutcomes.SwayEyesOpen));
    }

    /// <summary>As Lozano-García 2024: all trials and both legs are one sample of strides, and steps are summed over trials.</summary>
    private static void PoolStrides(IReadOnlyList<PooledTrial> rows, OutcomeValues values)
    {
        foreach (var (mean, cv) in StrideTimes)
        {
            var parts = rows.Where(row => row.Outcomes[mean] is not null && row.Outcomes[GaitOutcomes.Strides] > 0)
                .Select(row => (N: row.Outcomes[GaitOutcomes.Strides]!.Value, Mean: row.Outcomes[mean]!.Value, Cv: row.Outcomes[cv] / 100))
                .ToList();
            var count = parts.Sum(part => part.N);
            var pooled = parts.Sum(part => part.N * part.Mean) / count;
            var squares = parts.Sum(
                part => (part.N - 1) * Math.Pow((part.Cv ?? 0) * part.Mean, 2) + part.N * Math.Pow(part.Mean - pooled, 2));
            values.Set(mean, pooled).Set(cv, values[cv] is null ? null : 100 * Math.Sqrt(squares / (count - 1)) / pooled);
        }

        if (rows[0].IsClinicTest)
        {
            // Each leg's count is already doubled.
            var legs = rows.Where(row => row.Outcomes[AmountOutcomes.Steps] is not null).GroupBy(row => row.Side);
            values.Set(AmountOutcomes.Steps, values[AmountOutcomes.Steps] * legs.Max(leg => (int?)leg.Count()));
        }
    }
}
