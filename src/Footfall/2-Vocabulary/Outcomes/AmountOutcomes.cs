namespace Footfall.Outcomes;

/// <summary>How much the person walked.</summary>
internal static class AmountOutcomes
{
    private const Levels Totals = Levels.Day | Levels.Recording;

    public static readonly Outcome Walking =
        new("walking_min", "Walking time", "min", "Time in bouts of level walking.") { Levels = Totals };

    public static readonly Outcome Steps =
        new("steps", "Steps", "", "Steps of both feet in walking, on stairs and in running. A leg sensor's count is doubled.")
        { Levels = Levels.All };

    public static readonly Outcome Bouts =
        new("bouts", "Bouts", "", "Stretches of walking, stair climbing or running.") { Levels = Totals };

    public static readonly Outcome BoutDuration =
        new("bout_duration_s", "Bout duration", "s", "Mean length of a bout.") { Levels = Totals };

    public static readonly Outcome Stairs = new("stairs_min", "Time on stairs", "min", "Time going up or down stairs.") { Levels = Totals };

    public static readonly Outcome Running = new("running_min", "Running time", "min", "Time running.") { Levels = Totals };

    public static readonly Outcome Stepping =
        new("stepping_min", "Stepping time", "min", "Time walking, on stairs or running.") { Levels = Totals };

    public static readonly Outcome Enmo =
        new("enmo_mg", "Mean acceleration (ENMO)", "mg", "The norm less 1 g, with negatives set to 0, averaged over wear time.")
        { Levels = Totals, Source = "van Hees 2013" };

    public static readonly Outcome Confidence =
        new("confidence", "Confidence", "", "How sure the method is of a bout and its steps, from 0 to 1; over bouts, the mean by time.")
        { Levels = Levels.All };

    public static readonly Outcome DailySteps = Steps.PerDay();

    public static readonly Outcome DailyWalking = Walking.PerDay();

    public static readonly Outcome DailyBouts = Bouts.PerDay();

    public static readonly IReadOnlyList<Outcome> OtherDaily = [Stairs.PerDay(), Running.PerDay(), Stepping.PerDay(), Enmo.PerDay()];
}
