using Footfall.Events;

namespace Footfall.Together;

/// <summary>Finds which of several sensors' trials are the same. Numbers will not do, since a sensor may miss a trial.</summary>
internal static class TrialMatching
{
    /// <summary>Each trial, in order, with the sensors that found it. Without trials, the whole recordings.</summary>
    public static List<List<Measurement>> Match(IReadOnlyList<WornSensor> sensors, CancellationToken cancellation)
    {
        if (sensors.All(sensor => sensor.Trials.Count == 0))
        {
            return [[.. sensors.Select(sensor => new Measurement(sensor, sensor.Whole))]];
        }

        var lead = sensors.MaxBy(sensor => sensor.Trials.Count)!;
        var trials = lead.Trials.Select(trial => new Shared(trial.Test, trial.Span, [new(lead, trial)])).ToList();
        var inLeadsOrder = trials.ToList();
        foreach (var sensor in sensors.Where(sensor => sensor != lead && sensor.Trials.Count > 0))
        {
            var isInStep = sensor.Trials.Select(trial => trial.Test).SequenceEqual(lead.Trials.Select(trial => trial.Test));
            var map = isInStep && lead.Trials.Count == 1 ? null : RoughClock(sensor, lead, isInStep, cancellation);
            foreach (var (index, trial) in sensor.Trials.Index())
            {
                var span = Moved(trial.Span, map);
                var same = span is { } known
                    ? trials.Where(other => other.Takes(sensor, trial, known)).MaxBy(other => other.OverlapS(known))
                    : isInStep ? inLeadsOrder[index] : null;
                if (same is null)
                {
                    same = new(trial.Test, span, []);
                    var later = trials.FindIndex(other => other.Span?.StartS > span?.StartS);
                    trials.Insert(later < 0 ? trials.Count : later, same);
                }

                same.Measurements.Add(new(sensor, trial));
            }
        }

        return trials.ConvertAll(trial => trial.Measurements);
    }

    /// <summary>By the strides if they can be paired. Time stamps may be seconds out, so a like order of tests outranks them.</summary>
    private static ClockMap? RoughClock(WornSensor sensor, WornSensor lead, bool isInStep, CancellationToken cancellation)
    {
        var matches = from own in ByFoot(sensor)
                      from other in ByFoot(lead)
                      select StrideMatching.Match(own, own[0].Side == other[0].Side ? BetweenMiddles(other) : other);
        return matches.FirstOrDefault(map => map.Pieces.Count > 0)
            ?? (!isInStep && ClockClaim.Between(sensor, lead, cancellation) is { } claim ? ClockMap.Constant(claim.OffsetS) : null);
    }

    private static IEnumerable<List<Stride>> ByFoot(WornSensor sensor) =>
        sensor.Strides.GroupBy(stride => stride.Side).Select(foot => foot.ToList());

    /// <summary>The strides of the opposite foot, near enough.</summary>
    private static List<Stride> BetweenMiddles(List<Stride> strides) =>
        [.. strides.Zip(strides.Skip(1), (one, next) => one with { Span = new(one.Span.MiddleS, next.Span.MiddleS) })];

    private static Interval? Moved(Interval? span, ClockMap? map) =>
        span is { } own && map?.PieceNearest(own.MiddleS) is { } piece ? new(piece.ToOther(own.StartS), piece.ToOther(own.EndS)) : null;

    /// <summary>A trial, with its span on the leading sensor's clock.</summary>
    private sealed record Shared(ClinicTest? Test, Interval? Span, List<Measurement> Measurements)
    {
        public double OverlapS(Interval span) => Span?.OverlapS(span) ?? 0;

        public bool Takes(WornSensor sensor, SensorTrial trial, Interval span) =>
            ClinicTestDescription.FamilyOf(Test) == ClinicTestDescription.FamilyOf(trial.Test)
            && OverlapS(span) > Math.Min(span.DurationS, Span?.DurationS ?? 0) / 2
            && !Measurements.Exists(measurement => measurement.Sensor == sensor);
    }
}
