using Footfall.Methods;
using Footfall.Pipeline;
using Footfall.Postures;
using Footfall.Simulation;
using Footfall.Turns;
using Footfall.Walking;
using static Footfall.Tests.Signals.Waves;

namespace Footfall.Tests.Methods;

public class Goubault2024Tests
{
    [Fact]
    public void The_threshold_is_thirty_SDs_of_the_noise_along_gravity()
    {
        var (noisy, quiet) = (Of(t => -1 + 0.001 * Sine(10, t), 60), Of(_ => 0, 60));
        Assert.Equal(30 * 0.001 / Math.Sqrt(2), new ImpactWalking().ThresholdFrom(new(quiet, quiet, noisy))!.Value, 1e-4);
        Assert.Null(new ImpactWalking().ThresholdFrom(new(quiet, quiet, Of(_ => 1, 60))));
    }

    [Fact]
    public void A_single_impact_is_no_walk() =>
        Assert.Empty(new ImpactWalking().Detect(Of(t => 1 + Math.Exp(-Math.Pow((t - 10) / 0.1, 2)), 20)));

    [Fact]
    public void A_turn_is_a_tall_or_prominent_peak_and_lasts_its_width_at_half_height()
    {
        // In rad/s the peaks are 3, 0.9 and 0.5. Only the first is above their mean, and the second is prominent enough.
        static double Bell(double timeS, double atS) => double.RadiansToDegrees(Math.Pow(0.5, Math.Pow((timeS - atS) / 2, 2)));
        var turns = new YawPeakTurns().Detect(Of(t => 3 * Bell(t, 15) - 0.9 * Bell(t, 35) + 0.5 * Bell(t, 55), 70));
        AssertClose([13, 17, 33, 37], turns.SelectMany(turn => new[] { (float)turn.Span.StartS, (float)turn.Span.EndS }), 0.05);
    }

    [Theory]
    [InlineData(14, 10, EventKind.StandToSit)]
    [InlineData(10, 14, EventKind.SitToStand)]
    [InlineData(12, 12, null)]
    public void A_pauses_end_is_a_transition_if_it_moves_a_third_more_than_the_middle(double firstDps, double lastDps, EventKind? kind)
    {
        var pitch = Of(t => (t < 14 ? firstDps : t < 22 ? 10 : lastDps) * Sine(1, t), 36);
        var found = new PauseEndTransitions().Detect(pitch, new([new(0, 10), new(26, 36)]));
        Assert.Equal(kind is null ? [] : [new(kind.Value, kind == EventKind.StandToSit ? new(10, 14) : new(22, 26))], found);
    }

    [Fact]
    public void Without_a_gyroscope_it_gives_walking_and_says_what_is_missing()
    {
        var recording = new Simulator(Site.Ankle) { HasGyro = false }.Record(new Script().Stand(5).Walk(20).Turn(180).Walk(20).Stand(5));
        var analysis = Analyzer.Analyze(recording.Source, new() { Site = Site.Ankle, Method = new Goubault2024().Name });
        Assert.Single(analysis.Bouts);
        Assert.Empty(analysis.Episodes);
        Assert.Contains(analysis.Warnings, warning => warning.Contains("needs a gyroscope"));
    }
}
