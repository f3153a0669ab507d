using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>The sway of each Romberg condition, from above and over time, all on one scale.</summary>
internal static class SwayFigures
{
    private const int MaxPoints = 3000;
    private const int SizePx = 250;

    /// <summary>The farthest that any of the paths goes along an axis.</summary>
    public static double ReachG(IEnumerable<(string Name, Signal ForwardG, Signal LeftG)> paths) =>
        paths.SelectMany(path => path.ForwardG.Values.Concat(path.LeftG.Values)).Select(Math.Abs).DefaultIfEmpty().Max();

    public static Section Of(IReadOnlyList<(string Name, Signal ForwardG, Signal LeftG)> paths, double reachG)
    {
        var step = Axis.RoundStep(Math.Max(reachG, 0.001) / 2);
        var limit = step * Math.Max(1, Math.Ceiling(reachG / step));
        var scale = Axis.Around("", [-limit, limit], minStep: step);
        var figures = Html.Empty;
        foreach (var (name, forward, left) in paths)
        {
            var title = Words.Capitalised(name);
            var shown = Thinning.Evenly([.. Enumerable.Range(0, forward.Length)], MaxPoints);
            var (across, along) = (scale with { Title = "To the right (g)" }, scale with { Title = "Forward (g)" });
            var fromAbove = new Chart($"{title}, from above", across, along, SizePx) { IsSquare = true, HasColumnLines = true }
                .Line(shown.Select(i => new Point(-left[i], forward[i])), Ink.Blue.Thin);
            var time = Axis.Between("Seconds from the start of the recording", forward.Span.StartS, forward.Span.EndS);
            var overTime = new Chart($"{title}, over time", time, scale with { Title = "acceleration (g)" }, SizePx)
                .Line(shown.Select(i => new Point(forward.TimeAt(i), forward[i])), Ink.Blue.Thin)
                .Line(shown.Select(i => new Point(left.TimeAt(i), -left[i])), Ink.Orange.Thin)
                .Key("Forward", Ink.Blue)
                .Key("To the right", Ink.Orange);
            figures.Add(Parts.Grid(fromAbove.ToFigure(), overTime.ToFigure()));
        }

        return new("Sway", figures)
        {
            Lead = "The sensor's level acceleration, less its tilt and slow drift. The wider the path, the greater the sway.",
        };
    }
}
