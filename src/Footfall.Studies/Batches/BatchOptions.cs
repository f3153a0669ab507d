using Footfall.Pipeline;
using Footfall.Results.Layout;
using Footfall.Studies.Manifests;
using Footfall.Studies.Results;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Batches;

/// <summary>How to run a study.</summary>
/// <param name="Folder">Where the results go.</param>
internal sealed record BatchOptions(string Folder)
{
    public IReadOnlyDictionary<string, string> Settings { get; init; } = new Dictionary<string, string>();

    /// <summary>Null for no pages.</summary>
    public PageWriters? Pages { get; init; }

    public bool WithWorkbooks { get; init; }

    /// <summary>Whether pooling leaves doubted values out.</summary>
    public bool WithoutDoubted { get; init; }

    /// <summary>Recordings at once; null to suit the machine.</summary>
    public int? Jobs { get; init; }

    public Shard? Shard { get; init; }

    public bool Force { get; init; }

    /// <summary>Whether to analyse recordings, or only to gather those that are finished.</summary>
    public bool Analyses { get; init; } = true;

    /// <summary>Whether to write the study's tables and page.</summary>
    public bool Merges { get; init; } = true;

    public bool IsSimulated { get; init; }

    /// <summary>Hashes an input. A program that runs a study again and again may remember the answers.</summary>
    public Func<string, CancellationToken, string> HashOf { get; init; } = ContentHash.Of;

    public IReadOnlyList<string> FilesOf(StudyEntry entry) =>
        ResultNames.OfRecording(entry.Options.HasStates, Pages is not null, WithWorkbooks);
}

/// <summary>The pages are drawn by a project that this one cannot refer to.</summary>
internal sealed record PageWriters(PageWriters.OfRecording Recording, Action<TextWriter, StudyResults> Study)
{
    public delegate void OfRecording(TextWriter writer, string name, Analysis analysis, bool isSimulated);

    /// <summary>Changes with the code, scripts and styles of the pages, so that resuming redoes what another build drew.</summary>
    public string Build { get; init; } = Recording.Method.Module.ModuleVersionId.ToString();
}
