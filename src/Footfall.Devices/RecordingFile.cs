using Footfall.Devices.References;
using Footfall.Devices.Tables;
using Footfall.Recordings;

namespace Footfall.Devices;

/// <summary>Opens whatever came off a device.</summary>
internal static class RecordingFile
{
    public static ISampleSource Open(string path, ReadOptions? options = null)
    {
        var file = FileProbe.Of(path);
        if (ReferenceFormatOf(file) is { } reference)
        {
            throw new BadInputException($"{file.Name} holds {reference.Holds}, not raw acceleration. {reference.Advice}");
        }

        var format = Formats.Of(file)
            ?? throw new BadInputException(file.Tables() is [var table, ..]
                ? NoRecording.Complaint(table)
                : $"{file.Name} is not a recording that Footfall knows. Give the device's own file, or a table of time_s, acc_x, "
                    + "acc_y and acc_z.");
        return format.Open(file, options ?? new());
    }

    /// <summary>
    /// Tells a recording from a manifest, a reference or any other file by its first lines, without checking that it is sound.
    /// </summary>
    public static bool Recognises(FileProbe file) => Formats.Of(file) is not null;

    /// <summary>The full paths of every file on which a recording depends: its own or its folder's, and those read beside it.</summary>
    public static IReadOnlyList<string> FilesOf(string path)
    {
        var file = FileProbe.Of(path);
        string[] own = file.IsFolder ? [] : [path];
        return [.. own.Concat(Formats.Of(file)?.Companions(file) ?? []).Select(Path.GetFullPath).Distinct()];
    }

    /// <summary>The format of a file that holds results and no raw acceleration; null for any other.</summary>
    public static IReferenceFormat? ReferenceFormatOf(FileProbe file) =>
        Formats.Binary.Any(format => format.Recognises(file)) ? null : ReferenceFile.FormatOf(file);
}
