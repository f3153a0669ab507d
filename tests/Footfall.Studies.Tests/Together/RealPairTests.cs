using Footfall.Outcomes;
using Footfall.Together;
using static Footfall.Outcomes.GaitOutcomes;
using static Footfall.Studies.Tests.Together.CorpusSensors;
using static Footfall.Together.CombinedOutcomes;

namespace Footfall.Studies.Tests.Together;

public sealed class RealPairTests
{
    private const string Stroke = "moving-reality-stroke";

    /// <summary>Ways in which two files of one walk come to be on different clocks.</summary>
    private static readonly Dictionary<string, Func<WornSensor, WornSensor, WornSensor[]>> WrongClocks = new()
    {
        ["started 30 ms later"] = (left, right) => [left, right.Cut(0.03)],
        ["started 3.7 s later"] = (left, right) => [left.Cut(3.7), right],
        ["30 ms early, of equal length"] = (left, right) => OfEqualLength(left, right.Cut(0.03)),
        ["30 ms late, of equal length and stamps"] = (left, right) => OfEqualLength(left.Cut(0.03).Stamped(0), right.Stamped(0)),
        ["a stride out, of equal length"] = (left, right) => OfEqualLength(left, right.Cut(1.15)),
        ["stamped 30 ms out"] = (left, right) => [left.Stamped(0), right.Stamped(0.03)],
        ["stamped an hour out"] = (left, right) => [left.Stamped(0), right.Stamped(3602.6)],
        ["loggers set alike, 10 ms apart"] =
            (left, right) => OfEqualLength(left.Stamped(0, "axivity-cwa"), right.Cut(0.01).Stamped(0, "axivity-cwa")),
        ["said to share a clock, but 0.2 s apart"] =
            (left, right) => [left with { SharesClock = true }, right.Cut(0.2) with { SharesClock = true }],
        ["drifting by 0.03 %"] = (left, right) => OfEqualLength(left, right.Cut(0, drift: 3e-4)),
        ["drifting by 0.5 %"] = (left, right) => OfEqualLength(left, right.Cut(0, drift: 5e-3)),
    };

    public static TheoryData<string> WrongClockNames => [.. WrongClocks.Keys];

    [Theory]
    [InlineData(Stroke, Site.Shank)]
    [InlineData("hugadb-walk", Site.Shank)]
    [InlineData("hugadb-walk", Site.Thigh)]
    [InlineData("pipino-walk", Site.Shank)]
    public void Double_support_is_on_average_within_three_points_of_the_reference(string dataset, Site site) =>
        Assert.InRange(Errors(dataset, site, DoubleSupport, truth => truth.DoubleSupportPct).Average(), 0, 3);

    [Fact]
    public void After_stroke_double_support_is_within_three_points_in_every_walk() =>
        Assert.InRange(Errors(Stroke, Site.Shank, DoubleSupport, truth => truth.DoubleSupportPct).Max(), 0, 3);

    [Fact]
    public void After_stroke_each_asymmetry_is_on_average_within_two_points()
    {
        Assert.InRange(Errors(Stroke, Site.Shank, StepTimeAsymmetry, truth => truth.StepAsymmetryPct).Average(), 0, 2);
        Assert.InRange(Errors(Stroke, Site.Shank, StanceAsymmetry, truth => truth.StanceAsymmetryPct).Average(), 0, 2);
        Assert.InRange(Errors(Stroke, Site.Shank, SwingAsymmetry, truth => truth.SwingAsymmetryPct).Average(), 0, 2);
    }

    [Fact]
    public void Clean_pairs_are_as_usable_as_their_legs_and_undoubted() => Assert.All(WalksOf(Stroke), walk =>
    {
        var legs = Legs(Stroke, walk);
        var trial = Combine(legs);

        Assert.Equal(legs.Max(leg => leg.Whole.Verdict.Usability), trial.Verdict.Usability);
        Assert.Empty(Headlines.Intersect(trial.Outcomes.Doubted).Select(trial.Outcomes.WhyDoubted));
    });

    [Fact]
    public void Five_metres_are_too_few_for_an_asymmetry() => Assert.All(WalksOf("pipino-walk"), walk =>
    {
        var values = Combine(Legs("pipino-walk", walk)).Outcomes;
        Assert.All([StepTimeAsymmetry, StanceAsymmetry, SwingAsymmetry], outcome => Assert.False(IsSound(values, outcome)));
    });

    [Theory]
    [MemberData(nameof(WrongClockNames))]
    public void On_wrong_clocks_each_number_is_right_doubted_or_empty(string fault) => Assert.All(WalksOf(Stroke), walk =>
    {
        var legs = Legs(Stroke, walk);
        var (clean, values) = (Combine(legs).Outcomes, Combine(WrongClocks[fault](legs[0], legs[1])).Outcomes);

        Assert.All([StepTime, DoubleSupport, StanceAsymmetry, SwingAsymmetry], outcome => Assert.True(IsSound(values, outcome)));
        Assert.All(All.Where(outcome => IsSound(values, outcome)), outcome =>
            Assert.Equal(clean[outcome]!.Value, values[outcome]!.Value, outcome.Unit == "%" ? 1 : 0.01));
    });

    [Fact]
    public void Matching_clocks_from_the_signal_does_not_erase_a_limp()
    {
        var limps = WalksOf(Stroke).Select(walk => Legs(Stroke, walk))
            .Select(legs => (
                Clean: Combine(legs).Outcomes[StepTimeAsymmetry],
                Matched: Combine(legs[0], legs[1].Cut(2.4)).Outcomes[StepTimeAsymmetry]))
            .Where(asymmetry => asymmetry.Clean > 6).ToList();

        Assert.True(limps.Count >= 5);
        Assert.InRange(limps.Average(asymmetry => Math.Abs((asymmetry.Matched - asymmetry.Clean)!.Value)), 0, 3);
    }

    [Fact]
    public void Stamps_of_one_system_are_followed_when_a_file_starts_later() => Assert.All(WalksOf(Stroke).Take(4), walk =>
    {
        var legs = Legs(Stroke, walk);
        var values = Combine(legs[0].Stamped(0), legs[1].Cut(2).Stamped(2)).Outcomes;

        Assert.True(IsSound(values, StepTimeAsymmetry));
        Assert.Equal(Combine(legs).Outcomes[StepTimeAsymmetry]!.Value, values[StepTimeAsymmetry]!.Value, 0.3);
    });

    [Fact]
    public void A_leg_whose_file_ends_early_is_paired_as_far_as_it_goes() => Assert.All(WalksOf(Stroke).Take(4), walk =>
    {
        var legs = Legs(Stroke, walk);
        var (trial, firstMinute) = (Combine(legs[0], legs[1].Cut(0, 60)), Combine(legs[0].Cut(0, 60), legs[1].Cut(0, 60)));

        Assert.True(IsSound(trial.Outcomes, DoubleSupport));
        Assert.Equal(firstMinute.Outcomes[DoubleSupport]!.Value, trial.Outcomes[DoubleSupport]!.Value, 1.0);
    });

    [Fact]
    public void Legs_of_two_walks_and_two_sensors_on_one_leg_give_nothing_sound() => Assert.All(WalksOf(Stroke).Chunk(2), walks =>
    {
        var left = Legs(Stroke, walks[0])[0];
        foreach (var right in new[] { Legs(Stroke, walks[1])[1], left with { Name = "copy", Side = Side.Right } })
        {
            var trial = Combine(left, right);

            Assert.Equal(Usability.Doubtful, trial.Verdict.Usability);
            Assert.All(Headlines, outcome => Assert.False(IsSound(trial.Outcomes, outcome)));
        }
    });

    [Fact]
    public void The_trunk_gives_the_asymmetry_that_the_legs_clocks_cannot()
    {
        var errors = WalksOf(Stroke).ConvertAll(walk =>
        {
            var (legs, trunk) = (Legs(Stroke, walk), Of("moving-reality-trunk", walk, Site.LowerBack, null));
            var trial = Combine(legs[0], legs[1].Cut(0.03), trunk);

            Assert.Equal("both shanks", trial.Sources[DoubleSupport]);
            Assert.Equal("lower back", trial.Sources[StepLength]);
            var isSound = IsSound(trial.Outcomes, StepTimeAsymmetry);
            Assert.Equal(isSound ? "lower back" : "both shanks", trial.Sources[StepTimeAsymmetry]);
            return isSound ? trial.Outcomes[StepTimeAsymmetry] - TruthOf(Stroke, walk, Site.Shank).StepAsymmetryPct : null;
        }).OfType<double>().ToList();

        Assert.InRange(errors.Count, 12, 16);
        Assert.InRange(errors.Average(Math.Abs), 0, 2);
    }

    private static bool IsSound(OutcomeValues values, Outcome outcome) => values[outcome] is not null && values.WhyDoubted(outcome) is null;

    private static WornSensor[] Legs(string dataset, string walk, Site site = Site.Shank) =>
        [Of(dataset, walk, site, Side.Left), Of(dataset, walk, site, Side.Right)];

    private static WornSensor[] OfEqualLength(WornSensor left, WornSensor right)
    {
        var endS = Math.Min(left.EndS(), right.EndS()) - 0.1;
        return [left.Cut(0, endS), right.Cut(0, endS)];
    }

    private static ReferenceGait TruthOf(string dataset, string walk, Site site) =>
        ReferenceGait.Of(PathOf(dataset, walk, site, Side.Left), PathOf(dataset, walk, site, Side.Right));

    private static List<double> Errors(string dataset, Site site, Outcome outcome, Func<ReferenceGait, double> truth)
    {
        var errors = WalksOf(dataset).ConvertAll(
            walk => Math.Abs(Combine(Legs(dataset, walk, site)).Outcomes[outcome]!.Value - truth(TruthOf(dataset, walk, site))));
        TestContext.Current.TestOutputHelper?.WriteLine(
            $"{dataset} {site} {outcome}: mean error {errors.Average():0.0}, worst {errors.Max():0.0}, in {errors.Count} walks");
        return errors;
    }
}
