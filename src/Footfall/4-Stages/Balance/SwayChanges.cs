using System.ComponentModel;
using Footfall.Signals;

namespace Footfall.Balance;

/// <summary>Divides unbroken standing where its sway steps up or down and stays so, as when the eyes close or the stance changes.</summary>
internal sealed record SwayChanges
{
    private const double RateHz = 25;

    /// <summary>Seconds of sway are far from independent, so the step must stand out by much more than a t test would ask.</summary>
    private const double MinT = 4;

    private const double MinShiftRatio = 4;

    [Description("The shortest condition that is told from its neighbours by its sway alone")]
    public double MinConditionS { get; init; } = 18;

    [Description("The least ratio of the sway in two such conditions. Within one condition it drifts by nearly this much")]
    public double MinRatio { get; init; } = 2;

    [Description("The same in standing that is too long to be one condition")]
    public double MinRatioIfLong { get; init; } = 1.3;

    /// <summary>The whole span if its sway keeps one level.</summary>
    /// <param name="accG">The standing.</param>
    /// <param name="longestS">Longer standing is surely several conditions.</param>
    public IReadOnlyList<Interval> Divide(Signal3 accG, double longestS)
    {
        var swayG = accG.Coarsen(RateHz).Map(axis => axis.Smooth(3).Minus(axis.Smooth(0.3))).Norm();
        double[] levels = [.. swayG.Windows(1, 1).Select(second => Math.Log(swayG.During(second).Rms() + 1e-6))];
        var isLong = accG.Span.DurationS > longestS;
        if (isLong && Shift(levels) is { } second)
        {
            Interval[] sides = [accG.Span with { EndS = swayG.StartS + second - 1 }, accG.Span with { StartS = swayG.StartS + second + 2 }];
            return [.. sides.SelectMany(side => Divide(accG.Slice(side), longestS))];
        }

        var cuts = Cuts(levels, Math.Log(isLong ? MinRatioIfLong : MinRatio));
        double[] endsS = [accG.Span.StartS, .. cuts.Select(cut => swayG.StartS + cut), accG.Span.EndS];
        return [.. endsS.Zip(endsS.Skip(1), (startS, endS) => new Interval(startS, endS))];
    }

    /// <summary>The second that stands out most from the sway on both sides, as when the feet are moved. Null if none does.</summary>
    private int? Shift(double[] levels)
    {
        var least = Math.Max(3, (int)MinConditionS);
        double Excess(int i) => levels[i] - Math.Max(levels[(i - least)..i].Median() ?? 0, levels[(i + 1)..(i + least)].Median() ?? 0);

        return Enumerable.Range(least, Math.Max(0, levels.Length - 2 * least))
            .Where(i => Excess(i) >= Math.Log(MinShiftRatio)).OrderByDescending(Excess).Cast<int?>().FirstOrDefault();
    }

    /// <summary>The division into levels with the least squared error, less each cut that makes no clear step.</summary>
    private List<int> Cuts(double[] levels, double minStep)
    {
        var least = Math.Max(2, (int)MinConditionS);
        var (sums, squares) = (Cumulative(levels), Cumulative(levels.Select(level => level * level)));
        double Mean(int from, int to) => (sums[to] - sums[from]) / (to - from);
        double Error(int from, int to) => squares[to] - squares[from] - (to - from) * Math.Pow(Mean(from, to), 2);

        // A cut costs as much as the smallest step that counts would gain between the two shortest conditions.
        var cutCost = least / 2.0 * minStep * minStep;
        var best = new (double Cost, int From)[levels.Length + 1];
        for (var to = least; to <= levels.Length; to++)
        {
            var starts = Enumerable.Range(least, Math.Max(0, to - 2 * least + 1)).Prepend(0);
            best[to] = starts.Min(from => (best[from].Cost + cutCost + Error(from, to), from));
        }

        var ends = new List<int> { levels.Length };
        while (ends[0] > 0)
        {
            ends.Insert(0, best[ends[0]].From);
        }

        bool IsClear(int from, int cut, int to)
        {
            var step = Math.Abs(Mean(from, cut) - Mean(cut, to));
            var variance = (Error(from, cut) + Error(cut, to)) / (to - from - 2);
            return step >= minStep && step >= MinT * Math.Sqrt(variance / (cut - from) + variance / (to - cut));
        }

        var inner = Enumerable.Range(1, Math.Max(0, ends.Count - 2));
        return [.. inner.Where(i => IsClear(ends[i - 1], ends[i], ends[i + 1])).Select(i => ends[i])];
    }

    private static List<double> Cumulative(IEnumerable<double> values)
    {
        List<double> sums = [0];
        foreach (var value in values)
        {
            sums.Add(sums[^1] + value);
        }

        return sums;
    }
}
