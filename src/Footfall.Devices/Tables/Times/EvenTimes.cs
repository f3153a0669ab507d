using System.Runtime.CompilerServices;

namespace Footfall.Devices.Tables;

/// <summary>
/// Estimates when samples were taken from stamps that may be rounded, repeated or jittery. Sensors sample evenly, so between
/// gaps the times are a straight line through the stamps, cut into pieces wherever the clock drifts.
/// </summary>
internal sealed class EvenTimes(string name, long originNs)
{
    private const int FewestToCut = 32;
    private const int FewestToSmooth = 256;

    private int[] fitted = [];
    private double lastS = double.NaN;

    /// <summary>Times at a round rate, kept for as long as the stamps cannot tell them from the fitted line.</summary>
    private (double StartS, double RateHz) grid;

    /// <summary>Of the latest stretch.</summary>
    public double PeriodS { get; private set; }

    /// <summary>Whether many rows of the latest stretch share a stamp.</summary>
    public bool IsClumped { get; private set; }

    /// <summary>Gives the times of some rows, in seconds from the origin. The rows around them are context. Calls come in order.</summary>
    public void Estimate(ReadOnlySpan<long> stamps, int first, Span<double> timesS)
    {
        if (IsEven(stamps))
        {
            PeriodS = stamps.Length < 2 ? 0 : (stamps[1] - stamps[0]) / 1e9;
            Copy(stamps[first..], timesS);
            grid = (lastS, 1 / PeriodS);
            return;
        }

        var pace = new Pace(stamps);
        if (pace.PeriodNs <= 0)
        {
            throw new BadInputException(pace.PeriodNs < 0
                ? $"{name}: time runs backwards. Sort the rows by time, the earliest first."
                : $"{name}: thousands of rows have the same time. Export it with fractions of a second, or give ReadOptions.RateHz.");
        }

        IsClumped = pace.ClumpStepNs > 0;
        var (start, steps, spanS) = (0, 0, 0.0);
        foreach (var end in pace.Breaks.Append(stamps.Length))
        {
            var (from, to) = (Math.Max(start, first), Math.Min(end, first + timesS.Length));
            if (from < to)
            {
                var stretch = new Stretch(stamps, pace, first, timesS);
                Fit(stretch, start, end, RowsToFit(stamps, pace, start, end), continues: start < first);
                (steps, spanS) = (steps + to - 1 - from, spanS + timesS[to - 1 - first] - timesS[from - first]);
            }

            start = end;
        }

        PeriodS = steps > 0 ? spanS / steps : pace.PeriodNs / 1e9;
    }

    private static bool IsEven(ReadOnlySpan<long> stamps) =>
        stamps.Length < 2 || (stamps[1] - stamps[0] is > 0 and var step && Spans.StepBy(stamps, step, step));

    /// <summary>Of a clump, only the first row has a stamp of its own.</summary>
    private ReadOnlySpan<int> RowsToFit(ReadOnlySpan<long> stamps, Pace pace, int start, int end)
    {
        fitted = fitted.Length < stamps.Length ? new int[stamps.Length] : fitted;
        var count = 0;
        for (var row = start; row < end; row++)
        {
            if (pace.ClumpStepNs == 0 || (row > start && stamps[row] - stamps[row - 1] > pace.ClumpStepNs))
            {
                fitted[count++] = row;
            }
        }

        fitted[0] = count == 0 ? start : fitted[0];
        return fitted.AsSpan(0, Math.Max(1, count));
    }

    private void Fit(in Stretch stretch, int start, int end, ReadOnlySpan<int> rows, bool continues)
    {
        var (from, to) = (Math.Max(start, stretch.First), Math.Min(end, stretch.First + stretch.TimesS.Length));
        if (from >= to)
        {
            return;
        }

        var (pace, isClumped) = (stretch.Pace, stretch.Pace.ClumpStepNs > 0);
        var timesS = stretch.TimesS[(from - stretch.First)..(to - stretch.First)];
        var line = new LineFit(stretch.Stamps, rows, originNs, pace.PeriodNs);
        var roundingNs = isClumped ? pace.PeriodNs : pace.ResolutionNs / 2.0;
        var bends = line.BendNs > Math.Max(roundingNs, line.ChanceBendNs);
        var areStampsFine = Math.Max(line.JitterNs, roundingNs) < pace.PeriodNs / 200 || rows.Length < FewestToSmooth;
        if (!isClumped && (rows.Length < 8 || (bends && areStampsFine)) && Spans.StepBy(stretch.Stamps[start..end], 1, long.MaxValue))
        {
            Copy(stretch.Stamps[from..], timesS);
        }
        else if (bends && rows.Length >= FewestToCut)
        {
            var half = rows.Length / 2;
            Fit(stretch, start, rows[half], rows[..half], continues);
            Fit(stretch, rows[half], end, rows[half..], continues || from < rows[half]);
        }
        else
        {
            Draw(line.At(from) / 1e9, line.SlopeNs / 1e9, line.DoubtNs / 1e9, timesS, continues);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Copy(ReadOnlySpan<long> stamps, Span<double> timesS)
    {
        for (var i = 0; i < timesS.Length; i++)
        {
            timesS[i] = (stamps[i] - originNs) / 1e9;
        }

        lastS = timesS[^1];
    }

    private void Draw(double firstS, double periodS, double doubtS, Span<double> timesS, bool continues)
    {
        var steps = timesS.Length - 1;
        var finalS = firstS + (steps * periodS);
        doubtS = Math.Min(doubtS, periodS / 4);
        var place = Math.Round((firstS - grid.StartS) * grid.RateHz);
        var isOnGrid = Fits(grid.StartS + (place / grid.RateHz), grid.RateHz);
        for (var decimals = 0; !isOnGrid && !continues && decimals <= 2; decimals++)
        {
            var rateHz = Math.Round(1 / periodS, decimals);
            (grid, place) = (((firstS + finalS - (steps / rateHz)) / 2, rateHz), 0);
            isOnGrid = Fits(grid.StartS, rateHz);
        }

        // A piece that carries on from another starts where that ended.
        var fromS = continues ? lastS + periodS : firstS;
        var stepS = (finalS - fromS) / steps is var joinedS && joinedS > periodS / 2 && joinedS < 2 * periodS ? joinedS : periodS;
        isOnGrid &= !continues || Math.Abs(grid.StartS + (place / grid.RateHz) - fromS) <= doubtS;
        for (var i = 0; i < timesS.Length; i++)
        {
            timesS[i] = isOnGrid ? grid.StartS + ((place + i) / grid.RateHz) : fromS + (i * stepS);
        }

        lastS = timesS[^1];

        bool Fits(double startS, double rateHz) =>
            Math.Abs(startS - firstS) <= doubtS && Math.Abs(startS + (steps / rateHz) - finalS) <= doubtS;
    }

    private readonly ref struct Stretch(ReadOnlySpan<long> stamps, Pace pace, int first, Span<double> timesS)
    {
        public ReadOnlySpan<long> Stamps { get; } = stamps;

        public Pace Pace { get; } = pace;

        public int First { get; } = first;

        public Span<double> TimesS { get; } = timesS;
    }
}
