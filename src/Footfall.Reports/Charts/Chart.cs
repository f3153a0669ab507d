using Footfall.Reports.Shell;

namespace Footfall.Reports.Charts;

/// <summary>A place in a chart, in the units of its axes, with what to say when the pointer rests on it.</summary>
internal sealed record Point(double X, double Y, string? Tip = null);

/// <summary>
/// A figure in SVG, drawn in the order of the calls. Places across are percentages and places down are pixels, so that
/// it fills any width while its text keeps its size. Points that are not finite are left out.
/// </summary>
internal sealed class Chart(string title, Axis x, Axis y, int heightPx = 190)
{
    private const int CharacterWidthPx = 7;
    private const int MaxDotsWithTips = 400;

    private readonly Html marks = Html.Empty;
    private readonly Html keys = Html.Empty;

    /// <summary>Whether the plot is as wide as it is high, for axes in the same unit.</summary>
    public bool IsSquare { get; init; }

    /// <summary>Whether a faint line crosses the plot at each tick of the vertical axis.</summary>
    public bool HasRowLines { get; init; } = true;

    public bool HasColumnLines { get; init; }

    /// <summary>A figure's title, with the button that saves it.</summary>
    public static Html Heading(string title) => $"""
        <div class="heading"><h3>{title}</h3><button type="button" data-save title="Save this figure as an SVG file">Save</button></div>
        """;

    public static Html KeyOf(string name, Ink ink) => $"""<li><i class="{ink.CssClass}"></i><span>{name}</span></li>""";

    public Chart Dots(IReadOnlyList<Point> points, Ink ink, double radiusPx = 3)
    {
        if (points.Count == 0)
        {
            return this;
        }

        var shown = points.Where(IsFinite);
        if (points.Count > MaxDotsWithTips)
        {
            // One path of round line ends is a fraction of the size of as many circles.
            var dots = Html.Each(shown, point => $"M{Pair(point.X, point.Y)}h0");
            return Stretched($"""<path class="dots {ink.CssClass}" stroke-width="{1.4 * radiusPx}" d="{dots}"/>""");
        }

        var circles = Html.Each(shown, p => $"""<circle cx="{Across(p.X)}%" cy="{Down(p.Y)}" r="{radiusPx}">{Tip(p.Tip)}</circle>""");
        return Add($"""<g class="dot {ink.CssClass}">{circles}</g>""");
    }

    public Chart Line(IEnumerable<Point> points, Ink ink) => Stretched($"""<path class="line {ink.CssClass}" d="{Trace(points)}"/>""");

    /// <summary>The inside of an outline, such as a band's upper edge followed by its lower edge backwards.</summary>
    public Chart Area(IEnumerable<Point> outline, Ink ink) => Stretched($"""<path class="fill {ink.CssClass}" d="{Trace(outline)}"/>""");

    public Chart Bar(double x0, double x1, double y0, double y1, Ink ink, string? tip = null)
    {
        var (left, top) = (Math.Min(Across(x0), Across(x1)), Math.Min(Down(y0), Down(y1)));
        var (width, height) = (Math.Abs(Across(x1) - Across(x0)), Math.Abs(Down(y1) - Down(y0)));
        return Add($"""<rect class="fill {ink.CssClass}" x="{left}%" y="{top}" width="{width}%" height="{height}">{Tip(tip)}</rect>""");
    }

    /// <summary>Many bars of one colour, each from a corner to the opposite one.</summary>
    public Chart Bars(IEnumerable<(Point From, Point To)> bars, Ink ink)
    {
        var outlines = Html.Each(bars, bar =>
            $"M{Pair(bar.From.X, bar.From.Y)}V{Down(bar.To.Y)}L{Pair(bar.To.X, bar.To.Y)}V{Down(bar.From.Y)}z");
        return outlines.IsEmpty ? this : Stretched($"""<path class="fill {ink.CssClass}" d="{outlines}"/>""");
    }

    public Chart Segment(double x0, double y0, double x1, double y1, Ink ink) =>
        Add($"""<line class="line {ink.CssClass}" x1="{Across(x0)}%" y1="{Down(y0)}" x2="{Across(x1)}%" y2="{Down(y1)}"/>""");

    /// <summary>A level line across the plot, with its label above its right end.</summary>
    public Chart Rule(double level, Ink ink, string? label = null)
    {
        Segment(x.Min, level, x.Max, level, ink);
        return label is null ? this : Label(x.Max, level, label, "end", raisePx: 9);
    }

    /// <summary>Text centred on a height. Its anchor is "start", "middle" or "end".</summary>
    public Chart Label(double atX, double atY, string text, string anchor = "middle", int raisePx = 0) =>
        Add($"""<text class="label" x="{Across(atX)}%" y="{Down(atY) + 4 - raisePx}" text-anchor="{anchor}">{text}</text>""");

    /// <summary>An entry of the legend.</summary>
    public Chart Key(string name, Ink ink)
    {
        keys.Add(KeyOf(name, ink));
        return this;
    }

    public Html ToFigure(string? caption = null)
    {
        // A label at either end of the lower axis hangs over by half its width.
        var overhangPx = Math.Clamp(WidestPx(x) / 2 + 2, 12, 30);
        var leftPx = Math.Max(overhangPx, 12 + WidestPx(y));
        var topPx = y.Title == "" && (y.Ticks.Count == 0 || !HasRowLines) ? 8 : 30;
        var padding = $"{topPx}px {overhangPx}px {(x.Title == "" ? 24 : 42)}px {leftPx}px";
        return $"""
            <figure{Html.If(IsSquare, $" class=\"square\"")}>{Heading(title)}
            <div class="plot" style="padding:{padding}">
            <svg role="img" aria-label="{title}" width="{(IsSquare ? $"{heightPx}" : "100%")}" height="{heightPx}">
            {Axes(leftPx)}
            {marks}</svg></div>{Html.If(!keys.IsEmpty, $"<ul class=\"keys\">{keys}</ul>")}{Parts.Note(caption)}</figure>

            """;
    }

    private Html Axes(int leftPx)
    {
        Html axes = $"""<line class="axis" x2="100%" y1="{heightPx}" y2="{heightPx}"/>""";
        foreach (var tick in y.Ticks)
        {
            var down = Down(tick.Value);
            axes.Add(Html.If(HasRowLines, $"""<line class="rule" x2="100%" y1="{down}" y2="{down}"/>"""));
            axes.Add($"""<text x="-8" y="{down + 4}" text-anchor="end">{tick.Label}</text>""");
        }

        foreach (var tick in x.Ticks)
        {
            var across = Across(tick.Value);
            axes.Add(Html.If(HasColumnLines, $"""<line class="rule" x1="{across}%" x2="{across}%" y2="{heightPx}"/>"""));
            axes.Add($"""<line class="axis" x1="{across}%" x2="{across}%" y1="{heightPx}" y2="{heightPx + 4}"/>""");
            axes.Add($"""<text x="{across}%" y="{heightPx + 18}" text-anchor="middle">{tick.Label}</text>""");
        }

        axes.Add(Html.If(x.Title != "", $"""<text x="50%" y="{heightPx + 36}" text-anchor="middle">{x.Title}</text>"""));
        axes.Add(Html.If(y.Title != "", $"""<text x="{-leftPx}" y="-16">{y.Title}</text>"""));
        return axes;
    }

    private static int WidestPx(Axis axis) => CharacterWidthPx * (axis.Ticks.MaxBy(tick => tick.Label.Length)?.Label.Length ?? 0);

    private static bool IsFinite(Point point) => double.IsFinite(point.X) && double.IsFinite(point.Y);

    private static Html Tip(string? text) => Html.If(text is not null, $"<title>{text}</title>");

    private double Across(double value) => 100 * x.ShareOf(value);

    private double Down(double value) => heightPx * (1 - y.ShareOf(value));

    private Html Pair(double atX, double atY) => $"{Across(atX)},{Down(atY):0.#}";

    private Html Trace(IEnumerable<Point> points)
    {
        var trace = Html.Empty;
        foreach (var point in points.Where(IsFinite))
        {
            trace.Add($"{(trace.IsEmpty ? "M" : " ")}{Pair(point.X, point.Y)}");
        }

        return trace;
    }

    // A path cannot hold percentages, so it lies in a box 100 wide that stretches with the plot.
    private Chart Stretched(Html path) => Add($"""<svg viewBox="0 0 100 {heightPx}" preserveAspectRatio="none">{path}</svg>""");

    private Chart Add(Html mark)
    {
        marks.Add($"{mark}\n");
        return this;
    }
}
