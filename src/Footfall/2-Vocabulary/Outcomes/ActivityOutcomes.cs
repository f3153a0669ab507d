namespace Footfall.Outcomes;

/// <summary>Turns, transitions, postures and the other activities.</summary>
internal static class ActivityOutcomes
{
    private const string FreezingDoubt =
        "In people whom the model has not seen, freezes in walking are found with an F1 of about 0.6 or less, "
        + "and hesitant steps can pass for them.";

    /// <summary>Where freezes have been recorded.</summary>
    public static readonly IReadOnlyList<Site> FreezingSites = [.. Sites.Leg, Site.LowerBack];

    public static readonly Outcome Turns = Of("turns", "Turns", "", "Changes of direction.", Sites.LegAndTrunk);

    public static readonly Outcome TurnDuration = Of("turn_duration_s", "Turn duration", "s", "Mean length of a turn.", Sites.LegAndTrunk);

    public static readonly Outcome TurnAngle =
        Of("turn_angle_deg", "Turn angle", "°", "Mean size of a turn, to either side.", Sites.LegAndTrunk);

    public static readonly Outcome TurnPeakRate =
        Of("turn_peak_rate_dps", "Peak turning rate", "°/s", "Mean of the turns' highest rates.", Sites.LegAndTrunk);

    public static readonly Outcome SitToStands = Of("sit_to_stands", "Times standing up", "", "Rises from a seat.", Sites.LegAndTrunk);

    public static readonly Outcome SitToStandDuration =
        Of("sit_to_stand_duration_s", "Time to stand up", "s", "Mean length of a rise from a seat.", Sites.LegAndTrunk);

    public static readonly Outcome StandToSits = Of("stand_to_sits", "Times sitting down", "", "Descents onto a seat.", Sites.LegAndTrunk);

    public static readonly Outcome StandToSitDuration =
        Of("stand_to_sit_duration_s", "Time to sit down", "s", "Mean length of a descent onto a seat.", Sites.LegAndTrunk);

    public static readonly Outcome Sedentary =
        Of("sedentary_min", "Sedentary time", "min", "Time sitting or lying, sleep included.", Sites.Thigh);

    public static readonly Outcome Standing = Of("standing_min", "Standing time", "min", "Time upright without stepping.", Sites.Thigh);

    public static readonly Outcome Lying = Of("lying_min", "Lying time", "min", "Time with the trunk near horizontal.", Sites.Trunk);

    public static readonly Outcome Cycling = Of("cycling_min", "Cycling time", "min", "Time pedalling.", Sites.Leg);

    public static readonly Outcome Freezes =
        Of("freezing_episodes", "Freezing episodes", "", "Spells of freezing of gait.", FreezingSites, FreezingDoubt);

    public static readonly Outcome Freezing =
        Of("freezing_min", "Freezing time", "min", "Time in freezing of gait.", FreezingSites, FreezingDoubt);

    public static readonly IReadOnlyList<Outcome> Daily =
        [.. new[] { Turns, SitToStands, Sedentary, Standing, Lying, Cycling, Freezing }.Select(total => total.PerDay())];

    private static Outcome Of(string name, string label, string unit, string definition, IReadOnlyList<Site> sites, string? doubt = null) =>
        new(name, label, unit, definition) { Sites = sites, Levels = Levels.Day | Levels.Recording, Experimental = doubt };
}
