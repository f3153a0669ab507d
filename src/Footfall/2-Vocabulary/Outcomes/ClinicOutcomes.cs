namespace Footfall.Outcomes;

/// <summary>Outcomes of walk tests, the Timed Up and Go and the Romberg test.</summary>
internal static class ClinicOutcomes
{
    private const string Dalton = "Dalton 2013";

    public static readonly Outcome WalkDuration = new("test_duration_s", "Walk test duration", "s",
        "From the start of the test's first step to the landing of its last, with turns and pauses.");

    public static readonly Outcome WalkPauses = new("test_pauses_s", "Pauses in the walk test", "s", "Time in the test without stepping.");

    public static readonly Outcome WalkDistance = new("test_distance_m", "Walk test distance", "m",
        "The measured distance if one was given, or else the sum of the sensor's step lengths.");

    public static readonly Outcome WalkSpeed = new("test_speed_mps", "Walk test speed", "m/s", "The test's distance over its duration.");

    public static readonly Outcome TugTotal =
        Tug("total_s", "Timed Up and Go", "s", "From the start of standing up to the end of sitting down.");

    public static readonly Outcome TugStandUp = Tug("stand_up_s", "Standing up", "s", "The rise from the chair.");

    public static readonly Outcome TugWalkOut =
        Tug("walk_out_s", "Walking out", "s", "From the end of the rise to the start of the first turn.");

    public static readonly Outcome TugTurn = Tug("turn_s", "Turning at the mark", "s", "The first turn.");

    public static readonly Outcome TugWalkBack =
        Tug("walk_back_s", "Walking back", "s", "From the end of the first turn to the start of the turn at the chair.");

    public static readonly Outcome TugTurnToSit =
        Tug("turn_to_sit_s", "Turning at the chair", "s", "The second turn, until it ends or sitting down begins.");

    public static readonly Outcome TugSitDown = Tug("sit_down_s", "Sitting down", "s", "The descent onto the chair.");

    public static readonly Outcome TugTurnPeakRate =
        Tug("turn_peak_rate_dps", "Peak rate at the mark", "°/s", "The highest rate of the first turn.");

    public static readonly Outcome SwaySideways =
        Sway("sway_rms_ml_g", "Sideways sway", "g", "RMS of medio-lateral acceleration in quiet standing.", Dalton);

    public static readonly Outcome SwayForward =
        Sway("sway_rms_ap_g", "Fore-and-aft sway", "g", "RMS of antero-posterior acceleration in quiet standing.", Dalton);

    public static readonly Outcome SwayTotal =
        Sway("sway_rms_g", "Sway", "g", "RMS of the three-axis acceleration in quiet standing.", Dalton);

    public static readonly Outcome SwayArea =
        Sway("sway_area_m2ps4", "Sway area", "m²/s⁴", "Area of the 95 % prediction ellipse of horizontal acceleration.");

    public static readonly Outcome SwayJerk =
        Sway("sway_jerk_mps3", "Sway jerk", "m/s³", "RMS rate of change of horizontal acceleration.");

    public static readonly Outcome SwayFrequency =
        Sway("sway_median_frequency_hz", "Sway frequency", "Hz", "The frequency below which half of the horizontal sway's power lies.");

    public static readonly Outcome SwayEyesOpen = Sway("sway_rms_eyes_open_g", "Sway, eyes open", "g", "Sway with the eyes open.", Dalton);

    public static readonly Outcome SwayEyesClosed =
        Sway("sway_rms_eyes_closed_g", "Sway, eyes closed", "g", "Sway with the eyes closed.", Dalton);

    public static readonly Outcome RombergRatio =
        Sway("romberg_ratio", "Romberg ratio", "", "Sway with the eyes closed over sway with them open.");

    public static readonly Outcome SwayDuration =
        Sway("sway_duration_s", "Time in quiet standing", "s", "Length of the period that gave the sway.");

    private static Outcome Tug(string name, string label, string unit, string definition) =>
        new($"tug_{name}", label, unit, definition) { Sites = Sites.LegAndTrunk };

    private static Outcome Sway(string name, string label, string unit, string definition, string source = "Footfall") =>
        new(name, label, unit, definition) { Sites = Sites.Trunk, Source = source };
}
