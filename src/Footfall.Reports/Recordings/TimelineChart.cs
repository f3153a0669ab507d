using Footfall.Reports.Charts;

namespace Footfall.Reports.Recordings;

/// <summary>Rows of bars along a recording's time, each under its name.</summary>
internal sealed class TimelineChart
{
    private const int RowHeightPx = 34;
    private const double LabelMiddle = 0.27, BarTop = 0.55, BarBottom = 0.88;

    private readonly Interval span;
    private readonly int unitS;

    public TimelineChart(string title, Interval span, int rows, string origin = "the recording")
    {
        (var unit, unitS) = span.DurationS switch { < 300 => ("Seconds", 1), < 4 * 3600 => ("Minutes", 60), _ => ("Hours", 3600) };
        var time = Axis.Between($"{unit} from the start of {origin}", span.StartS / unitS, span.EndS / unitS);
        this.span = span;
        Chart = new(title, time, new Axis("", rows, 0, []), rows * RowHeightPx) { HasColumnLines = true };
    }

    public Chart Chart { get; }

    public void Name(int row, string name) => NameBeside(row, span, name);

    /// <summary>The name runs from a bar's start or, late in the span, up to its end.</summary>
    public void NameBeside(int row, Interval bar, string name)
    {
        var isLate = bar.StartS > span.MiddleS;
        Chart.Label((isLate ? bar.EndS : bar.StartS) / unitS, row + LabelMiddle, name, isLate ? "end" : "start");
    }

    /// <summary>Even the briefest is wide enough to be seen.</summary>
    public void Bars(int row, IEnumerable<Interval> spans, Ink ink) => Chart.Bars(
        spans.Where(bar => bar.EndS >= span.StartS && bar.StartS <= span.EndS).Select(bar => bar.ClippedTo(span)).Select(bar => (
            new Point(bar.StartS / unitS, row + BarTop),
            new Point(Math.Max(bar.EndS, bar.StartS + span.DurationS / 800) / unitS, row + BarBottom))),
        ink);
}
