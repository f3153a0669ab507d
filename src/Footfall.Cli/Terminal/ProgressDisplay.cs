using System.Diagnostics;
using Footfall.Studies.Batches;

namespace Footfall.Cli.Terminal;

/// <summary>Shows a batch's progress on standard error: a bar on a terminal, and now and then a plain line in a log.</summary>
internal sealed class ProgressDisplay : IDisposable
{
    private const int BarWidth = 24;

    private readonly BatchProgress progress;
    private readonly bool isTerminal = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb";
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim ended = new();
    private readonly Thread thread;
    private int shownWidth;

    public ProgressDisplay(BatchProgress progress)
    {
        this.progress = progress;
        thread = new(Show) { IsBackground = true };
        thread.Start();
    }

    public void Dispose()
    {
        ended.Set();
        thread.Join();
        ended.Dispose();
        if (shownWidth > 0)
        {
            Console.Error.Write($"\r{new string(' ', shownWidth)}\r");
        }
    }

    private static string Line(int finished, int count, double share, TimeSpan elapsed)
    {
        var recordings = count > 1 ? $", {finished} of {count} recordings" : "";
        var left = share > 0.002 && share < 1 && elapsed.TotalSeconds >= 1
            ? $", about {Words.Duration(Math.Ceiling(elapsed.TotalSeconds * (1 - share) / share))} left"
            : "";
        return $"{(int)(share * 100)} %{recordings}{left}";
    }

    private void Show()
    {
        // A log gets a line after 5 s, and then ever more rarely.
        while (!ended.Wait(
            isTerminal ? TimeSpan.FromSeconds(0.2) : TimeSpan.FromSeconds(Math.Clamp(clock.Elapsed.TotalSeconds / 2, 5, 300))))
        {
            var (finished, count, share) = progress.Now;
            var line = Line(finished, count, share, clock.Elapsed);
            if (isTerminal)
            {
                var filled = (int)(share * BarWidth);
                var bar = $"{new string('█', filled)}{new string('░', BarWidth - filled)} {line}".PadRight(shownWidth);
                shownWidth = Math.Min(bar.Length, TerminalTable.TerminalWidth - 1);
                Console.Error.Write($"\r{bar[..shownWidth]}");
            }
            else
            {
                Console.Error.WriteLine($"Analysing: {line}");
            }
        }
    }
}
