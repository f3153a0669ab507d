using Footfall.Signals;

namespace Footfall.Outcomes;

/// <summary>The Mobilise-D outcomes, under their own names. A recording's value is the mean over its valid days.</summary>
internal static class MobiliseDOutcomes
{
    private static readonly Bouts Every = new("all", "all bouts", 0);
    private static readonly Bouts Medium = new("1030", "bouts of 10 to 30 s", 10, 30);
    private static readonly Bouts Over10 = new("10", "bouts over 10 s", 10);
    private static readonly Bouts Over30 = new("30", "bouts over 30 s", 30);
    private static readonly Bouts Over60 = new("60", "bouts over 60 s", 60);

    private static readonly Measure Count = new("wb", "Walking bouts", "", _ => 1);
    private static readonly Measure Hours = new("walkdur", "Walking time", "h", bout => bout.DurationS / 3600);
    private static readonly Measure Steps = new("wbsteps", "Steps", "", bout => bout.Steps);
    private static readonly Measure Turns = new("turns", "Turns", "", bout => bout.Turns, Sites.LegAndTrunk);
    private static readonly Measure Duration = new("wbdur", "Bout duration", "s", bout => bout.DurationS);
    private static readonly Measure Cadence = new("cadence", "Cadence", "steps/min", bout => bout.CadenceSpm);
    private static readonly Measure StrideTime = new("strdur", "Stride time", "s", bout => bout.StrideS);
    private static readonly Measure Speed = new("ws", "Speed", "m/s", bout => bout.SpeedMps, Sites.Trunk);
    private static readonly Measure Length = new("strlen", "Stride length", "cm", bout => 100 * bout.StrideLengthM, Sites.Trunk);

    private static readonly Statistic Sum = new("sum", "total", values => values.Sum());
    private static readonly Statistic Mean = new("avg", "mean", values => values.Mean());
    private static readonly Statistic Median = new("avg", "median", values => values.Median());
    private static readonly Statistic P90 = new("p90", "90th percentile", Percentile90);
    private static readonly Statistic Spread = new("var", "SD over mean", values => values.CvPercent() / 100);

    internal static IReadOnlyList<Aggregate> Aggregates { get; } =
    [
        new(Hours, Every, Sum), new(Steps, Every, Sum), new(Turns, Every, Sum),
        new(Count, Every, Sum), new(Count, Medium, Sum), new(Count, Over10, Sum), new(Count, Over30, Sum), new(Count, Over60, Sum),
        new(Duration, Every, Median), new(Duration, Every, P90), new(Duration, Every, Spread),
        new(Cadence, Every, Mean), new(Cadence, Every, Spread), new(Cadence, Over30, Mean), new(Cadence, Over30, P90),
        new(StrideTime, Every, Mean), new(StrideTime, Every, Spread), new(StrideTime, Over30, Mean),
        new(Speed, Medium, Mean), new(Speed, Over10, P90), new(Speed, Over30, Mean), new(Speed, Over30, P90), new(Speed, Over30, Spread),
        new(Length, Medium, Mean), new(Length, Over30, Mean), new(Length, Over30, Spread),
    ];

    public static readonly IReadOnlyList<Outcome> All = [.. Aggregates.Select(aggregate => aggregate.Outcome)];

    /// <summary>Hazen's (R's type 5): no one definition meets all the consortium's reference values, and this comes within 0.001.</summary>
    private static double? Percentile90(List<double> values) =>
        values.Percentile(Math.Clamp(100 * (0.9 * values.Count - 0.5) / Math.Max(1, values.Count - 1), 0, 100));

    internal sealed record Bouts(string Name, string Text, double OverS, double UpToS = double.MaxValue);

    internal sealed record Measure(
        string Name, string Label, string Unit, Func<MobiliseDBout, double?> Of, IReadOnlyList<Site>? Sites = null);

    internal sealed record Statistic(string Name, string Text, Func<List<double>, double?> Of);

    internal sealed class Aggregate(Measure measure, Bouts bouts, Statistic statistic)
    {
        public Outcome Outcome { get; } = new(
            $"{measure.Name}_{bouts.Name}_{statistic.Name}",
            $"{measure.Label}, {statistic.Text} of {bouts.Text}",
            statistic == Spread ? "" : measure.Unit,
            $"{measure.Label} in a day: the {statistic.Text} over {bouts.Text}, as Mobilise-D defines a bout.")
        { Source = "Mobilise-D", Levels = Levels.Day | Levels.Recording, Sites = measure.Sites ?? Sites.All };

        public bool NeedsSteps => measure != Count && measure != Hours && measure != Duration && !NeedsTurns;

        public bool NeedsTurns => measure == Turns;

        public bool NeedsLengths => measure == Speed || measure == Length;

        public double? Of(IEnumerable<MobiliseDBout> day) =>
            statistic.Of([.. day.Where(bout => bout.DurationS > bouts.OverS && bout.DurationS <= bouts.UpToS).Select(measure.Of).Known()]);
    }
}
