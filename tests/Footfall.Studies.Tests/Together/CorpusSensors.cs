using System.Collections.Concurrent;
using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Together;
using NodaTime;

namespace Footfall.Studies.Tests.Together;

/// <summary>The corpus's recordings as sensors to combine, each analysed once, and ways to give one a wrong clock.</summary>
internal static class CorpusSensors
{
    private static readonly ConcurrentDictionary<string, Lazy<WornSensor>> Analysed = [];

    /// <summary>Such as "pp01-walk1".</summary>
    public static List<string> WalksOf(string dataset) =>
    [
        .. Sheet.Read(SharedData.Path($"corpus/{dataset}/recordings.csv")).Rows.Select(row => row[0])
            .Where(name => name.EndsWith("-shank-left", StringComparison.Ordinal)).Select(name => name[..^"-shank-left".Length]),
    ];

    public static string PathOf(string dataset, string walk, Site site, Side? side) =>
        SharedData.Path($"corpus/{dataset}/{walk}-{site.Kebab()}{(side is null ? "" : "-")}{side?.Snake()}");

    public static WornSensor Of(string dataset, string walk, Site site, Side? side)
    {
        var path = PathOf(dataset, walk, site, side) + ".csv.gz";
        return Analysed.GetOrAdd(path, _ => new(() => Analyse(path, site, side))).Value;
    }

    public static CombinedTrial Combine(params WornSensor[] sensors) => Assert.Single(new SensorSet(sensors, [], default).Combine());

    /// <summary>As if it had been switched on later and off sooner, and its clock ran fast.</summary>
    public static WornSensor Cut(this WornSensor sensor, double fromS, double toS = double.MaxValue, double drift = 0)
    {
        double Moved(double timeS) => (timeS - fromS) * (1 + drift);

        var source = (Samples)sensor.Signal;
        var block = new SampleBlock(source.Block.Count, hasGyro: false);
        var first = source.Block.RowAt(fromS - 1e-6);
        block.Append(source.Block, first, source.Block.Count - first);
        for (var i = 0; i < block.Count; i++)
        {
            block.TimeS[i] = Moved(block.TimeS[i]);
        }

        if (block.RowAt(toS - fromS) is var last && last < block.Count)
        {
            (block.TimeS[last], block.Count) = (toS - fromS, last + 1);
        }

        var strides = sensor.Strides.Select(stride => stride with
        {
            Span = new(Moved(stride.Span.StartS), Moved(stride.Span.EndS)),
            StanceS = (float?)(stride.StanceS * (1 + drift)),
        });
        return sensor with
        {
            Signal = source with { Block = block },
            Strides = [.. strides.Where(stride => stride.Span.StartS > 0 && stride.Span.EndS < toS - fromS)],
        };
    }

    public static WornSensor Stamped(this WornSensor sensor, double afterTenS, string format = "plain-csv")
    {
        var start = new LocalDateTime(2024, 3, 1, 10, 0).PlusMilliseconds((long)Math.Round(1000 * afterTenS));
        return sensor with { Signal = (Samples)sensor.Signal with { Info = sensor.Signal.Info with { Start = start, Format = format } } };
    }

    public static double EndS(this WornSensor sensor) => sensor.Signal.Read(new()).Max(block => block.TimeS[block.Count - 1]);

    private static WornSensor Analyse(string path, Site site, Side? side)
    {
        var file = RecordingFile.Open(path, new());
        var all = new SampleBlock(0, file.Info.HasGyro);
        foreach (var block in file.Read(new()))
        {
            all = all.WithRoomFor(block.Count);
            all.Append(block, 0, block.Count);
        }

        var analysis = Analyzer.Analyze(file, new() { Site = site, Side = side, HeightM = 1.75, Threads = 1 });
        return new(Path.GetFileName(path), site, side, new Samples(file.Info, all), new(analysis.Verdict, analysis.Outcomes))
        {
            Strides = [.. analysis.Bouts.SelectMany(bout => bout.TimedStrides)],
        };
    }

    private sealed record Samples(RecordingInfo Info, SampleBlock Block) : ISampleSource
    {
        public IEnumerable<SampleBlock> Read(ReadLog log) => [Block];
    }
}
