using System.Numerics;
using Footfall.Outcomes;
using Footfall.Tests.Pipeline;
using NodaTime;
using static Footfall.Tests.Pipeline.FormulaSource;

namespace Footfall.Tests.Preparation;

public class NonWearTests
{
    private const double StillFromS = 1200;

    [Theory]
    [InlineData(12, 90, null, true)]
    [InlineData(12, 45, null, false)]
    [InlineData(1, 120, null, false)]
    [InlineData(1, 240, null, true)]
    [InlineData(12, 120, 33f, false)]
    [InlineData(1, 40, 22f, true)]
    public void Stillness_is_non_wear_by_its_length_hour_and_warmth(int hour, int stillMin, float? stillCelsius, bool isOff)
    {
        var still = new Interval(StillFromS, StillFromS + 60 * stillMin);
        var source = Starting(hour, new(still.EndS + 600, t => still.Contains(t) ? Resting(t, Vector3.UnitZ) : Gait(t))
        {
            Celsius = stillCelsius is { } celsius ? t => still.Contains(t) ? celsius : 31 : null,
        });

        Assert.Equal(isOff ? [still] : [], PeakMethod.Analyze(source).Preparation.NonWear);
    }

    [Fact]
    public void A_sleeper_who_turns_over_now_and_then_is_wearing_the_sensor()
    {
        var source = Starting(9, new(5 * 3600, t => Resting(t, (int)(t / 2400) % 2 == 0 ? Vector3.UnitZ : Vector3.UnitY)));

        Assert.Empty(PeakMethod.Analyze(source).Preparation.NonWear);
    }

    [Fact]
    public void A_diary_removes_its_periods_from_wear_and_steps()
    {
        var source = Starting(12, new(1800, t => Gait(t)));
        var noon = source.Info.Start!.Value;
        DateTime At(int minutes) => noon.PlusMinutes(minutes).ToDateTimeUnspecified();

        var analysis = PeakMethod.Analyze(source, new()
        {
            WornPeriods = [(At(0), At(20))],
            RemovedPeriods = [(At(5), At(10))],
        });

        Assert.Equal([new(300, 600), new Interval(1200, 1800)], analysis.Preparation.NonWear);
        Assert.Equal(2 * 900, analysis.Outcomes[AmountOutcomes.Steps]);
    }

    private static FormulaSource Starting(int hour, FormulaSource source) =>
        source with { Info = source.Info with { Start = new LocalDateTime(2026, 3, 2, hour, 0) } };
}
