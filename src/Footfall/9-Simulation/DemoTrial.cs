using System.Globalization;

namespace Footfall.Simulation;

/// <summary>
/// A simulated randomised trial with a known effect. Everyone walks more slowly as the year goes by, and the active arm less so.
/// People differ far more than they change, as they do in life, so only an analysis of change can see the effect.
/// </summary>
internal static class DemoTrial
{
    /// <summary>Active minus placebo after twelve months. After six it is half of this.</summary>
    public const double CadenceEffectSpm = 4;

    private const int People = 24;
    private const double YearlyDeclineSpm = 6;

    private static readonly (string Name, double Years)[] Visits = [("baseline", 0), ("month6", 0.5), ("month12", 1)];

    /// <summary>A walk of each person at each visit. The last two people, one of each arm, miss the last visit.</summary>
    public static IReadOnlyList<DemoRecording> Walks() =>
    [
        .. from number in Enumerable.Range(1, People)
           from visit in Enumerable.Range(0, number > People - 2 ? Visits.Length - 1 : Visits.Length)
           select Walk(number, visit),
    ];

    private static DemoRecording Walk(int number, int visit)
    {
        var (person, day) = (new Seeded(number, stream: 4), new Seeded(number, stream: 5 + visit));
        var (subject, isActive, years) = ($"sim{number:00}", number % 2 == 0, Visits[visit].Years);
        var (heightM, age) = (person.Between(1.58, 1.88), person.Between(38, 66));
        var declineSpm = YearlyDeclineSpm - (isActive ? CadenceEffectSpm : 0) + person.Normal();
        var cadenceSpm = 108 + 7 * person.Normal() - years * declineSpm + 0.8 * day.Normal();
        var stepLengthM = 0.38 * heightM + 0.03 * person.Normal() + 0.01 * day.Normal();
        var gait = new Gait { CadenceSpm = cadenceSpm, SpeedMps = stepLengthM * cadenceSpm / 60, VariabilityPct = person.Between(1.5, 3) };
        var simulator = new Simulator(Site.LowerBack) { Seed = 10 * number + visit, Gait = gait, HeightM = heightM, RateHz = 50 };
        var recording = simulator.Record(new Script().Stand(3).Walk(40).Stand(3));
        (string Name, string Value)[] columns =
        [
            ("subject", subject),
            ("arm", isActive ? "active" : "placebo"),
            ("visit", Visits[visit].Name),
            ("site", Site.LowerBack.Kebab()),
            ("test", "walk"),
            ("height_m", heightM.ToString("0.00", CultureInfo.InvariantCulture)),
            ("age", age.ToString("0", CultureInfo.InvariantCulture)),
            ("simulated", "true"),
        ];
        return new($"{subject}-{Visits[visit].Name}", columns, recording.Source, recording.Events);
    }
}
