using System.Collections.Concurrent;
using Footfall.App.Folders;
using Footfall.Reports.Recordings;
using Footfall.Reports.Studies;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Studies.Batches;
using Footfall.Studies.Corrections;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;
using Footfall.Studies.Results;
using Footfall.Studies.Storage;

namespace Footfall.App.Work;

/// <summary>A recording with its results.</summary>
/// <param name="Entry">What the manifest says.</param>
/// <param name="Row">The results, if any.</param>
/// <param name="IsOutdated">Whether they were made from another file, with other options or by another version.</param>
internal sealed record RecordingState(StudyEntry Entry, StudyRow Row, bool IsOutdated)
{
    public bool IsToDo => IsOutdated || Row.Status == RecordingStatus.Pending;
}

/// <summary>A study's folder while the app has it open. All that matters is in its files, which are read anew for each request.</summary>
internal sealed class OpenStudy
{
    /// <summary>Without these, each correction would have every recording of the study read again.</summary>
    private readonly ConcurrentDictionary<string, string> hashByStamp = new();

    public OpenStudy(RecentStudy place)
    {
        Place = place;
        Worker = new(this);
    }

    public string Id => IdOf(Place.Folder);

    public string Name => RealPath.NameOf(Place.Folder);

    public StudyWorker Worker { get; }

    /// <summary>Held while the manifest is compared and saved, and while statistics are written.</summary>
    public Lock Writing { get; } = new();

    public StudyLayout Layout => new(Place.Folder, new([Place.Folder, .. Place.AlsoAllowed]));

    public RecentStudy Place { get; private set; }

    /// <summary>Each tab names its study, so that two tabs can work on two.</summary>
    public static string IdOf(string folder) => ContentHash.OfText(RealPath.Key(folder))[^12..];

    public void Allow(string folder)
    {
        Place = Place with { AlsoAllowed = [.. Place.AlsoAllowed.Union([folder])] };
        UserFiles.Remember(Place);
    }

    /// <summary>The study as "footfall analyze" would read it.</summary>
    public Study Read()
    {
        var layout = Layout;
        var manifest = layout.Manifest ?? throw new BadInputException($"{Name} has no manifest yet. Describe the files in step 1.");
        var study = layout.IsDemo ? DemoFiles.Read(layout.Folder) : Manifest.Read(manifest, OptionValues.None);
        if (study.Entries.SelectMany(entry => entry.Inputs).FirstOrDefault(input => !layout.Chosen.HoldAllOf(input)) is { } outside)
        {
            throw ChosenFolders.Outside(outside);
        }

        foreach (var written in study.Entries.Select(entry => entry.Name).Append(StudyFolder.HiddenName))
        {
            layout.Chosen.Require(Path.Combine(layout.Results, written));
        }

        return File.Exists(layout.Corrections) ? study.With(CorrectionsTable.Read(layout.Corrections)) : study;
    }

    public StudyEntry Entry(string recording) => Read().Entries.FirstOrDefault(entry => entry.Name == recording)
        ?? throw new BadInputException($"The study has no recording \"{recording}\". Choose one from the list.");

    public BatchOptions Options()
    {
        var layout = Layout;
        return new(layout.Results)
        {
            Settings = File.Exists(layout.Settings) ? SettingsFile.Read(layout.Settings) : [],
            Pages = new(RecordingPage.Write, StudyPage.Write),
            WithWorkbooks = layout.HasWorkbooks,
            IsSimulated = layout.IsDemo,
            HashOf = (path, cancellation) => hashByStamp.GetOrAdd(FileStamp.Of(path), _ => ContentHash.Of(path, cancellation)),
        };
    }

    /// <summary>The command that has the same input and options.</summary>
    public string Command()
    {
        var layout = Layout;
        var manifest = layout.Manifest ?? layout.ManifestToWrite;
        List<string> words = ["analyze", layout.Relative(manifest), "--out", layout.Relative(layout.Results)];
        foreach (var (flag, path) in new[] { ("--settings", layout.Settings), ("--corrections", layout.Corrections) })
        {
            words.AddRange(File.Exists(path) ? [flag, layout.Relative(path)] : []);
        }

        return CommandText.Of(layout, layout.HasWorkbooks ? [.. words, "--format", "xlsx"] : words);
    }

    public IReadOnlyList<RecordingState> StatesOf(IEnumerable<StudyEntry> entries)
    {
        // Results that a command made without pages are as good as any.
        var (chosen, options) = (Layout.Chosen, Options() with { Pages = null, WithWorkbooks = false });
        return [.. entries.Select(StateOf)];

        RecordingState StateOf(StudyEntry entry)
        {
            var summary = chosen.Require(Path.Combine(options.Folder, entry.Name, ResultNames.Summary));
            var row = new RecordingJob(entry, options, CancellationToken.None).Stored();
            return row.Status == RecordingStatus.Pending && ReadOutdated(summary) is { } outdated
                ? new(entry, outdated with { Cells = entry.Cells }, IsOutdated: true)
                : new(entry, row, IsOutdated: false);
        }
    }

    private static StudyRow? ReadOutdated(string summary)
    {
        try
        {
            return File.Exists(summary) ? StoredSummary.Read(summary) : null;
        }
        catch (Exception error) when (error is IOException or BadInputException)
        {
            // It is being replaced, or is damaged and will be.
            return null;
        }
    }
}
