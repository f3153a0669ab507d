namespace Footfall.Outcomes;

/// <summary>Outcomes from the shape of the signal in walking.</summary>
internal static class QualityOutcomes
{
    public const string IrregularRuleCaveat =
        "The rule for irregular bouts is Footfall's own, since the paper's is unpublished, and was tested only on simulated chorea.";

    public const string Keren = "Keren 2021";

    private const Levels Measured = Levels.Bout | Levels.Recording;

    /// <summary>In the order of a body frame's axes.</summary>
    private static readonly (string Suffix, string Word)[] Axes = [("v", "vertical"), ("ap", "forward"), ("ml", "sideways")];

    public static readonly IReadOnlyList<Outcome> StepRegularityByAxis = OnEachAxis(
        "step_regularity", "Step regularity", "Dalton 2013",
        "Unbiased autocorrelation of the {0} acceleration at a lag of one step; perfect steps give 1, or -1 sideways.");

    public static readonly IReadOnlyList<Outcome> StrideRegularityByAxis = OnEachAxis(
        "stride_regularity", "Stride regularity", "Dalton 2013",
        "Unbiased autocorrelation of the {0} acceleration at a lag of one stride; perfect strides give 1.");

    public static readonly IReadOnlyList<Outcome> RegularityRatioByAxis = OnEachAxis(
        "regularity_ratio", "Step to stride regularity", "Dalton 2013",
        "Step regularity over stride regularity of the {0} acceleration; symmetric gait gives 1, or -1 sideways.");

    public static readonly IReadOnlyList<Outcome> HarmonicRatioByAxis = OnEachAxis(
        "harmonic_ratio", "Harmonic ratio", "Footfall",
        "Median over strides of the {0} acceleration's even harmonics over its odd ones (sideways: odd over even); "
        + "higher is more symmetric.");

    public static readonly Outcome Sparc = new(
        "sparc", "Smoothness (SPARC)", "",
        "Median over strides of the spectral arc length of the acceleration's norm; nearer 0 is smoother.")
    { Sites = Sites.Trunk, Levels = Measured };

    public static readonly Outcome StepRegularity = AtWrist(
        "step_regularity", "Step regularity", "", "Unbiased autocorrelation of the acceleration's norm at a lag of one step.");

    public static readonly Outcome StrideRegularity = new(
        "stride_regularity", "Stride regularity", "", "Unbiased autocorrelation of the acceleration's norm at a lag of one stride.")
    { Source = Keren, Sites = [.. Sites.Leg, .. Sites.Arm], Levels = Measured };

    public static readonly Outcome DominantFrequency = AtWrist(
        "dominant_frequency_hz", "Dominant frequency", "Hz", "The strongest frequency of the acceleration's norm in the band of gait.");

    public static readonly Outcome DominantAmplitude = AtWrist(
        "dominant_amplitude", "Amplitude of the dominant frequency", "",
        "Spectral density at the dominant frequency, with the norm scaled to an SD of 1.");

    public static readonly Outcome DominantWidth = AtWrist(
        "dominant_width_hz", "Width of the dominant frequency", "Hz", "Width of the dominant frequency's peak at half its height.");

    public static readonly Outcome AccelerationRange = AtWrist(
        "acc_range_g", "Range of acceleration", "g", "The highest less the lowest value of the acceleration's norm.");

    public static readonly Outcome AccelerationRms = AtWrist(
        "acc_rms_g", "RMS of acceleration", "g", "Root mean square of the acceleration's norm less its mean.");

    public static readonly Outcome StepTimeVariability = AtWrist(
        "step_time_variability_pct", "Step-time variability", "%",
        "Coefficient of variation of all times between the wrist's steps; far above that of the feet's contacts.");

    public static readonly Outcome Irregular = new(
        "irregular", "Irregular movements", "",
        "1 if the arm moves irregularly, as in chorea, and else 0; for a very long bout, the share.")
    { Sites = Sites.Arm, Levels = Levels.Bout, Experimental = IrregularRuleCaveat };

    public static readonly Outcome IrregularBouts = new(
        "irregular_bouts_pct", "Irregular bouts", "%", "Share of walking bouts in which the arm moves irregularly, as in chorea.")
    { Source = Keren, Sites = Sites.Arm, Experimental = IrregularRuleCaveat };

    private static Outcome AtWrist(string name, string label, string unit, string definition) =>
        new(name, label, unit, definition) { Source = Keren, Sites = Sites.Arm, Levels = Measured };

    private static IReadOnlyList<Outcome> OnEachAxis(string name, string label, string source, string definition) =>
    [
        .. Axes.Select(axis => new Outcome($"{name}_{axis.Suffix}", $"{label}, {axis.Word}", "", definition.Replace("{0}", axis.Word))
        {
            Source = source, Sites = Sites.Trunk, Levels = Measured,
        })
    ];
}
