using System.Text.RegularExpressions;
using Footfall.Devices;
using Footfall.Devices.References;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Results.Wording;

namespace Footfall.Statistics.Validation;

/// <summary>Finds each recording's reference, and what is known about lining the two up.</summary>
internal sealed partial class ReferenceFinder
{
    private readonly ValidateOptions options;
    private readonly bool isForOne;
    private readonly Dictionary<string, ILookup<string, string>> namesByFolder = [];

    public ReferenceFinder(ValidateOptions options, int recordings)
    {
        (this.options, isForOne) = (options, recordings == 1);
        var path = options.ReferencePath;
        var isOneFile = !FileProbe.Of(path).IsFolder;
        if (options.Manifest is null && !isForOne && (isOneFile || options.ReferenceSignalPath is not null))
        {
            throw new BadInputException(
                $"{options.ResultsPath} holds {recordings} recordings, but one {(isOneFile ? "reference" : "signal")} was given. "
                + "Give one recording's folder, or give --reference a folder of references or a manifest that names them.");
        }
    }

    /// <summary>The options as they apply to one recording; null if it has no reference.</summary>
    public ValidateOptions? For(string recording)
    {
        if (options.Manifest is null)
        {
            var path = Directory.Exists(options.ReferencePath) ? InFolder(options.ReferencePath, recording) : options.ReferencePath;
            return path is null ? null : options with { ReferencePath = path };
        }

        return options.Manifest(recording) is not { } listed ? null : options with
        {
            ReferencePath = listed.Path,
            OffsetS = listed.OffsetS ?? options.OffsetS,
            SignalPath = listed.SignalPath,
            SignalReading = listed.SignalReading,
            ReferenceSignalPath = listed.ReferenceSignalPath ?? options.ReferenceSignalPath,
            Reading = options.Reading with { Trial = listed.Trial ?? options.Reading.Trial },
        };
    }

    /// <summary>What may follow a recording's name in its reference's: ".ref.csv", "_Events.csv" or activPAL's serial and dates.</summary>
    [GeneratedRegex(
        @"([-_. ](ref|reference|events|eventsex|gaitrite|fitbit|AP\d{5,}\b.*))?\.(csv|tsv|txt|xlsx?|json|mat)$", RegexOptions.IgnoreCase)]
    private static partial Regex Ending();

    /// <summary>The folder itself if it is one reference, or the data.mat that it holds.</summary>
    private static string? AsReference(string path) =>
        StoredRecording.IsIn(path) || ReferenceFile.FormatOf(FileProbe.Of(path)) is not null ? path
        : Path.Combine(path, "data.mat") is var inner && File.Exists(inner) ? inner
        : null;

    /// <summary>By name; then "site1.P07" as P07 in the folder site1; then, for a single recording, the one that is there.</summary>
    private string? InFolder(string folder, string recording)
    {
        var found = Named(folder, recording);
        if (found is null && recording.Split('.', 2) is [var set, var rest])
        {
            var isTheSet = RealPath.NameOf(folder) == set;
            found = Named(isTheSet ? folder : Path.Combine(folder, set), rest);
        }

        return found is not null || !isForOne
            ? found
            : AsReference(folder) ?? (Directory.GetDirectories(folder).Where(StoredRecording.IsIn).ToList() is [var only] ? only : null);
    }

    private string? Named(string folder, string name)
    {
        if (!namesByFolder.TryGetValue(folder, out var names))
        {
            var paths = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder) : [];
            names = paths.Order(StringComparer.Ordinal).ToLookup(path => RecordingNames.Key(Ending().Replace(Path.GetFileName(path), "")));
            namesByFolder[folder] = names;
        }

        var found = names[RecordingNames.Key(name)].Select(AsReference).OfType<string>().ToList();
        return found.Count <= 1 ? found.FirstOrDefault()
            : throw new BadInputException(
                $"{name} has several references: {Lists.Some(found)}. "
                + $"Keep one, or name it in a manifest's column \"{ListedReference.Column}\".");
    }
}
