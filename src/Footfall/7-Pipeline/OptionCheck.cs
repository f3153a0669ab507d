using System.Numerics;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Pipeline;

/// <summary>Refuses options that cannot be right, and completes them from the file's header.</summary>
internal static class OptionCheck
{
    private const double MinRateHz = 10;

    public static Placement PlacementOf(RecordingInfo info, AnalysisOptions options)
    {
        if (Faults(options).Concat(Faults(info, options)).FirstOrDefault() is { } fault)
        {
            throw new BadInputException($"{info.Name}: {fault}");
        }

        return new((options.Site ?? info.Site)!.Value)
        {
            Side = options.Side ?? info.Side,
            Up = options.UpAxis?.UnitOr(default),
            Forward = options.ForwardAxis?.UnitOr(default),
            HeightM = options.HeightM ?? info.HeightM,
            SensorHeightM = options.SensorHeightM ?? info.SensorHeightM,
            LegLengthM = options.LegLengthM,
        };
    }

    /// <summary>What is wrong with the options whatever the file holds.</summary>
    public static IEnumerable<string> Faults(AnalysisOptions options)
    {
        (string Name, double? Value, double Least, double Most)[] lengths =
        [
            ("height", options.HeightM, 0.5, 2.6),
            ("sensor height", options.SensorHeightM, 0.03, 2.2),
            ("leg length", options.LegLengthM, 0.2, 1.5),
            ("distance", options.DistanceM, 0.5, 10_000),
        ];
        foreach (var (name, value, least, most) in lengths.Where(l => l.Value is { } m && !(m >= l.Least && m <= l.Most)))
        {
            yield return $"a {name} of {value} m cannot be right. Give it in metres, between {least} and {most}.";
        }

        if (options.FromS is < 0 or double.NaN || options.ToS is double.NaN || options.ToS <= (options.FromS ?? 0))
        {
            yield return "AnalysisOptions.FromS must be 0 or more, and AnalysisOptions.ToS later than it. "
                + "Both count seconds from the first sample.";
        }

        if (options.Calibration is { IsPlausible: false })
        {
            yield return "the calibration cannot be right. Give gains near 1, and offsets near 0 in g.";
        }

        if (options.RemovedPeriods.Concat(options.WornPeriods ?? []).Any(period => period.To < period.From))
        {
            yield return "a period of wear or removal ends before it begins. Give each one's start first.";
        }

        if (options.UpAxis == Vector3.Zero || options.ForwardAxis == Vector3.Zero
            || (options is { UpAxis: { } up, ForwardAxis: { } forward } && up.AngleDegTo(forward) is < 45 or > 135))
        {
            yield return "the up axis and the forward axis must be two different axes. Correct one, or leave both out to have them found.";
        }
    }

    private static IEnumerable<string> Faults(RecordingInfo info, AnalysisOptions options)
    {
        if ((options.Site ?? info.Site) is null)
        {
            yield return "the file does not say where the sensor was worn. "
                + $"Give AnalysisOptions.Site: {string.Join(", ", Sites.All.Select(site => site.Kebab()))}.";
        }

        if (options.StrideLengthEstimator is not null && (options.Site ?? info.Site)?.IsArm() == true)
        {
            yield return "strides are not timed at the wrist. Leave out AnalysisOptions.StrideLengthEstimator.";
        }

        if (!(info.RateHz >= MinRateHz))
        {
            yield return $"{info.RateHz:0.##} samples a second are too few to find steps. Export the raw signal, at 20 Hz or more.";
        }
    }
}
