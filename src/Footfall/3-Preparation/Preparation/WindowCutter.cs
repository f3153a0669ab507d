using System.Collections.Concurrent;
using Footfall.Recordings;

namespace Footfall.Preparation;

/// <summary>Copies each window's stored samples out of the stream, with the sample before and after it.</summary>
internal sealed class WindowCutter(IReadOnlyList<Window> windows, RecordingInfo info)
{
    private readonly Queue<Window> waiting = new(windows);
    private readonly List<(Window Window, SampleBlock Samples)> open = [];
    private readonly ConcurrentBag<SampleBlock> spare = [];
    private readonly SampleBlock previous = new(1, info.HasGyro);

    /// <summary>Enough for any window, also from a clock that runs a little fast, so that blocks are reused and never regrown.</summary>
    private readonly int roomRows = 3 + (int)(1.02 * info.RateHz * windows.Select(window => window.Span.DurationS).DefaultIfEmpty().Max());

    /// <summary>The windows in order, each as soon as it is whole. Hand its samples back with <see cref="Recycle"/>.</summary>
    public IEnumerable<(Window Window, SampleBlock Samples)> Cut(IEnumerable<SampleBlock> blocks)
    {
        foreach (var block in blocks)
        {
            var lastS = block.TimeS[block.Count - 1];
            for (var i = 0; i < open.Count; i++)
            {
                open[i] = (open[i].Window, Fill(open[i].Samples, block, 0, open[i].Window));
            }

            while (waiting.TryPeek(out var next) && next.Span.StartS <= lastS)
            {
                var first = block.RowAt(next.Span.StartS) - 1;
                open.Add((waiting.Dequeue(), Fill(Begin(withPrevious: first < 0), block, Math.Max(0, first), next)));
            }

            while (open is [var whole, ..] && whole.Window.Span.EndS <= lastS)
            {
                open.RemoveAt(0);
                yield return whole;
            }

            previous.Count = 0;
            previous.Append(block, block.Count - 1, 1);
        }

        // What remains reaches to the end of the file, or lies in a last idle sleep.
        foreach (var rest in open.Concat(waiting.Select(window => (window, Begin(withPrevious: true)))))
        {
            yield return rest;
        }
    }

    public void Recycle(SampleBlock samples) => spare.Add(samples);

    private SampleBlock Begin(bool withPrevious)
    {
        var samples = spare.TryTake(out var used) ? used : new SampleBlock(roomRows, info.HasGyro);
        samples.Count = 0;
        samples.Append(previous, 0, withPrevious ? previous.Count : 0);
        return samples;
    }

    private static SampleBlock Fill(SampleBlock samples, SampleBlock block, int first, Window window)
    {
        var count = Math.Min(block.Count, block.RowAt(window.Span.EndS, first) + 1) - first;
        samples = samples.WithRoomFor(count);
        samples.Append(block, first, count);
        return samples;
    }
}
