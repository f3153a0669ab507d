using Footfall.Recordings;
using NodaTime;

namespace Footfall.Simulation;

/// <summary>A clinic visit of seven tests, recorded without a break, and the sheet on which its tester noted them.</summary>
internal static class DemoVisit
{
    public static readonly LocalDateTime Start = new(2025, 3, 2, 10, 0);

    private static readonly Script UpAndGo =
        new Script().Sit(5).StandUp(2).WalkMetres(3).Turn(180, 2.6).WalkMetres(3).Turn(-180, 2).SitDown(2.2).Sit(5);

    private static readonly Script TenMetres = new Script().Stand(5).WalkMetres(10).Stand(5);

    /// <summary>What the person does, in order. A part without a test is what happens between two.</summary>
    private static readonly (ClinicTest? Test, string? Condition, Script Script)[] Parts =
    [
        (ClinicTest.TimedUpAndGo, null, UpAndGo),
        (ClinicTest.TimedUpAndGo, null, UpAndGo),
        (null, null, new Script().StandUp().Stand(3)),
        (ClinicTest.TenMetreWalk, null, TenMetres),
        (ClinicTest.TenMetreWalk, null, TenMetres),
        (ClinicTest.TwoMinuteWalk, null, new Script().Stand(5).Walk(59).Turn(180).Walk(59).Stand(5)),
        (ClinicTest.Romberg, "eyes open", new Script().Sway(30, 0.008, 0.012)),
        (null, null, new Script().Stand(5)),
        (ClinicTest.Romberg, "eyes closed", new Script().Sway(30, 0.012, 0.017)),
    ];

    public static Script Script => Upto(Parts.Length);

    /// <summary>By the clock, to the second, for a person who walks as this simulator does. Only the walks are marked for a leg.</summary>
    public static IReadOnlyList<TestMark> MarksFor(Simulator wearer)
    {
        LocalTime After(int parts) =>
            Start.TimeOfDay.PlusSeconds(parts == 0 ? 0 : (long)Math.Round(wearer.Stream(Upto(parts)).Samples / wearer.RateHz));

        return
        [
            .. from part in Parts.Index()
               where ClinicTestDescription.FamilyOf(part.Item.Test) is { } family && (wearer.Site.IsTrunk() || family == TestFamily.Walk)
               let when = new GivenSpan.TimesOfDay(After(part.Index), After(part.Index + 1))
               select new TestMark(part.Item.Test!.Value, when)
               {
                   Condition = part.Item.Condition,
                   DistanceM = part.Item.Test == ClinicTest.TenMetreWalk ? 10 : null,
               },
        ];
    }

    private static Script Upto(int parts) => Parts.Take(parts).Aggregate(new Script(), (before, part) => before.Then(part.Script));
}
