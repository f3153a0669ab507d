using System.Globalization;
using System.IO.Compression;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Statistics.Mathematics;

namespace Footfall.Tests.Methods;

/// <summary>Runs the default method, told only the site and a height, and compares what it finds.</summary>
internal static class DefaultAnalysis
{
    public static Analysis Of(Signal3 accG, Site site) =>
        Analyzer.Analyze(new MemorySource(accG), new() { Site = site, Side = Side.Left, HeightM = 1.75, Threads = 1 });

    /// <summary>The acceleration of a recording such as "pipino-walk/name".</summary>
    public static Signal3 ReadCorpus(string name) => Read($"corpus/{name}");

    public static Signal3 Read(string sharedName)
    {
        var path = SharedData.Path($"{sharedName}.csv.gz");
        using var reader = new StreamReader(new GZipStream(File.OpenRead(path), CompressionMode.Decompress));
        var rows = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(',')).ToArray();
        float[] Column(int i) => Array.ConvertAll(rows, row => float.Parse(row[i], CultureInfo.InvariantCulture));
        return new(Column(1), Column(2), Column(3), Math.Round((rows.Length - 1) / Column(0)[^1], 2));
    }

    public static double[] Times(this IEnumerable<MobilityEvent> events, EventKind kind) =>
        [.. events.Where(e => e.Kind == kind).Select(e => e.StartS)];

    public static double Steps(this Analysis analysis) =>
        analysis.Events.Where(e => e.Kind is EventKind.Walking or EventKind.Stairs or EventKind.Running).Sum(e => e.Value ?? 0);

    public static Intervals Stepping(this Analysis analysis) => analysis.Bouts.Select(result => result.Bout.Span).ToIntervals();

    /// <summary>The F1 of the times paired within 0.25 s, and the pairs' median absolute error.</summary>
    public static (double F1, double ErrorS) Compare(double[] truthS, double[] foundS)
    {
        var pairs = Matching.Instants(truthS, foundS, 0.25);
        var errorsS = pairs.Select(pair => Math.Abs(truthS[pair.Key] - foundS[pair.Value]));
        return (2.0 * pairs.Count / (truthS.Length + foundS.Length), errorsS.Median() ?? 1);
    }
}
