namespace Footfall.Outcomes;

/// <summary>Keren 2021's summaries of days and of long bouts at the wrist.</summary>
internal static class WristOutcomes
{
    public static readonly Outcome LongBouts = new("long_bouts", "Long bouts", "", "Walking bouts of 30 s or more.")
    { Source = QualityOutcomes.Keren, Sites = Sites.Arm, Levels = Levels.Day | Levels.Recording };

    internal static readonly IReadOnlyList<(Outcome Daily, Outcome Median)> OverDays =
    [
        MedianDay(AmountOutcomes.Walking), MedianDay(AmountOutcomes.Steps), MedianDay(AmountOutcomes.Bouts), MedianDay(LongBouts),
        (AmountOutcomes.Enmo, Of("activity_index_mg", "Activity index", "mg", "The median of enmo_mg over valid days.")),
    ];

    public static readonly IReadOnlyList<Outcome> DailyMedians = [.. OverDays.Select(pair => pair.Median)];

    public static readonly Outcome RegularLongBouts =
        Of("regular_long_bouts", "Regular long bouts", "", "Long bouts without irregular movements.", QualityOutcomes.IrregularRuleCaveat);

    internal static readonly IReadOnlyList<AcrossBouts> OverRegularBouts =
        Across("regular", "regular long bouts", QualityOutcomes.IrregularRuleCaveat);

    internal static readonly IReadOnlyList<AcrossBouts> OverLongBouts = Across("long", "all long bouts", doubt: null);

    public static readonly IReadOnlyList<Outcome> BoutSummaries =
        [.. OverRegularBouts.Concat(OverLongBouts).SelectMany(across => new[] { across.Median, across.Sd })];

    private static (Outcome Daily, Outcome Median) MedianDay(Outcome daily) => (
        daily,
        Of($"median_daily_{daily.Name}", $"{daily.Label} on the median day", daily.Unit,
            $"{daily.Definition} The median over valid days."));

    private static IReadOnlyList<AcrossBouts> Across(string prefix, string bouts, string? doubt)
    {
        Outcome[] measures =
        [
            GaitOutcomes.Cadence, QualityOutcomes.DominantFrequency, QualityOutcomes.AccelerationRange, QualityOutcomes.AccelerationRms,
            QualityOutcomes.DominantAmplitude, QualityOutcomes.DominantWidth, QualityOutcomes.StepRegularity,
            QualityOutcomes.StrideRegularity, QualityOutcomes.StepTimeVariability,
        ];
        Outcome Summary(Outcome measure, string statistic) => Of(
            $"{prefix}_bouts_{statistic.ToLowerInvariant()}_{measure.Name}", $"{measure.Label}, {statistic} of {bouts}", measure.Unit,
            $"The {statistic} of {measure.Name} over {bouts}.", doubt);
        return [.. measures.Select(measure => new AcrossBouts(measure, Summary(measure, "median"), Summary(measure, "SD")))];
    }

    private static Outcome Of(string name, string label, string unit, string definition, string? doubt = null) =>
        new(name, label, unit, definition) { Source = QualityOutcomes.Keren, Sites = Sites.Arm, Experimental = doubt };

    /// <summary>A bout's measure, and the outcomes that hold its median and its SD.</summary>
    internal sealed record AcrossBouts(Outcome Measure, Outcome Median, Outcome Sd);
}
