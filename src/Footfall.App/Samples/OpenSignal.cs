using Footfall.App.Folders;
using Footfall.App.Work;
using Footfall.Devices;
using Footfall.Recordings;
using Footfall.Studies.Manifests;
using Footfall.Studies.Storage;

namespace Footfall.App.Samples;

/// <summary>One recording made ready for viewing. Its pyramid is built once, and kept out of sight among the study's results.</summary>
internal sealed class OpenSignal
{
    /// <summary>Beyond this, the pyramids that were viewed longest ago are deleted.</summary>
    private const long MaxKeptBytes = 2L << 30;

    private readonly ChosenFolders chosen;
    private readonly string folder;
    private readonly string eventsPath;
    private readonly Lock indexing = new();

    public OpenSignal(StudyLayout layout, StudyEntry entry)
    {
        var source = entry.Simulated ?? RecordingFile.Open(entry.Path, entry.Options.ForReading());
        var options = entry.Options.ForAnalysis();
        (chosen, Info, Clock) = (layout.Chosen, source.Info, new(source.Info, options.TimeZone, options.DeviceTimeZone));
        eventsPath = layout.ResultOf(entry.Name, "events.csv");

        // Another build may read the file differently, and its events would then not fit the samples.
        var build = $"{typeof(RecordingFile).Module.ModuleVersionId} {typeof(OpenSignal).Module.ModuleVersionId}";
        var name = ShortHash($"{build} {FileStamp.Of(entry.Path)} {entry.Options.ForReading()} {ReadingSiteOf(entry)}");
        folder = chosen.Require(Path.Combine(layout.Results, StudyFolder.HiddenName, "signals", name));
        Ready = Task.Factory.StartNew(
            () => Build(source), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    public RecordingInfo Info { get; }

    public LocalClock Clock { get; }

    public Task Ready { get; }

    public double ShareBuilt { get; private set; }

    public bool IsLost => Ready.IsFaulted || (Ready.IsCompleted && !Directory.Exists(folder));

    public Pyramid Samples => chosen.HoldAllOf(folder) ? new(folder) : throw ChosenFolders.Outside(folder);

    /// <summary>The events as they are now, since a correction changes them.</summary>
    public EventIndex Events()
    {
        lock (indexing)
        {
            var stem = Path.Combine(folder, "events-" + ShortHash(FileStamp.Of(chosen.Require(eventsPath))));
            return new(eventsPath, stem);
        }
    }

    /// <summary>Changes whenever the samples or the clock would.</summary>
    public static string KeyOf(StudyEntry entry) =>
        $"{entry.Name} {FileStamp.Of(entry.Path)} {entry.Options.ForReading()} {ReadingSiteOf(entry)} "
        + entry.Options.ForAnalysis().DeviceTimeZone;

    /// <summary>In a file of several sensors, the site and side choose one.</summary>
    private static (Site?, Side?) ReadingSiteOf(StudyEntry entry) => (entry.Options.ForReading().Site, entry.Options.ForReading().Side);

    private static string ShortHash(string text) => ContentHash.OfText(text)[^16..];

    private void Build(ISampleSource source)
    {
        if (!Directory.Exists(folder))
        {
            MakeRoom();
            var partial = Directory.CreateDirectory($"{folder}.{Guid.NewGuid():N}.partial");
            try
            {
                PyramidWriter.Write(source, partial.FullName, share => ShareBuilt = share);
                Directory.Move(partial.FullName, folder);
            }
            catch (IOException) when (Directory.Exists(folder))
            {
                // Another recording of the same file was quicker.
            }
            finally
            {
                Delete(partial);
            }
        }

        Directory.SetLastWriteTimeUtc(folder, DateTime.UtcNow);
        Events();
    }

    private void MakeRoom()
    {
        var keptBytes = 0L;
        foreach (var other in Directory.CreateDirectory(Path.GetDirectoryName(folder)!).GetDirectories()
            .OrderByDescending(other => other.LastWriteTimeUtc))
        {
            keptBytes += other.EnumerateFiles().Sum(file => file.Length);
            if (keptBytes > MaxKeptBytes)
            {
                Delete(other);
            }
        }
    }

    private static void Delete(DirectoryInfo pyramid)
    {
        if (Directory.Exists(pyramid.FullName))
        {
            pyramid.Delete(recursive: true);
        }
    }
}
