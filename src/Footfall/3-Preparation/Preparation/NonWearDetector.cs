using System.ComponentModel;
using System.Numerics;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>
/// Finds where the sensor lay off the body. The limits of stillness are GGIR's. Sleepers also lie still, so warmth counts as
/// wear and, with no thermometer, stillness at night must last longer.
/// </summary>
internal sealed record NonWearDetector
{
    private const double MaxKnockS = 60;
    private const double MinRunS = 300;
    private const double MinStillShare = 0.95;
    private const int NightFromHour = 22;
    private const int NightToHour = 8;

    [Description("Find non-wear from the signal")]
    public bool Enabled { get; init; } = true;

    [Description("Off the body, the SD of two axes stays under this")]
    public double MaxSdG { get; init; } = 0.013;

    [Description("Off the body, gravity's direction stays within this of where it began")]
    public double MaxDriftG { get; init; } = 0.05;

    [Description("Stillness this long is non-wear by day")]
    public double MinStillMin { get; init; } = 60;

    [Description("Stillness this long is non-wear at night (22:00 to 08:00), or when the sensor stays warm")]
    public double MinStillAsleepMin { get; init; } = 180;

    [Description("Stillness this long is non-wear at any hour if the sensor cools")]
    public double MinStillCoolMin { get; init; } = 30;

    [Description("The sensor has cooled when it is this far below its usual temperature in movement")]
    public double MinCoolingC { get; init; } = 3;

    public Intervals Detect(Epochs epochs, IReadOnlyList<(double TimeS, float Celsius)> temperatures, LocalClock clock)
    {
        if (!Enabled)
        {
            return Intervals.Empty;
        }

        var wornC = WornTemperature(epochs, temperatures);
        var offBody = StillRuns(epochs).Where(run => run.DurationS >= 60 * NeededMin(run, wornC - Settled(run, temperatures), clock));

        // A knock on the table ends a run, but nobody has worn the sensor in between.
        return new(offBody, MaxKnockS);
    }

    private double NeededMin(Interval run, double? coolingC, LocalClock clock) => coolingC switch
    {
        { } c when c >= MinCoolingC => MinStillCoolMin,
        { } c when c < MinCoolingC / 3 => MinStillAsleepMin,
        _ => IsAtNight(run.StartS, clock) || IsAtNight(run.EndS, clock) ? MinStillAsleepMin : MinStillMin,
    };

    private static bool IsAtNight(double timeS, LocalClock clock) => clock.LocalAt(timeS) is { Hour: >= NightFromHour or < NightToHour };

    /// <summary>Long runs of still epochs in one position. Neither a gap nor a tremble of the table ends one.</summary>
    private IEnumerable<Interval> StillRuns(Epochs epochs)
    {
        for (var first = 0; first < epochs.Count; first++)
        {
            if (!IsStill(epochs[first]))
            {
                continue;
            }

            var (last, still) = (first, 1);
            for (var next = first + 1; next < epochs.Count && (!epochs[next].IsMeasured || Continues(epochs[first], epochs[next])); next++)
            {
                (last, still) = IsStill(epochs[next]) ? (next, still + 1) : (last, still);
            }

            var run = new Interval(Epochs.SpanOf(first).StartS, Epochs.SpanOf(last).EndS);
            if (run.DurationS >= MinRunS && still >= MinStillShare * epochs.During(run).Count(i => epochs[i].IsMeasured))
            {
                yield return run;
            }

            first = last;
        }
    }

    private bool Continues(Epoch first, Epoch next) =>
        (IsStill(next) || next.SdG.Length() < 3 * MaxSdG) && Vector3.Distance(first.MeanG, next.MeanG) < MaxDriftG;

    private bool IsStill(Epoch epoch) =>
        epoch.IsMeasured && (epoch.SdG.X < MaxSdG ? 1 : 0) + (epoch.SdG.Y < MaxSdG ? 1 : 0) + (epoch.SdG.Z < MaxSdG ? 1 : 0) >= 2;

    /// <summary>Devices' thermometers disagree by several degrees, so each is compared with itself. Null if it says nothing.</summary>
    private double? WornTemperature(Epochs epochs, IReadOnlyList<(double TimeS, float Celsius)> temperatures)
    {
        var moving = temperatures
            .Where(reading => epochs.During(new(reading.TimeS, reading.TimeS + 1)).Any(i => epochs[i].IsMeasured && !IsStill(epochs[i])))
            .Select(reading => (double)reading.Celsius)
            .ToList();
        return moving.Count >= 10 && temperatures.Any(reading => reading.Celsius != temperatures[0].Celsius) ? moving.Median() : null;
    }

    /// <summary>The temperature in the second half of a run, when the case has had time to cool.</summary>
    private static double? Settled(Interval run, IReadOnlyList<(double TimeS, float Celsius)> temperatures)
    {
        var (first, end) = (temperatures.PartitionPoint(t => t.TimeS < run.MiddleS), temperatures.PartitionPoint(t => t.TimeS < run.EndS));
        return end > first ? Enumerable.Range(first, end - first).Select(i => (double)temperatures[i].Celsius).Median() : null;
    }
}
