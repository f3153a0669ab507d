using Footfall.Pipeline;
using Footfall.Results.Output;
using Footfall.Simulation;

namespace Footfall.Studies.Batches;

/// <summary>
/// A core is idle while the first file is opened and surveyed. Sending a short simulated walk down the whole road meanwhile
/// has the later stages compiled by the time they are needed. Nothing of it is kept.
/// </summary>
internal static class WarmUp
{
    private static int hasStarted;

    public static void Start(AnalysisOptions options, Func<Analysis, IEnumerable<OutputFile>> filesOf)
    {
        if (options is not { Threads: > 1, Site: { } site } || Interlocked.Exchange(ref hasStarted, 1) == 1)
        {
            return;
        }

        // Nobody waits for it: whatever could go wrong here goes wrong in the real run too, and is reported there.
        _ = Task.Run(() =>
        {
            var walk = new Simulator(site) { HasGyro = false }.Record(new Script().Stand(2).Walk(12).Stand(2)).Source;
            var analysis = Analyzer.Analyze(walk, new()
            {
                Site = site,
                Method = options.Method,
                Test = options.Test,
                HeightM = options.HeightM,
                KeepExcerpts = options.KeepExcerpts,
            });
            foreach (var file in filesOf(analysis))
            {
                file.Write(Stream.Null);
            }
        });
    }
}
