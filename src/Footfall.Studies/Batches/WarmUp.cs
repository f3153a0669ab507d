using Footfall.Pipeline;
using Footfall.Simulation;
using Footfall.Studies.Manifests;

namespace Footfall.Studies.Batches;

/// <summary>
/// ReadyToRun cannot compile LINQ ahead for numbers and structs, which leaves the runtime some 2,000 small methods. A core is idle
/// while the first file is opened and surveyed, so a short simulated walk has them compiled meanwhile. Nothing of it is kept.
/// </summary>
internal static class WarmUp
{
    public static void Start(Study study, BatchOptions batch)
    {
        if (!batch.Analyses || study.Entries is not [var entry, ..] || study.Entries.Count >= Environment.ProcessorCount)
        {
            return;
        }

        // Nobody waits for it: whatever could go wrong here goes wrong in the real run too, and is reported there.
        _ = Task.Run(() =>
        {
            var options = entry.Options.ForAnalysis();
            var site = options.Site ?? Site.LowerBack;
            var walk = new Simulator(site) { HasGyro = false }.Record(new Script().Stand(2).Walk(12).Stand(2)).Source;
            var analysis = Analyzer.Analyze(walk, new()
            {
                Site = site,
                Method = options.Method,
                Test = options.Test,
                HeightM = options.HeightM,
                KeepExcerpts = batch.Pages is not null,
            });
            foreach (var file in new EntryAnalysis(entry, batch).FilesOf(analysis)(new(entry, [.. entry.Inputs.Select(_ => "")])))
            {
                file.Write(Stream.Null);
            }
        });
    }
}
