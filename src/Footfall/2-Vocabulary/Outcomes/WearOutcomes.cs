namespace Footfall.Outcomes;

/// <summary>How much of the recording can be used.</summary>
internal static class WearOutcomes
{
    public static readonly Outcome ValidDays =
        new("valid_days", "Valid days", "", "Calendar days with as much wear as the valid-day rule asks.");

    public static readonly Outcome Wear =
        new("wear_min", "Wear time", "min", "Time with signal from a worn sensor.") { Levels = Levels.Day | Levels.Recording };

    public static readonly Outcome NonWear =
        new("non_wear_min", "Non-wear time", "min", "Time for which the sensor was off the body.") { Levels = Wear.Levels };

    public static readonly Outcome Missing =
        new("missing_min", "Missing time", "min", "Time lost to gaps, lost samples, zeros, or a stuck or frozen sensor.")
        { Levels = Wear.Levels };

    public static readonly Outcome DailyWear = Wear.PerDay();
}
