using System.Globalization;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Simulation;

/// <summary>One recording of the demonstration.</summary>
/// <param name="Name">Fit for a file's name.</param>
/// <param name="Columns">Its row of the manifest, without the file. Every recording has the same columns in the same order.</param>
/// <param name="Source">The samples.</param>
/// <param name="Events">What really happened.</param>
internal sealed record DemoRecording(
    string Name, IReadOnlyList<(string Name, string Value)> Columns, ISampleSource Source, IReadOnlyList<MobilityEvent> Events)
{
    /// <summary>Its rows of the tester's sheet.</summary>
    public IReadOnlyList<TestMark> Marks { get; init; } = [];
}

/// <summary>
/// A small study of simulated controls and people with Huntington's disease. One made-up severity sets each person's gait,
/// chorea and clinical scores, so the differences between the groups are built in and say nothing about the disease.
/// </summary>
internal static class DemoStudy
{
    public const string MarksName = "marks.csv";

    private const int People = 16;
    private const double ClinicRateHz = 50;

    /// <summary>A walk of each person; a whole visit of the last, with three sensors at once.</summary>
    public static IReadOnlyList<DemoRecording> ClinicVisits()
    {
        Person[] people = [.. Enumerable.Range(1, People).Select(Person.Numbered)];
        var last = people[^1];

        // The simulator only draws the shape of a shank's rotation, which would give false stride lengths.
        var shank = last.Wearing(Site.Shank) with { HasGyro = false };
        return
        [
            .. people.Select(Walk),
            Visit(last, "back", last.Wearing(Site.LowerBack)),
            Visit(last, "left", shank),
            Visit(last, "right", shank with { Side = Side.Right }),
        ];
    }

    /// <summary>The last person's thigh at home, from 07:00 on the first day to 22:00 on the last, without a gyroscope.</summary>
    public static DemoRecording AtHome(int days = 3, double rateHz = 25)
    {
        var person = Person.Numbered(People);
        var random = new Seeded(People, stream: 3);
        var script = Enumerable.Range(0, days)
            .Aggregate(new Script(), (before, day) => (day == 0 ? before : before.Lie(9 * 3600)).Then(Daytime(person.Gait, random)));
        var source = (person.Wearing(Site.Thigh) with { RateHz = rateHz, HasGyro = false, Start = new LocalDateTime(2025, 3, 3, 7, 0) })
            .Stream(script);
        return new($"{person.Name}-home", person.Columns(person.Wearing(Site.Thigh), test: ""), source, source.Events);
    }

    /// <summary>Fifteen hours of sitting, broken by errands. Most walks are short and a few are long.</summary>
    private static Script Daytime(Gait usual, Seeded random)
    {
        var script = new Script();
        for (var leftS = 15.0 * 3600; leftS > 0;)
        {
            var (sitS, standS) = (Math.Min(leftS, random.Between(300, 2400)), random.Between(20, 300));
            var (thereS, backS) = (8 + random.Wait(random.Between(0, 1) < 0.15 ? 240 : 20), 8 + random.Wait(20));
            var pace = random.Between(0.9, 1.08);
            var gait = usual with { CadenceSpm = usual.CadenceSpm * pace, SpeedMps = usual.SpeedMps * pace * pace };
            script = script.Sit(sitS).Stand(2).Walk(thereS, gait).Stand(standS).Walk(backS, gait).Stand(2);
            leftS -= sitS + standS + thereS + backS + 9;
        }

        return script;
    }

    private static DemoRecording Walk(Person person)
    {
        var wearer = person.Wearing(Site.Thigh);
        var recording = wearer.Record(person.Corridor).With(Chorea.Of(person.Severity, wearer.Site), person.Number);
        return new($"{person.Name}-walk", person.Columns(wearer, "walk"), recording.Source, recording.Events);
    }

    /// <summary>Without chorea, which would drown the sway that the Romberg test is there to show.</summary>
    private static DemoRecording Visit(Person person, string sensor, Simulator wearer)
    {
        var recording = (wearer with { Start = DemoVisit.Start }).Record(DemoVisit.Script);
        return new($"{person.Name}-visit-{sensor}", person.Columns(wearer, "visit"), recording.Source, recording.Events)
        {
            Marks = DemoVisit.MarksFor(wearer),
        };
    }

    private sealed record Person(int Number, double Severity, double HeightM, double Age, double MotorScore, double Capacity, Gait Gait)
    {
        public string Name => $"sim{Number:00}";

        public Script Corridor => new Script().Stand(3).Walk(20).Turn(180, 2.2 + Severity).Walk(20).Stand(3);

        public static Person Numbered(int number)
        {
            var random = new Seeded(number, stream: 2);
            var severity = number <= People / 2 ? 0 : 0.3 + 0.1 * (number - 1 - People / 2);
            var gait = new Gait
            {
                CadenceSpm = 112 - 12 * severity + 4 * random.Normal(),
                SpeedMps = 1.3 - 0.35 * severity + 0.06 * random.Normal(),
                VariabilityPct = random.Between(1.4, 2.6) + 2 * severity,
                AsymmetryPct = (1 + 4 * severity) * random.Normal(),
                StancePct = 60.5 + 3 * severity + 0.7 * random.Normal(),
            };
            var motorScore = Math.Max(0, 1 + 50 * severity + (1 + 5 * severity) * random.Normal());
            var capacity = Math.Min(13, 13 - severity * (6.5 + random.Normal()));
            return new(number, severity, random.Between(1.58, 1.88), random.Between(38, 66), motorScore, capacity, gait);
        }

        public Simulator Wearing(Site site) => new(site) { Seed = Number, Gait = Gait, HeightM = HeightM, RateHz = ClinicRateHz };

        public (string Name, string Value)[] Columns(Simulator wearer, string test) =>
        [
            ("subject", Name),
            ("cohort", Severity > 0 ? "hd" : "control"),
            ("site", wearer.Site.Kebab()),
            ("side", wearer.Site.IsLeg() ? wearer.Side.Snake() : ""),
            ("up_axis", "x"),
            ("forward_axis", "y"),
            ("test", test),
            ("marks", test == "visit" ? MarksName : ""),
            ("together", test == "visit" ? $"{Name}-visit" : ""),
            ("shared_clock", test == "visit" ? "yes" : ""),
            ("height_m", HeightM.ToString("0.00", CultureInfo.InvariantCulture)),
            ("age", Age.ToString("0", CultureInfo.InvariantCulture)),
            ("uhdrs_tms", MotorScore.ToString("0", CultureInfo.InvariantCulture)),
            ("tfc", Capacity.ToString("0", CultureInfo.InvariantCulture)),
            ("simulated", "true"),
        ];
    }
}
