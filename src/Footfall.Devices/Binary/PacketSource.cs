using System.Numerics;
using Footfall.Recordings;

namespace Footfall.Devices.Binary;

/// <summary>A recording whose start is known only once its first packets have been laid on a timeline.</summary>
internal sealed class PacketSource : ISampleSource, IOneOfSeveral
{
    /// <summary>Beyond this a date cannot be written.</summary>
    private const double MaxClockS = 1e10;

    private readonly Func<PacketTimeline, ReadLog, IEnumerable<SampleBlock>> read;
    private readonly List<(long First, long End)> contradicted = [];

    /// <param name="info">Its start is the time at which the packets' clock reads 0, or null if that is unknown.</param>
    /// <param name="read">One pass over the file, which ends with the timeline's last block.</param>
    /// <param name="mayDisagree">Whether a look at some stamps found them at odds, so that all must be surveyed.</param>
    public PacketSource(RecordingInfo info, Func<PacketTimeline, ReadLog, IEnumerable<SampleBlock>> read, bool mayDisagree = false)
    {
        this.read = read;
        var log = new ReadLog();
        var timeline = new PacketTimeline(info.Name, log, info.HasGyro);
        var first = read(timeline, log).First();
        if (mayDisagree || timeline.IsMostlyMisdated)
        {
            var (parts, unused) = (new ClockParts(), new ReadLog());
            _ = read(new(info.Name, unused, info.HasGyro) { Survey = parts }, unused).Last();
            contradicted = parts.Contradicted();
            log = new();
            timeline = new(info.Name, log, info.HasGyro) { Contradicted = contradicted };
            first = read(timeline, log).First();
        }

        if (first.Count == 0 || Math.Abs(timeline.OriginS) > MaxClockS)
        {
            throw Damage.NoSamples(info.Name);
        }

        Info = info with { Start = info.Start?.PlusMilliseconds((long)Math.Round(timeline.OriginS * 1000)) };
        FirstBlock = first;
    }

    public RecordingInfo Info { get; }

    public IReadOnlyList<string> Sensors { get; init; } = [];

    public IReadOnlyList<string> Trials { get; init; } = [];

    /// <summary>What is known to be doubtful before any sample is read.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    private SampleBlock FirstBlock { get; }

    public IEnumerable<SampleBlock> Read(ReadLog log)
    {
        foreach (var warning in Warnings)
        {
            log.Warn(warning);
        }

        var timeline = new PacketTimeline(Info.Name, log, Info.HasGyro) { Contradicted = contradicted };
        foreach (var block in read(timeline, log).Where(block => block.Count > 0))
        {
            yield return block;
        }
    }

    /// <summary>Refuses a file whose first minutes do not feel gravity, the sign that its scale or layout is not the one assumed.</summary>
    public PacketSource RequiringGravity(double minG, double maxG, string remedy)
    {
        var sizes = new float[FirstBlock.Count];
        for (var i = 0; i < sizes.Length; i++)
        {
            sizes[i] = new Vector3(FirstBlock.X[i], FirstBlock.Y[i], FirstBlock.Z[i]).Length();
        }

        Array.Sort(sizes);
        var medianG = sizes[sizes.Length / 2];
        return medianG >= minG && medianG <= maxG
            ? this
            : throw new BadInputException(
                $"{Info.Name} reads about {medianG:G3} g where gravity is 1 g, so its scale is unknown. {remedy}");
    }
}
