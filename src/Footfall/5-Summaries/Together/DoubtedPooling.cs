using Footfall.Outcomes;
using Footfall.Summaries;

namespace Footfall.Together;

/// <summary>
/// Pools doubted values with sound ones, and doubts the result. Leaving them out unasked would, for one, turn the mean of two
/// legs into the better leg's value.
/// </summary>
internal static class DoubtedPooling
{
    /// <inheritdoc cref="Pooling.Of"/>
    public static OutcomeValues Of(IReadOnlyList<PooledTrial> rows, IReadOnlyList<PooledTrial> bothConditions, ISummaryRules? method)
    {
        static PooledTrial Trusted(PooledTrial row) =>
            row with { Outcomes = row.Outcomes.Doubted.Aggregate(row.Outcomes, (values, outcome) => values.WithoutDoubt(outcome)) };

        var values = Pooling.Of([.. rows.Select(Trusted)], bothConditions.Select(Trusted), method);
        foreach (var row in rows)
        {
            row.Outcomes.Doubted.ToList().ForEach(outcome => values.Doubt(outcome, row.Outcomes.WhyDoubted(outcome)));
        }

        foreach (var eyes in new[] { ClinicOutcomes.SwayEyesOpen, ClinicOutcomes.SwayEyesClosed })
        {
            foreach (var row in bothConditions)
            {
                values.Doubt([eyes, ClinicOutcomes.RombergRatio], row.Outcomes.WhyDoubted(eyes));
            }
        }

        return values;
    }
}
