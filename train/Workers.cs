using System.Collections.Concurrent;

namespace Footfall.Train;

internal static class Workers
{
    /// <summary>Long jobs, one to a core, each taken up when a core falls free.</summary>
    public static void Run<T>(IEnumerable<T> jobs, Action<T> work) => Parallel.ForEach(
        Partitioner.Create(jobs, EnumerablePartitionerOptions.NoBuffering),
        new() { MaxDegreeOfParallelism = Environment.ProcessorCount },
        work);
}
