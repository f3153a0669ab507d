using Footfall.Devices;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Results.Wording;
using Footfall.Studies.Diaries;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Manifests;

/// <summary>The recordings in a folder and below it.</summary>
internal sealed class RecordingFolder
{
    /// <summary>A file of these kinds that cannot be read is a failed recording, not some other document.</summary>
    private static readonly string[] RecordingExtensions =
        [".cwa", ".gt3x", ".agdc", ".bin", ".datx", ".h5", ".edf", ".bdf", ".avro", ".parquet", ".csv", ".gz"];

    private readonly string root;
    private readonly List<string> files = [];
    private readonly List<string> others = [];
    private readonly List<string> manifests = [];
    private readonly HashSet<string> visited = [];

    private RecordingFolder(string root)
    {
        this.root = root;
        Visit(new(root), "");
    }

    /// <summary>Paths within the folder, with "/" and in the same order on every system.</summary>
    public IReadOnlyList<string> Files => files;

    /// <summary>As <see cref="Files"/>, but none is bad input.</summary>
    public IReadOnlyList<string> SomeFiles => files.Count > 0
        ? files
        : throw new BadInputException(
            string.Join(' ', [$"{root} holds no recordings.", .. Warnings, "Give the folder of the devices' files."]));

    public IReadOnlyList<string> Warnings =>
    [
        .. manifests.Select(manifest => $"{manifest} is a manifest and was not used. To use it, give it in place of the folder."),
        .. others.Count > 0 ? [$"Left out, since they hold no raw acceleration: {Lists.Some(others)}."] : Array.Empty<string>(),
    ];

    /// <summary>False for a file, and for a folder that is itself one recording.</summary>
    public static bool HoldsRecordings(string path) => Directory.Exists(path) && !RecordingFile.Recognises(FileProbe.Of(path));

    public static RecordingFolder Scan(string folder) => new(folder);

    private void Visit(DirectoryInfo folder, string prefix)
    {
        // A link can lead back to a folder above.
        if (!visited.Add(RealPath.Key(folder.FullName)))
        {
            return;
        }

        var written = StudyFolder.OwnFilesIn(folder.FullName).Concat(RecordingResults.OwnFilesIn(folder.FullName)).ToList();
        foreach (var item in folder.EnumerateFileSystemInfos().Where(item => !IsClutter(item.Name) && !written.Contains(item.Name))
            .OrderBy(item => item.Name, StringComparer.Ordinal))
        {
            if (item is DirectoryInfo below && HoldsRecordings(below.FullName))
            {
                Visit(below, $"{prefix}{item.Name}/");
            }
            else if (item is not FileInfo || !TableHeader.Has(item.FullName, IsOfCompanion))
            {
                var kind = item is FileInfo && Manifest.Recognises(item.FullName) ? manifests : IsRecording(item) ? files : others;
                kind.Add(prefix + item.Name);
            }
        }
    }

    /// <summary>Marks, states, corrections and statistics, which a study often keeps beside its recordings.</summary>
    private static bool IsOfCompanion(List<string> names) =>
        (Diary.IsHeader(names) && (names.Contains("test") || names.Contains("state")) && !names.Contains("site"))
        || (names.Contains("recording") && names.Contains("action"))
        || names is ["outcome", "analysis", "contrast", ..];

    private static bool IsClutter(string name) =>
        name is ['.', ..] or ['~', '$', ..] or "$RECYCLE.BIN" or "System Volume Information" or "__MACOSX" or "Thumbs.db" or "desktop.ini"
        || name.EndsWith(ResultNames.StaleSuffix, StringComparison.Ordinal);

    private static bool IsRecording(FileSystemInfo item)
    {
        var hasRecordingExtension = RecordingExtensions.Contains(item.Extension, StringComparer.OrdinalIgnoreCase);
        try
        {
            var file = FileProbe.Of(item.FullName);
            return RecordingFile.ReferenceFormatOf(file) is null && (hasRecordingExtension || RecordingFile.Recognises(file));
        }
        catch (BadInputException)
        {
            return hasRecordingExtension;
        }
    }
}
