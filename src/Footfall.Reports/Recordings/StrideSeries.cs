using Footfall.Events;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;

namespace Footfall.Reports.Recordings;

/// <summary>Each stride's time as the walk goes on: every stride of a short recording, or the longest walk of a long one.</summary>
internal static class StrideSeries
{
    private const double MaxWholeS = 1200;
    private const int MinStrides = 4;
    private const int MaxStrides = 3000;

    public static Html Figure(Analysis analysis, IReadOnlyList<MeasuredBout> walks)
    {
        if (walks.Count == 0)
        {
            return Html.Empty;
        }

        var longest = analysis.Span.DurationS > MaxWholeS ? walks.MaxBy(walk => walk.TimedStrides.Count) : null;
        var zeroS = longest?.Bout.Span.StartS ?? 0;
        List<Point> left = [], right = [], sideless = [], doubted = [], uncounted = [];
        var all = new List<Point>();
        foreach (var walk in longest is null ? walks : [longest])
        {
            for (var i = 0; i < walk.TimedStrides.Count && all.Count < MaxStrides; i++)
            {
                var stride = walk.TimedStrides[i];
                if (!analysis.Span.Contains(stride.Span.MiddleS))
                {
                    continue;
                }

                all.Add(new(stride.Span.StartS - zeroS, stride.Span.DurationS, $"{Numbers.Text(stride.Span.DurationS, 3)} s"));
                var ofItsSide = stride.Side switch { Side.Left => left, Side.Right => right, _ => sideless };
                (!stride.IsSelected ? uncounted : walk.Bout.Doubt is null ? ofItsSide : doubted).Add(all[^1]);
            }
        }

        if (all.Count < MinStrides)
        {
            return Html.Empty;
        }

        // A scale that hugged the points would make the steadiest walk look uneven.
        var meanS = all.Average(point => point.Y);
        var height = Axis.Around("seconds", [0.9 * meanS, 1.1 * meanS, .. all.ConvertAll(point => point.Y)]);
        var origin = longest is null ? "the recording" : $"bout {longest.Number}, {Dates.Moment(analysis.Clock, zeroS)}";
        var time = Axis.Between($"Seconds from the start of {origin}", Math.Max(0, all[0].X - 1), all[^1].X + 1);
        var chart = new Chart(longest is null ? "Stride time, stride by stride" : "Stride time in the longest walk", time, height, 160);
        void Plot(List<Point> points, string name, Ink ink)
        {
            if (points.Count > 0)
            {
                chart.Dots(points, ink, all.Count > 300 ? 2.2 : 3).Key($"{name} ({points.Count})", ink);
            }
        }

        Plot(left, "Left", Ink.Blue);
        Plot(right, "Right", Ink.Orange);
        Plot(sideless, "Counted", Ink.Blue);
        Plot(doubted, "In a doubted bout", Shading.DoubtInk.Hollow);
        Plot(uncounted, "Not counted in means and variability", Ink.Grey);
        return chart.ToFigure(all.Count == MaxStrides ? $"The first {MaxStrides} strides." : null);
    }
}
