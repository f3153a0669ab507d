using System.Collections.Concurrent;
using Footfall.App.Samples;
using Footfall.App.Work;
using Footfall.Recordings;
using Footfall.Studies.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Footfall.App.Steps;

/// <summary>The viewer of step 3. Opening a recording gives a key, with which a view needs no look at the rest of the study.</summary>
internal sealed class SignalStep(OpenStudies studies)
{
    private const int MaxPixels = 4000;

    /// <summary>Clocks change on a quarter of an hour.</summary>
    private const double QuarterHourS = 900;

    private readonly ConcurrentDictionary<string, OpenSignal> byKey = new();
    private readonly Lock opening = new();

    public void Map(IEndpointRouteBuilder study)
    {
        study.MapGet("/signal", (string id, string recording) => OpenAsync(studies[id], recording));
        study.MapGet("/view", View);
    }

    /// <summary>What the wall clock showed, in ms since 1970, at the start and after each change for daylight saving.</summary>
    private static List<double[]> ClockChanges(LocalClock clock, double endS)
    {
        double WallS(double timeS) => (clock.LocalAt(timeS)!.Value.ToDateTimeUnspecified() - DateTime.UnixEpoch).TotalSeconds;

        if (!clock.IsKnown)
        {
            return [];
        }

        List<double[]> changes = [[0, 1000 * WallS(0)]];
        for (var timeS = QuarterHourS - WallS(0) % QuarterHourS + 0.001; timeS < endS; timeS += QuarterHourS)
        {
            var expectedS = changes[^1][1] / 1000 + timeS - changes[^1][0];
            if (Math.Abs(WallS(timeS) - expectedS) > 1)
            {
                changes.Add([timeS - 0.001, 1000 * WallS(timeS) - 1]);
            }
        }

        return changes;
    }

    /// <summary>Answers within a moment, with how far the pyramid has come. The page asks again until it is ready.</summary>
    private async Task<object> OpenAsync(OpenStudy study, string recording)
    {
        var entry = study.Entry(recording);
        var key = ContentHash.OfText($"{study.Layout.Results} {OpenSignal.KeyOf(entry)}");
        OpenSignal? signal;
        lock (opening)
        {
            if (!byKey.TryGetValue(key, out signal) || signal.IsLost)
            {
                signal = byKey[key] = new(study.Layout, entry);
            }
        }

        if (await Task.WhenAny(signal.Ready, Task.Delay(300)) != signal.Ready)
        {
            return new { Share = signal.ShareBuilt };
        }

        await signal.Ready;
        var endS = signal.Samples.EndS();
        return new { Key = key, EndS = endS, signal.Info.RateHz, signal.Info.HasGyro, Clock = ClockChanges(signal.Clock, endS) };
    }

    private object View(string key, double fromS, double toS, int pixels)
    {
        if (!byKey.TryGetValue(key, out var signal) || !signal.Ready.IsCompleted || signal.IsLost)
        {
            throw new BadInputException("This recording is no longer open. Reload the page.");
        }

        if (!(double.IsFinite(toS - fromS) && toS > fromS && pixels is > 0 and <= MaxPixels))
        {
            throw new BadInputException($"A view needs an end after its start, and 1 to {MaxPixels} pixels. Reload the page.");
        }

        var (span, events) = (new Interval(fromS, toS), signal.Events());
        return new { Trace = signal.Samples.Read(span, pixels), Bands = events.Bands(span, pixels), Marks = events.Marks(span, pixels) };
    }
}
