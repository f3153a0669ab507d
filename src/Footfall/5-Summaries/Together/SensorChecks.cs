using Footfall.Outcomes;
using static System.FormattableString;

namespace Footfall.Together;

/// <summary>What may be wrong with a set of sensors, in sentences.</summary>
internal static class SensorChecks
{
    private const double MaxCadenceShareApart = 0.04;

    /// <summary>Sensors choose different strides, which matters in a short walk. This is divided by the number of strides.</summary>
    private const double ShortWalkAllowance = 0.3;

    /// <summary>Whether it is the only sensor in its place, and on a known side if on a leg.</summary>
    public static bool HasOwnPlace(WornSensor sensor, IEnumerable<WornSensor> all) =>
        (sensor.Side is not null || !sensor.Site.IsLeg()) && all.Count(other => PlaceOf(other) == PlaceOf(sensor)) == 1;

    public static string PlaceOf(WornSensor sensor) =>
        sensor.Side is { } side && !sensor.Site.IsTrunk() ? $"{side.Snake()} {sensor.Site.InWords()}" : sensor.Site.InWords();

    public static IEnumerable<string> OfPlaces(IReadOnlyList<WornSensor> sensors)
    {
        foreach (var place in sensors.Where(sensor => !HasOwnPlace(sensor, sensors)).GroupBy(PlaceOf))
        {
            var (names, first) = (string.Join(" and ", place.Select(sensor => sensor.Name)), place.First());
            yield return first.Site.IsLeg() && first.Side is null
                ? $"No side is given for {names}. Say which leg with AnalysisOptions.Side."
                : $"{names} are given the same place, the {place.Key}. Check their site and side, and that they were worn together.";
        }
    }

    /// <summary>Null if they agree. A wrist's cadence is too rough to accuse another sensor.</summary>
    public static string? OfCadence(IEnumerable<Measurement> measurements)
    {
        var timed = measurements.Where(one => !one.Sensor.Site.IsArm() && one.Outcomes[GaitOutcomes.Cadence] is not null)
            .OrderBy(one => one.Outcomes[GaitOutcomes.Cadence]).ToList();
        if (timed is not [var slowest, .., var fastest])
        {
            return null;
        }

        var (slowSpm, fastSpm) = (slowest.Outcomes[GaitOutcomes.Cadence], fastest.Outcomes[GaitOutcomes.Cadence]);
        var strides = Math.Max(1, Math.Min(slowest.StridesOfOneLeg, fastest.StridesOfOneLeg));
        return fastSpm / slowSpm - 1 > MaxCadenceShareApart + ShortWalkAllowance / strides
            ? Invariant($"The sensors disagree on cadence: {slowSpm:0} steps/min in {slowest.Sensor.Name} and {fastSpm:0} in ")
                + $"{fastest.Sensor.Name}. Check that they recorded the same walking, and their sample rates."
            : null;
    }
}
