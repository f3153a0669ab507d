namespace Footfall.Outcomes;

/// <summary>Outcomes from the times and lengths of strides.</summary>
internal static class GaitOutcomes
{
    private const string GivenDistance = " In a walk test with a given distance it comes from that distance instead, at any site.";

    private static readonly IReadOnlyList<Site> WithLengths = [.. Sites.LowerLeg, .. Sites.Trunk];

    public static readonly Outcome Strides = Of("strides", "Strides used", "",
        "Strides behind the means and variabilities. On the trunk each step begins one.", Sites.LegAndTrunk);

    public static readonly Outcome Cadence =
        Of("cadence_spm", "Cadence", "steps/min", "Steps of both feet a minute while walking.", Sites.All);

    public static readonly Outcome Speed =
        Of("speed_mps", "Speed", "m/s", "Stride lengths over stride times." + GivenDistance, WithLengths);

    public static readonly Outcome StrideTime =
        Of("stride_time_s", "Stride time", "s", "Mean time from a foot's landing to its next.", Sites.LegAndTrunk);

    public static readonly Outcome StrideTimeCv = Variability(StrideTime);

    public static readonly Outcome StanceTime =
        Of("stance_time_s", "Stance time", "s", "Mean time from a foot's landing to its lifting.", Sites.Leg);

    public static readonly Outcome StanceTimeCv = Variability(StanceTime);

    public static readonly Outcome SwingTime =
        Of("swing_time_s", "Swing time", "s", "Mean time from a foot's lifting to its landing.", Sites.Leg);

    public static readonly Outcome SwingTimeCv = Variability(SwingTime);

    public static readonly Outcome StanceShare =
        Of("stance_pct", "Stance share", "%", "Stance time as a share of stance and swing time.", Sites.Leg);

    public static readonly Outcome StepTime =
        Of("step_time_s", "Step time", "s", "Mean time from one foot's landing to the other's.", Sites.Trunk);

    public static readonly Outcome StepTimeCv = Variability(StepTime);

    public static readonly Outcome StepTimeAsymmetry = Of("step_time_asymmetry_pct", "Step time asymmetry", "%",
        "The difference between the two feet's mean step times, as a share of their mean.", Sites.Trunk);

    public static readonly Outcome StrideLength =
        Of("stride_length_m", "Stride length", "m", "Mean distance covered in a stride." + GivenDistance, WithLengths);

    public static readonly Outcome StrideLengthCv = Variability(StrideLength);

    public static readonly Outcome StepLength =
        Of("step_length_m", "Step length", "m", "Mean distance covered in a step." + GivenDistance, Sites.Trunk);

    public static readonly Outcome StepLengthCv = Variability(StepLength);

    public static readonly Outcome NormalisedSpeed = Normalised("speed", Speed, "Speed over √(g × height).");

    public static readonly Outcome NormalisedCadence = Normalised("cadence", Cadence, "Steps a second times √(height / g).");

    public static readonly Outcome NormalisedStepTime = Normalised("step_time", StepTime, "Step time over √(height / g).");

    public static readonly Outcome NormalisedStepLength = Normalised("step_length", StepLength, "Step length over height.");

    public static readonly Outcome NormalisedStrideLength = Normalised("stride_length", StrideLength, "Stride length over height.");

    private static Outcome Of(string name, string label, string unit, string definition, IReadOnlyList<Site> sites) =>
        new(name, label, unit, definition) { Sites = sites, Levels = Levels.All };

    private static Outcome Variability(Outcome mean) => Of($"{mean.Name[..^2]}_cv_pct", $"{mean.Label} variability", "%",
        $"The standard deviation of {mean.Label.ToLowerInvariant()} as a share of its mean.", mean.Sites);

    private static Outcome Normalised(string name, Outcome raw, string definition) =>
        new($"{name}_normalised", $"{raw.Label} for height", "", definition) { Sites = Sites.Trunk, Source = "Hof 1996" };
}
