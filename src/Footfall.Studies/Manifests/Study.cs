using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Studies.Corrections;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.Studies.Manifests;

/// <summary>The recordings to analyse, as a file, a folder or a manifest gives them.</summary>
/// <param name="Columns">What the user says about each recording. They always include "recording" and "file".</param>
/// <param name="Entries">In the manifest's order, or by name for a folder.</param>
internal sealed record Study(IReadOnlyList<string> Columns, IReadOnlyList<StudyEntry> Entries)
{
    public string? ManifestPath { get; init; }

    public bool IsOneFile { get; init; }

    public bool HasSubjects => Entries.Any(entry => entry.Subject is not null);

    /// <summary>What the user should know before the work starts.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    public CorrectionsTable? Corrections { get; private init; }

    /// <summary>A warning, if the corrections name recordings that the study lacks.</summary>
    public IReadOnlyList<string> StrayCorrections { get; private init; } = [];

    /// <summary>The manifest's columns win over the options.</summary>
    public static Study Of(string path, OptionValues options)
    {
        if (!Directory.Exists(path) && Manifest.Recognises(path))
        {
            return Manifest.Read(path, options);
        }

        if (options.Contradictions().FirstOrDefault() is { } fault)
        {
            throw new BadInputException(fault);
        }

        if (RecordingFolder.HoldsRecordings(path))
        {
            var found = RecordingFolder.Scan(path);
            if (found.Files.Count > 0 || DeviceTotals.SiteOf(path) is null)
            {
                return OfFiles(found.SomeFiles, [.. found.Files.Select(file => Path.Combine(path, file))], options) with
                {
                    Warnings = found.Warnings,
                };
            }
        }

        return OfFiles([RealPath.NameOf(path)], [path], options) with { IsOneFile = true };
    }

    /// <summary>The study with each recording's rows of the table.</summary>
    public Study With(CorrectionsTable corrections)
    {
        StudyEntry Corrected(StudyEntry entry) =>
            entry with { Corrections = corrections.Of(entry.Name), CorrectionsName = corrections.Name };

        var names = Entries.Select(entry => RecordingNames.Key(entry.Name)).ToHashSet();
        var unknown = corrections.Rows.Where(row => row.Stands && !names.Contains(RecordingNames.Key(row.Recording)))
            .Select(row => $"\"{row.Recording}\"").Distinct().ToList();
        string[] strays = unknown.Count == 0
            ? []
            : [$"The rows of {corrections.Name} for {string.Join(", ", unknown)} were not applied: no such recording was given."];
        return this with
        {
            Entries = [.. Entries.Select(Corrected)],
            Corrections = corrections,
            StrayCorrections = strays,
            Warnings = [.. Warnings, .. corrections.Warnings, .. strays],
        };
    }

    private static Study OfFiles(IReadOnlyList<string> files, IReadOnlyList<string> paths, OptionValues options) => new(
        [StudyColumns.Recording, StudyColumns.File],
        [
            .. RecordingNames.For(files, taken: []).Select((name, i) =>
                new StudyEntry(
                    paths[i], options, new Dictionary<string, string> { [StudyColumns.Recording] = name, [StudyColumns.File] = files[i] }))
        ]);
}
