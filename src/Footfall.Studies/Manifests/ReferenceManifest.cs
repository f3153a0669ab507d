using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Results.Layout;
using Footfall.Statistics.Validation;
using Footfall.Studies.Options;

namespace Footfall.Studies.Manifests;

/// <summary>Reads the columns of a manifest that name each recording's reference, for a validation.</summary>
internal static class ReferenceManifest
{
    /// <summary>What the manifest says of a recording, by its name; null if the path is no manifest.</summary>
    public static Func<string, ListedReference?>? Read(string path)
    {
        if (FileProbe.Of(path).IsFolder || !Manifest.Recognises(path))
        {
            return null;
        }

        var study = Manifest.Read(path, OptionValues.None);
        if (!study.Columns.Any(column => Sheet.KeyOf(column) == ListedReference.Column))
        {
            throw new BadInputException(
                $"{path} is a manifest without a column \"{ListedReference.Column}\". Add it, with the path of each recording's.");
        }

        var entries = study.Entries.ToDictionary(entry => RecordingNames.Key(entry.Name));
        return recording => entries.TryGetValue(RecordingNames.Key(recording), out var entry) ? Listed(path, entry) : null;
    }

    private static ListedReference? Listed(string manifest, StudyEntry entry)
    {
        return Located(ListedReference.Column) is not { } reference ? null : new(reference, entry.Path, entry.Options.ForReading())
        {
            OffsetS = Cell("reference_offset_s") is { } offset ? Offset(offset) : null,
            ReferenceSignalPath = Located("reference_signal"),
            Trial = Cell("reference_trial"),
        };

        string? Cell(string key) =>
            entry.Cells.FirstOrDefault(cell => Sheet.KeyOf(cell.Key) == key).Value is { } text && !Sheet.IsMissing(text) ? text : null;

        string? Located(string key) => Cell(key) is { } file
            ? Path.Combine(Path.GetDirectoryName(manifest) ?? "", file.Replace('\\', Path.DirectorySeparatorChar))
            : null;

        double Offset(string text) => WrittenNumber.Parse(text, '.')
            ?? throw new BadInputException($"{manifest}: the reference_offset_s of {entry.Name}, \"{text}\", is not a number of seconds.");
    }
}
