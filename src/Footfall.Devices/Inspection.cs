using System.Numerics;
using Footfall.Devices.References;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices;

/// <summary>What a file holds. Acceleration is in the device's own axes and signs, and nothing is filled in.</summary>
internal sealed record Inspection
{
    public required string Name { get; init; }

    public required string Format { get; init; }

    /// <summary>What a file without raw acceleration holds instead; null for a recording.</summary>
    public string? Holds { get; init; }

    public LocalDateTime? Start { get; init; }

    public Offset? UtcOffset { get; init; }

    /// <summary>The nominal rate.</summary>
    public double? RateHz { get; init; }

    public double? MeasuredRateHz { get; init; }

    /// <summary>Stored samples, or a reference's rows.</summary>
    public long? Samples { get; init; }

    public double? DurationS { get; init; }

    public Vector3? FirstAccG { get; init; }

    public Vector3? MeanAccG { get; init; }

    public bool HasGyro { get; init; }

    public IReadOnlyList<Pause> Gaps { get; init; } = [];

    public string? Device { get; init; }

    public Site? Site { get; init; }

    public Side? Side { get; init; }

    public double? HeightM { get; init; }

    public double? SensorHeightM { get; init; }

    /// <summary>A reference's total.</summary>
    public double? Steps { get; init; }

    /// <summary>The sensors in the file. The figures are those of the first.</summary>
    public IReadOnlyList<string> Sensors { get; init; } = [];

    /// <summary>The trials in the file. The figures are those of the first.</summary>
    public IReadOnlyList<string> Trials { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Reads the whole file once.</summary>
    public static Inspection Of(string path, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        var file = FileProbe.Of(path);
        var asReference = new ReferenceOptions { TimeZone = options.TimeZone, DateOrder = options.DateOrder, Trial = options.Trial };
        return RecordingFile.ReferenceFormatOf(file) is { } format
            ? Of(format.Read(file, asReference with { TakesFirst = true }), format.Holds)
            : Of(RecordingFile.Open(path, options with { TakesFirst = true }), cancellation);
    }

    private static Inspection Of(Reference reference, string holds) => new()
    {
        Name = reference.Name,
        Format = reference.Format,
        Holds = holds,
        Start = reference.Start,
        Samples = reference.Rows,
        DurationS = reference.DurationS is > 0 and var durationS ? durationS : null,
        Steps = reference.Steps.Count > 0 ? reference.Steps.Sum(count => count.Steps) : null,
        HeightM = reference.HeightM,
        SensorHeightM = reference.SensorHeightM,
        Trials = reference.Trials,
        Warnings = reference.Warnings,
    };

    private static Inspection Of(ISampleSource source, CancellationToken cancellation)
    {
        var (info, log, tally) = (source.Info, new ReadLog(), new SampleTally(source.Info.RateHz));
        foreach (var block in source.Read(log))
        {
            cancellation.ThrowIfCancellationRequested();
            tally.Add(block);
        }

        return new()
        {
            Name = info.Name,
            Format = info.Format,
            Start = info.Start,
            UtcOffset = info.UtcOffset,
            RateHz = info.RateHz,
            MeasuredRateHz = tally.MeasuredRateHz,
            Samples = tally.Samples,
            DurationS = Math.Max(tally.EndS, log.Pauses.LastOrDefault().Span.EndS),
            FirstAccG = tally.FirstG,
            MeanAccG = tally.MeanG,
            HasGyro = info.HasGyro,
            Gaps = tally.GapsWith(log.Pauses),
            Device = info.Device,
            Site = info.Site,
            Side = info.Side,
            HeightM = info.HeightM,
            SensorHeightM = info.SensorHeightM,
            Sensors = (source as IOneOfSeveral)?.Sensors ?? [],
            Trials = (source as IOneOfSeveral)?.Trials ?? [],
            Warnings = log.Warnings,
        };
    }
}
