using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Recordings;
using Footfall.Simulation;
using Footfall.Studies.Corrections;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.Studies.Manifests;

/// <summary>One recording of a study.</summary>
/// <param name="Path">Where its file is on this machine.</param>
/// <param name="Options">The command's options, under the manifest's.</param>
/// <param name="Cells">Its row of the manifest, by column.</param>
internal sealed record StudyEntry(string Path, OptionValues Options, IReadOnlyDictionary<string, string> Cells)
{
    /// <summary>Safe as a folder's name on every system, and unique in the study whatever the case.</summary>
    public string Name => Cells[StudyColumns.Recording];

    /// <summary>The file as the user wrote it, for results and messages.</summary>
    public string File => Cells[StudyColumns.File];

    public string? Subject => Cells.GetValueOrDefault(StudyColumns.Subject) is { } subject && !Sheet.IsMissing(subject) ? subject : null;

    /// <summary>Its own rows of the table of corrections.</summary>
    public IReadOnlyList<CorrectionRow> Corrections { get; init; } = [];

    /// <summary>The name of that table's file.</summary>
    public string? CorrectionsName { get; init; }

    /// <summary>Samples that are in no file, as in the demo.</summary>
    public SimulatedSource? Simulated { get; init; }

    /// <summary>Its size, for telling the time left.</summary>
    public long Bytes => Simulated?.Samples ?? (System.IO.File.Exists(Path) ? new FileInfo(Path).Length : 0);

    /// <summary>The files that the user named, the recording first.</summary>
    public IEnumerable<string> Inputs => Options.Files.Select(file => file.Path).Prepend(Path);

    /// <summary>The files that the recording's reader finds by itself, beside it or deeper in its folder.</summary>
    public IEnumerable<string> Companions()
    {
        try
        {
            var own = System.IO.Path.TrimEndingDirectorySeparator(System.IO.Path.GetFullPath(Path));
            return RecordingFile.FilesOf(Path).Where(file => file != own && System.IO.Path.GetDirectoryName(file) != own);
        }
        catch (Exception error) when (error is BadInputException or IOException or ArgumentException)
        {
            // Opening the recording meets the same fault, and reports it.
            return [];
        }
    }

    public ISampleSource Open() => Simulated ?? RecordingFile.Open(Path, Options.ForReading());
}
