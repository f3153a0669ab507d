using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;
using Footfall.Statistics.Validation;

namespace Footfall.Reports.Statistics;

/// <summary>What the two systems found, one under the other, and their running counts of steps over each day.</summary>
internal static class SideBySideSection
{
    private const int MaxFigures = 28;
    private const int ShownFigures = 2;
    private const int RowHeightPx = 46;

    public static Section Of(IReadOnlyList<Scorecard> cards)
    {
        // A recording that has days is shown by them alone.
        var views = cards.SelectMany(card => card.Views
            .Where(view => view.Date != "" || (card.Views.Count == 1 && view.Activities.Count > 0))
            .Select(view => (Name: $"{card.Recording} {view.Date}".TrimEnd(), View: view))).ToList();
        var figures = views.Take(MaxFigures).Select(each => Parts.Grid(Bouts(each.Name, each.View), Steps(each.Name, each.View))).ToList();
        var others = Parts.Folded($"{figures.Count - ShownFigures} more", Html.Join(figures.Skip(ShownFigures)));
        return new("Side by side", Html.Join([.. figures.Take(ShownFigures), others]))
        {
            Lead = "Only the time that was compared is drawn."
                + (views.Count > MaxFigures ? $" These are the first {MaxFigures} of {views.Count}: choose others with --where." : ""),
        };
    }

    private static Html Bouts(string name, SideBySide view)
    {
        var (across, place) = TimeAxis(view);
        var rows = view.Activities.Count;
        var heightPx = Math.Max(2, rows) * RowHeightPx;
        var chart = new Chart($"{name}: bouts", across, new Axis("", rows, 0, []), heightPx) { HasColumnLines = true };
        foreach (var (row, activity) in view.Activities.Index())
        {
            chart.Rule(row, Ink.Faint.Thin).Label(across.Min, row + 0.2, ValidatePage.Label(activity.Name), "start")
                .Bars(Bars(activity.Truth, row + 0.42), Ink.Orange)
                .Bars(Bars(activity.Found, row + 0.68), Ink.Blue);
        }

        return Html.If(rows > 0, chart.Key("Reference", Ink.Orange).Key("Footfall", Ink.Blue).ToFigure());

        // A bout of seconds must still show in a day.
        IEnumerable<(Point, Point)> Bars(Intervals time, double top) => time.Select(span =>
        {
            var from = place(span.StartS);
            return (new Point(from, top), new Point(Math.Max(place(span.EndS), from + (across.Max - across.Min) / 800), top + 0.22));
        });
    }

    private static Html Steps(string name, SideBySide view)
    {
        if (view.TrueSteps.Length == 0)
        {
            return Html.Empty;
        }

        var (across, _) = TimeAxis(view);
        var height = Axis.Around("steps", [0, view.TrueSteps[^1], view.FoundSteps[^1]], minStep: 1);
        return new Chart($"{name}: steps so far", across, height, 150)
            .Line(Points(view.TrueSteps), Ink.Orange.Thick).Key($"Reference: {Numbers.Text(view.TrueSteps[^1], 0)}", Ink.Orange)
            .Line(Points(view.FoundSteps), Ink.Blue).Key($"Footfall: {Numbers.Text(view.FoundSteps[^1], 0)}", Ink.Blue)
            .ToFigure();

        IEnumerable<Point> Points(double[] counts) =>
            counts.Select((count, part) => new Point(across.Max * part / (counts.Length - 1), count));
    }

    private static (Axis Axis, Func<double, double> Place) TimeAxis(SideBySide view)
    {
        var span = view.Span;
        if (view.Date != "")
        {
            Tick[] hours = [.. Enumerable.Range(0, 7).Select(i => new Tick(4 * i, $"{4 * i}"))];
            return (new("Hours from midnight", 0, Math.Max(24, span.DurationS / 3600), hours), timeS => (timeS - span.StartS) / 3600);
        }

        var (unit, unitS) = span.DurationS < 600 ? ("Seconds", 1) : ("Minutes", 60);
        return (Axis.Between($"{unit} on the reference's clock", span.StartS / unitS, span.EndS / unitS), timeS => timeS / unitS);
    }
}
