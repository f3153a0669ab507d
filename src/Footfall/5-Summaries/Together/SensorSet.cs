using Footfall.Outcomes;
using Footfall.Summaries;

namespace Footfall.Together;

/// <summary>Makes one result for each trial from the sensors that a person wore together.</summary>
/// <param name="sensors">Those that were analysed.</param>
/// <param name="faults">Sentences on those that were not.</param>
/// <param name="cancellation">Stops the reading of signals.</param>
internal sealed class SensorSet(IReadOnlyList<WornSensor> sensors, IReadOnlyList<string> faults, CancellationToken cancellation)
{
    private readonly Dictionary<(string Left, string Right), LegClock> clocks = [];

    public List<CombinedTrial> Combine() =>
    [
        .. TrialMatching.Match(sensors, cancellation).Select((measurements, index) =>
        {
            var test = measurements.FirstOrDefault()?.Trial.Test;
            return Combine(measurements) with
            {
                TrialNumber = sensors.Any(sensor => sensor.Trials.Count > 0) ? index + 1 : null,
                Test = test,
                Condition = measurements.Select(one => one.Trial.Condition).FirstOrDefault(condition => condition is not null),
            };
        }),
    ];

    private static SiteValues ValuesOf(IReadOnlyList<Measurement> site)
    {
        var trials = site.Select(one => new PooledTrial(one.Outcomes, one.Sensor.Side, IsClinicTest: false)).ToList();
        var values = DoubtedPooling.Of(trials, bothConditions: [], method: null)
            .Doubt(GaitOutcomes.StepTimeAsymmetry, BothLegs.WhyTooFewForAsymmetry(site.Min(one => one.StridesOfOneLeg)));
        foreach (var sided in SidedOutcome.OfOneLeg)
        {
            foreach (var leg in site.Where(one => one.Sensor is { Side: not null } sensor && sensor.Site.IsLeg()))
            {
                var outcome = sided[leg.Sensor.Side!.Value];
                values.Set(outcome, leg.Outcomes[sided.Both]).Doubt(outcome, leg.Outcomes.WhyDoubted(sided.Both));
            }
        }

        return At(site, values);
    }

    private static SiteValues At(IReadOnlyList<Measurement> measurements, OutcomeValues values)
    {
        var site = measurements[0].Sensor.Site;
        var places = measurements.Select(one => SensorChecks.PlaceOf(one.Sensor)).Distinct().ToList();
        var isPair = places.Count == 2 && measurements.All(one => one.Sensor.Site == site && one.Sensor.Side is not null);
        return new(site, isPair ? $"both {site.InWords()}s" : string.Join(" and ", places), values)
        {
            IsUsable = measurements.All(one => one.Trial.Verdict.Usability == Usability.Usable),
        };
    }

    private CombinedTrial Combine(List<Measurement> found)
    {
        var usable = found.FindAll(one => one.Trial.Verdict.Usability != Usability.Unusable);
        var pairs = PairsOfLegs(usable).Select(pair => (Values: ValuesOfPair(pair.Left, pair.Right), Clock: ClockOf(pair.Left, pair.Right)))
            .ToList();
        List<SiteValues> sites =
            [.. pairs.Select(pair => pair.Values), .. usable.GroupBy(one => one.Sensor.Site).Select(site => ValuesOf([.. site]))];
        var (values, sources) = (new OutcomeValues(), new Dictionary<Outcome, string>());
        foreach (var outcome in CombinedOutcomes.All)
        {
            if (SensorChoice.BestFor(outcome, sites) is { } best)
            {
                values.Set(outcome, best.Outcomes[outcome]).Doubt(outcome, best.Outcomes.WhyDoubted(outcome));
                sources[outcome] = best.InWords;
            }
            else if (sites.Select(site => site.Outcomes.WhyEmpty(outcome)).FirstOrDefault(why => why is not null) is { } why)
            {
                values.Set(outcome, null, why);
            }
        }

        List<string> reasons =
        [
            .. faults, .. SensorChecks.OfPlaces(sensors), .. VerdictsOn(found),
            .. new[] { SensorChecks.OfCadence(usable) }.OfType<string>(),
            .. pairs.Where(pair => pair.Clock.Mismatch is not null).Select(pair =>
                $"The strides of {pair.Values.InWords} do not match. Check that they were on different legs, in the same walk."),
        ];
        var usability = usable.Count == 0 ? Usability.Unusable : reasons.Count > 0 ? Usability.Doubtful : Usability.Usable;
        var timing = pairs.Where(pair => pair.Values.InWords == sources.GetValueOrDefault(GaitOutcomes.StepTimeAsymmetry)).Concat(pairs);
        return new(new(usability, reasons), values)
        {
            Sources = sources,
            Clock = timing.Select(pair => pair.Clock.Account).FirstOrDefault(""),
            Notes = pairs.Count == 0 && usable.Exists(IsOfWalking) ? NotesOnMissingLeg(usable) : [],
        };
    }

    /// <summary>Each site that has a sensor on each leg, best first. Failing that, the best sensor of each leg.</summary>
    private List<(Measurement Left, Measurement Right)> PairsOfLegs(List<Measurement> usable)
    {
        var legs = usable.Where(one => one.Sensor.Site.IsLeg() && SensorChecks.HasOwnPlace(one.Sensor, sensors))
            .OrderBy(one => one.Sensor.Site.IsThigh()).ThenBy(one => one.Sensor.Site).ToList();
        List<(Measurement Left, Measurement Right)> all =
        [
            .. from left in legs
               from right in legs
               where left.Sensor.Side == Side.Left && right.Sensor.Side == Side.Right
               select (left, right),
        ];
        var alike = all.FindAll(pair => pair.Left.Sensor.Site == pair.Right.Sensor.Site);
        return alike.Count > 0 ? alike : [.. all.Take(1)];
    }

    private SiteValues ValuesOfPair(Measurement left, Measurement right)
    {
        var values = BothLegs.Of(left, right, ClockOf(left, right));
        var doubt = SensorChecks.OfCadence([left, right]) is null ? null : "the two legs disagree on cadence";
        return At([left, right], values.Doubt(values.Outcomes, doubt));
    }

    /// <summary>Found once from the whole recordings, so that a short trial gains from the long ones.</summary>
    private LegClock ClockOf(Measurement left, Measurement right)
    {
        var key = (left.Sensor.Name, right.Sensor.Name);
        return clocks.TryGetValue(key, out var clock) ? clock : clocks[key] = LegClock.Of(left.Sensor, right.Sensor, cancellation);
    }

    /// <summary>A sensor that cannot see a kind of test, as a shank cannot see sway, is not missed in it.</summary>
    private IEnumerable<string> VerdictsOn(List<Measurement> found)
    {
        foreach (var (sensor, trial) in found.Where(one => one.Trial.Verdict.Usability != Usability.Usable))
        {
            yield return $"{sensor.Name} is {trial.Verdict.Usability.Snake()}: {string.Join(' ', trial.Verdict.Reasons)}";
        }

        var isWalk = found.Exists(IsOfWalking);
        foreach (var sensor in sensors.Except(found.Select(one => one.Sensor)).Where(sensor => isWalk && !sensor.Site.IsArm()))
        {
            yield return $"No trial of {sensor.Name} could be matched with this one. Give it the same test or marks as the others.";
        }
    }

    private static bool IsOfWalking(Measurement one) => ClinicTestDescription.FamilyOf(one.Trial.Test) is null or TestFamily.Walk;

    private static List<string> NotesOnMissingLeg(List<Measurement> usable)
    {
        var sides = usable.Where(one => one.Sensor.Site.IsLeg()).Select(one => one.Sensor.Side).ToList();
        var missing = Enum.GetValues<Side>().Where(side => !sides.Contains(side)).ToList();
        var lack = missing is [var side] && !sides.Contains(null) ? $", and there is none on the {side.Snake()}" : "";
        return [$"Double support and the asymmetry of stance and swing need one sensor on each leg{lack}."];
    }
}
