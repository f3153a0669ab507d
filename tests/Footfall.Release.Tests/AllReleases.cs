using Footfall.Release.Tests;

[assembly: AssemblyFixture(typeof(AllReleases))]

namespace Footfall.Release.Tests;

/// <summary>Every folder of Releases, which Recorder/record.py writes.</summary>
public sealed class AllReleases : IDisposable
{
    private static readonly string[] Folders = Directory.GetDirectories(Path.Combine(AppContext.BaseDirectory, "Releases"));

    private readonly Dictionary<string, RecordedRelease> byVersion =
        Folders.ToDictionary(folder => Path.GetFileName(folder), folder => new RecordedRelease(folder));

    public static TheoryData<string> Versions => [.. Folders.Select(folder => Path.GetFileName(folder))];

    internal RecordedRelease this[string version] => byVersion[version];

    public void Dispose()
    {
        foreach (var release in byVersion.Values)
        {
            release.Dispose();
        }
    }
}

/// <summary>Runs a theory once for each recorded release.</summary>
internal sealed class EachReleaseAttribute : Xunit.v3.DataAttribute
{
    public override ValueTask<IReadOnlyCollection<ITheoryDataRow>> GetData(
        System.Reflection.MethodInfo testMethod, Xunit.Sdk.DisposalTracker disposalTracker) => new([.. AllReleases.Versions]);

    public override bool SupportsDiscoveryEnumeration() => true;
}
