using Footfall.ClinicTests;
using Footfall.Outcomes;
using Footfall.Summaries;

namespace Footfall.Reports.Shell;

/// <summary>Pairs one occasion's Romberg stands with the eyes open and closed, whether they share a file or not.</summary>
internal static class RombergRatios
{
    public static IReadOnlyList<Outcome> Shown { get; } =
        [ClinicOutcomes.RombergRatio, ClinicOutcomes.SwayEyesOpen, ClinicOutcomes.SwayEyesClosed];

    /// <summary>A ratio for each stance that has both, such as "feet apart". The stance is null if none is named.</summary>
    public static IEnumerable<(string? Stance, OutcomeValues Outcomes)> Of(
        IEnumerable<(string? Condition, OutcomeValues Outcomes)> stands)
    {
        foreach (var stance in stands.GroupBy(stand => RombergConditions.StanceOf(stand.Condition)))
        {
            var bothConditions = stance.Select(stand => new PooledTrial(stand.Outcomes, Side: null, IsClinicTest: true));
            var pooled = Pooling.Of([], bothConditions, method: null);
            if (pooled[ClinicOutcomes.RombergRatio] is not null)
            {
                yield return (stance.Key == "" ? null : stance.Key, pooled);
            }
        }
    }
}
