using Footfall.Recordings;

namespace Footfall.Devices;

/// <summary>A zip of several files, among which are devices' own. Zips of text tables are read by their formats.</summary>
internal sealed class ZippedRecordings(Func<FileProbe, IDeviceFormat?> formatOf) : IDeviceFormat
{
    private static readonly string[] Extensions =
        [".cwa", ".gt3x", ".agdc", ".bin", ".datx", ".dat", ".h5", ".mat", ".edf", ".bdf", ".json", ".parquet", ".xlsx", ".xls", ".gz"];

    public bool Recognises(FileProbe file) => In(file).Any();

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        // A single recording leaves the choice of a trial to itself.
        List<string> members = [.. In(file)];
        var chosen = members is [var only] ? only : Choice.Trial(file.Name, members, options.Trial, options.TakesFirst);
        var member = Packing.Member(file, chosen)!;
        var source = formatOf(member)!.Open(member, members.Count == 1 ? options : options with { Trial = null });
        return members.Count == 1 ? source : new OneOfZip(source, members.Leading(chosen));
    }

    private IEnumerable<string> In(FileProbe zip) => Packing.Members(zip)
        .Where(path => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        .Where(path => !path.StartsWith("xl/", StringComparison.Ordinal))
        .Where(path => Packing.Member(zip, path) is { } member && formatOf(member) is not null);

    private sealed record OneOfZip(ISampleSource Source, IReadOnlyList<string> Trials) : ISampleSource, IOneOfSeveral
    {
        public RecordingInfo Info => Source.Info;

        public IReadOnlyList<string> Sensors => (Source as IOneOfSeveral)?.Sensors ?? [];

        public IEnumerable<SampleBlock> Read(ReadLog log) => Source.Read(log);
    }
}
