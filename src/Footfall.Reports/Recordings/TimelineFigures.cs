using Footfall.Reports.Charts;
using Footfall.Reports.Shell;

namespace Footfall.Reports.Recordings;

/// <summary>What happened when, in a recording too short to be shown by days: a row for each kind of event.</summary>
internal static class TimelineFigures
{
    private const int RowHeightPx = 38;
    private const double LabelMiddle = 0.27, BarTop = 0.55, BarBottom = 0.88;

    public static Html Of(Interval span, IReadOnlyList<ActivityBand> activities)
    {
        var (unit, unitS) = span.DurationS switch { < 300 => ("Seconds", 1), < 4 * 3600 => ("Minutes", 60), _ => ("Hours", 3600) };
        var time = Axis.Between($"{unit} from the start of the recording", span.StartS / unitS, span.EndS / unitS);
        var chart = Rows("What was found, and when", time, activities.Count);
        var leastWidth = (time.Max - time.Min) / 800;
        for (var row = 0; row < activities.Count; row++)
        {
            var (activity, bars, totalS) = (activities[row], new List<(Point, Point)>(), 0.0);
            foreach (var whole in activity.Spans)
            {
                var part = whole.ClippedTo(span);
                totalS += part.DurationS;
                var (from, to) = (part.StartS / unitS, part.EndS / unitS);
                bars.Add((new(from, row + BarTop), new(Math.Max(to, from + leastWidth), row + BarBottom)));
            }

            var times = activity.Spans.Count == 1 ? "" : $" in {activity.Spans.Count} parts";
            chart.Bars(bars, activity.Ink);
            chart.Label(time.Min, row + LabelMiddle, $"{activity.Name}: {Words.Duration(totalS)}{times}", "start");
        }

        return Html.If(activities.Sum(activity => activity.Spans.Count) > 1, chart.ToFigure());
    }

    /// <summary>The phases of a test, one after another.</summary>
    public static Html OfPhases(IReadOnlyList<(string Name, Interval Span)> phases)
    {
        if (phases.Count == 0)
        {
            return Html.Empty;
        }

        var zeroS = phases[0].Span.StartS;
        var time = Axis.Between("Seconds from the start of the test", 0, phases[^1].Span.EndS - zeroS);
        var chart = Rows("Duration of each phase", time, phases.Count);
        for (var row = 0; row < phases.Count; row++)
        {
            var (name, from, to) = (phases[row].Name, phases[row].Span.StartS - zeroS, phases[row].Span.EndS - zeroS);
            var (isLate, label) = (from > time.Max / 2, $"{Phrases.Capitalised(name)}: {Numbers.Text(to - from, 2)} s");
            chart.Bar(from, to, row + BarTop, row + BarBottom, Ink.Blue);
            chart.Label(isLate ? to : from, row + LabelMiddle, label, isLate ? "end" : "start");
        }

        return chart.ToFigure($"The test begins {Words.Duration(zeroS)} into the recording.");
    }

    private static Chart Rows(string title, Axis time, int count) =>
        new(title, time, new Axis("", count, 0, []), count * RowHeightPx) { HasColumnLines = true };
}
