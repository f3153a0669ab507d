using static Footfall.App.Samples.PyramidLayout;

namespace Footfall.App.Samples;

/// <summary>A stretch of signal to draw.</summary>
/// <param name="IsSamples">Whether each point is one sample. Otherwise it is the range of a pixel's width.</param>
/// <param name="TimesS">Each point's time.</param>
/// <param name="Low">For each channel, each point's least value, in g or deg/s.</param>
/// <param name="High">The same for the greatest.</param>
internal sealed record SignalTrace(bool IsSamples, IReadOnlyList<double> TimesS, IReadOnlyList<float[]> Low, IReadOnlyList<float[]> High);

/// <summary>Reads any stretch of a pyramid at a cost that depends on the pixels, and not on the recording's length.</summary>
internal sealed class Pyramid(string folder)
{
    private bool HasGyro { get; } = new FileInfo(GyroIn(folder)).Length > 0;

    /// <summary>The time of the last sample.</summary>
    public double EndS()
    {
        using var cells = new RecordFile<PyramidCell>(LevelIn(folder, 0));
        return cells.Count == 0 ? 0 : SamplesFrom(cells.From(cells.Count - 1).First().Number * FinestCellS).Last().TimeS;
    }

    public SignalTrace Read(Interval span, int pixels)
    {
        var pixelS = span.DurationS / pixels;
        var level = Enumerable.Range(0, Levels).LastOrDefault(level => CellS(level) <= pixelS, -1);
        if (level >= 0)
        {
            return TraceOf(ByPixel(CellsFrom(span.StartS, level), span, pixelS), isSamples: false);
        }

        // A little on each side lets the line run to the edges.
        var wider = span.Widened(Math.Min(FinestCellS, span.DurationS));
        var few = Within(SamplesFrom(wider.StartS), wider).Take(3 * pixels).ToList();
        return few.Count < 3 * pixels
            ? TraceOf(few, isSamples: true)
            : TraceOf(ByPixel(SamplesFrom(span.StartS), span, pixelS), isSamples: false);
    }

    private static IEnumerable<TracePoint> Within(IEnumerable<TracePoint> points, Interval span) =>
        points.SkipWhile(point => point.TimeS < span.StartS).TakeWhile(point => point.TimeS <= span.EndS);

    private static List<TracePoint> ByPixel(IEnumerable<TracePoint> points, Interval span, double pixelS)
    {
        List<TracePoint> pixels = [];
        foreach (var point in Within(points, span.Widened(pixelS)))
        {
            // Pixels are counted from the recording's start, so that the trace keeps its shape while it is moved.
            var middleS = (Math.Floor(point.TimeS / pixelS) + 0.5) * pixelS;
            var range = point.Range;
            if (pixels.Count > 0 && pixels[^1].TimeS == middleS)
            {
                range.Widen(pixels[^1].Range.Low, pixels[^1].Range.High);
                pixels.RemoveAt(pixels.Count - 1);
            }

            pixels.Add(new(middleS, range));
        }

        return pixels;
    }

    private IEnumerable<TracePoint> CellsFrom(double startS, int level)
    {
        using var cells = new RecordFile<PyramidCell>(LevelIn(folder, level));
        var cellS = CellS(level);
        foreach (var cell in cells.From(cells.FirstWhere(cell => (cell.Number + 1) * cellS > startS)))
        {
            yield return new((cell.Number + 0.5) * cellS, cell);
        }
    }

    private IEnumerable<TracePoint> SamplesFrom(double startS)
    {
        var cells = CellsFrom(startS, 0).Select(point => point.Range);
        var first = cells.FirstOrDefault().FirstSample;
        using RecordFile<StoredSample> accFile = new(AccIn(folder)), gyroFile = new(GyroIn(folder));
        using IEnumerator<StoredSample> acc = accFile.From(first).GetEnumerator(), gyro = gyroFile.From(first).GetEnumerator();
        foreach (var cell in cells)
        {
            for (var i = 0; i < cell.Samples && acc.MoveNext(); i++)
            {
                var (values, turning) = (default(SampleValues), gyro.MoveNext() ? gyro.Current : default);
                (values[0], values[1], values[2]) = (acc.Current.X, acc.Current.Y, acc.Current.Z);
                (values[3], values[4], values[5]) = (turning.X, turning.Y, turning.Z);
                var timeS = (cell.Number + (double)acc.Current.Tick / TicksPerCell) * FinestCellS;
                yield return new(timeS, new() { Low = values, High = values });
            }
        }
    }

    private SignalTrace TraceOf(List<TracePoint> points, bool isSamples)
    {
        return new(isSamples, points.ConvertAll(point => Math.Round(point.TimeS, 5)), Each(cell => cell.Low), Each(cell => cell.High));

        float[][] Each(Func<PyramidCell, SampleValues> edge) =>
        [
            .. Enumerable.Range(0, HasGyro ? SampleValues.Count : 3).Select(channel =>
                points.Select(point => edge(point.Range)[channel] / (channel < 3 ? UnitsPerG : UnitsPerDps)).ToArray()),
        ];
    }

    private readonly record struct TracePoint(double TimeS, PyramidCell Range);
}
