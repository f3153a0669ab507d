using Footfall.Outcomes;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall;

/// <summary>The ways in which a test is found and scored.</summary>
internal enum TestFamily
{
    Walk,
    TimedUpAndGo,
    QuietStanding,

    /// <summary>Any of the others. No trial is of this family.</summary>
    Visit,
}

/// <summary>All that the analysis, the options and the pages need to know of a clinic test.</summary>
/// <param name="Family">Which scorer it goes to.</param>
/// <param name="Name">As it is spelt in options and tables.</param>
/// <param name="InWords">As it is written in a sentence.</param>
internal sealed record ClinicTestDescription(TestFamily Family, string Name, string InWords)
{
    /// <summary>Other spellings, in lower case and without spaces.</summary>
    public IReadOnlyList<string> Synonyms { get; init; } = [];

    /// <summary>Of a walk against the clock.</summary>
    public double? SetDurationS { get; init; }

    /// <summary>What a reader looks for first. In a walk, the site's gait outcomes follow.</summary>
    public IReadOnlyList<Outcome> Headlines { get; init; } = [];

    public static ClinicTestDescription Of(ClinicTest test) => test switch
    {
        ClinicTest.TwoMinuteWalk => new(TestFamily.Walk, "2mwt", "two-minute walk")
        {
            Synonyms = ["2minwalk", "2minwalktest", "2minutewalk", "2minutewalktest", "twominutewalk", "twominutewalktest"],
            SetDurationS = 120,
            Headlines = [WalkDistance],
        },
        ClinicTest.TenMetreWalk => new(TestFamily.Walk, "10mwt", "ten-metre walk")
        {
            Synonyms =
            [
                "10mwalk", "10mwalktest", "10metrewalk", "10metrewalktest", "10meterwalk", "10meterwalktest",
                "tenmetrewalk", "tenmetrewalktest", "tenmeterwalk", "tenmeterwalktest",
            ],
            Headlines = [WalkSpeed, WalkDuration],
        },
        ClinicTest.Walk => new(TestFamily.Walk, "walk", "clinic walk") { Synonyms = ["walking", "walktest", "gait", "t25fw"] },
        ClinicTest.TimedUpAndGo => new(TestFamily.TimedUpAndGo, "tug", "Timed Up and Go")
        {
            Synonyms = ["itug", "timedupandgo", "timedupgo", "upandgo"],
            Headlines = [TugTotal, TugStandUp, TugTurn, TugTurnPeakRate, TugSitDown, AmountOutcomes.Steps],
        },
        ClinicTest.Romberg => new(TestFamily.QuietStanding, "romberg", "Romberg test")
        {
            Synonyms = ["rombergtest", "sway", "quietstanding"],
            Headlines = [SwayTotal, SwaySideways, SwayForward, RombergRatio, SwayArea, SwayFrequency, SwayJerk],
        },
        ClinicTest.SixMinuteWalk => new(TestFamily.Walk, "6mwt", "six-minute walk")
        {
            Synonyms = ["6minwalk", "6minwalktest", "6minutewalk", "6minutewalktest", "sixminutewalk", "sixminutewalktest"],
            SetDurationS = 360,
            Headlines = [WalkDistance],
        },
        ClinicTest.Visit => new(TestFamily.Visit, "visit", "clinic visit")
        {
            Synonyms = ["clinicvisit"],
            Headlines = [GaitOutcomes.Speed, GaitOutcomes.Cadence, GaitOutcomes.StrideTimeCv, WalkDistance, TugTotal, SwayTotal],
        },
    };

    public static IEnumerable<ClinicTestDescription> All => Enum.GetValues<ClinicTest>().Select(Of);

    /// <summary>Null in free living.</summary>
    public static TestFamily? FamilyOf(ClinicTest? test) => test is { } known ? Of(known).Family : null;
}
