using Footfall.Events;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>The mean acceleration over a stride with its spread, from the counted walking strides that lie in the excerpts.</summary>
internal static class GaitCycle
{
    public const int Places = 101;

    private const int MinStrides = 5;

    public static Html Figures(Analysis analysis, IReadOnlyList<MeasuredBout> walks)
    {
        var (strides, stanceShares, sideKnown) = (new List<Cut>(), new List<double>(), analysis.Placement.Site.IsLeg());
        foreach (var excerpt in analysis.Excerpts.Where(excerpt => !excerpt.IsDoubtful))
        {
            var shown = excerpt.AccG.Span;
            foreach (var walk in walks.Where(walk => excerpt.Bout is null || walk.Number == excerpt.Bout))
            {
                foreach (var stride in walk.TimedStrides)
                {
                    // On the trunk a right stride mirrors a left one, and together they would cancel sideways.
                    var isMirrored = analysis.Placement.Site.IsTrunk() && stride.Side == Side.Right;
                    if (stride.IsSelected && !isMirrored && shown.Contains(stride.Span.StartS) && shown.Contains(stride.Span.EndS))
                    {
                        strides.Add(new(excerpt.AccG, stride.Span));
                        sideKnown |= stride.Side is not null;
                        stanceShares.AddRange(stride.StanceS is { } stanceS ? [stanceS / stride.Span.DurationS] : []);
                    }
                }
            }
        }

        if (strides.Count < MinStrides)
        {
            return Html.Empty;
        }

        var foot = analysis.Placement.Site.IsTrunk() && sideKnown ? "the left foot" : "a foot";
        var stancePct = 100 * stanceShares.Mean();
        return Html.Join(
            Parts.Grid(
                Figure("Average stride: up", Average(strides, acc => acc.X), stancePct),
                Figure("Average stride: forward", Average(strides, acc => acc.Y), stancePct),
                Html.If(sideKnown, Figure("Average stride: to the left", Average(strides, acc => acc.Z), stancePct))),
            Parts.Note($"The mean acceleration of {strides.Count} strides, from one landing of {foot} to its next. "
                + "The band is one standard deviation each way: the narrower it is, the more alike the strides are."));
    }

    /// <summary>The mean and SD of an axis at each per cent of the stride.</summary>
    public static (double[] Mean, double[] Sd) Average(IReadOnlyList<Cut> strides, Func<Signal3, Signal> axisOf)
    {
        var (sums, squares) = (new double[Places], new double[Places]);
        foreach (var (acc, span) in strides)
        {
            var axis = axisOf(acc);
            var values = axis.Values;
            var (first, step) = ((span.StartS - axis.StartS) * axis.RateHz, span.DurationS * axis.RateHz / (Places - 1));
            for (var i = 0; i < Places; i++)
            {
                var index = first + i * step;
                var below = Math.Min((int)index, values.Length - 2);
                var value = values[below] + (index - below) * (values[below + 1] - values[below]);
                sums[i] += value;
                squares[i] += value * value;
            }
        }

        for (var i = 0; i < Places; i++)
        {
            sums[i] /= strides.Count;
            squares[i] = Math.Sqrt(Math.Max(0, squares[i] - strides.Count * sums[i] * sums[i]) / (strides.Count - 1));
        }

        return (sums, squares);
    }

    private static Html Figure(string title, (double[] Mean, double[] Sd) cycle, double? stancePct)
    {
        List<Point> Offset(int sds) => [.. Enumerable.Range(0, Places).Select(i => new Point(i, cycle.Mean[i] + sds * cycle.Sd[i]))];

        List<Point> band = [.. Offset(1), .. Enumerable.Reverse(Offset(-1))];
        var height = Axis.Around("acceleration (g)", band.ConvertAll(point => point.Y));
        var chart = new Chart(title, Axis.Between("% of the stride", 0, 100), height, 150)
            .Area(band, Ink.Blue.Pale)
            .Line(Offset(0), Ink.Blue);
        if (stancePct is { } lift)
        {
            chart.Segment(lift, height.Min, lift, height.Max, Ink.Text.Dashed).Label(lift, height.Max, "foot lifts", raisePx: 7);
        }

        return chart.ToFigure();
    }

    /// <summary>A stride, and the signal that holds it.</summary>
    internal sealed record Cut(Signal3 AccG, Interval Span);
}
