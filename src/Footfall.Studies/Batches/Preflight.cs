using Footfall.Devices;
using Footfall.Results.Output;
using Footfall.Results.Wording;
using Footfall.Studies.Manifests;
using Footfall.Studies.Results;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Batches;

/// <summary>Refuses, before anything is written, a run that could not succeed or that would replace the user's own files.</summary>
internal static class Preflight
{
    /// <summary>Returns the warnings.</summary>
    public static IReadOnlyList<string> Check(Study study, IReadOnlyList<StudyEntry> mine, BatchOptions options)
    {
        if (File.Exists(options.Folder))
        {
            throw new BadInputException($"--out {options.Folder} is a file. Give a folder for the results.");
        }

        if (study.IsOneFile && !Directory.Exists(Path.Combine(options.Folder, study.Entries[0].Name)))
        {
            // A mistyped name must leave no folder behind, and must not replace a study's table.
            SiteStatedBy(study.Entries[0]);
        }

        RequireSomeSite(study);
        var inTheWay = InTheWay(study, mine, options).ToList();
        if (inTheWay.Count > 0)
        {
            throw new BadInputException(
                $"The results would replace what is an input, or was not written by Footfall: {Lists.Some(inTheWay)}. "
                + "Move or rename that, or choose another --out.");
        }

        return [.. LostCorrections.Check(study, options.Analyses ? mine : study.Entries, options), .. DiaryCheck.Warnings(study)];
    }

    /// <summary>A forgotten --site is wrong usage, not a thousand failed recordings.</summary>
    private static void RequireSomeSite(Study study)
    {
        if (study.Entries.Any(entry => entry.Options.StatedSite is not null))
        {
            return;
        }

        string? silent = null;
        foreach (var entry in study.Entries)
        {
            try
            {
                if (SiteStatedBy(entry) is not null)
                {
                    return;
                }

                silent ??= entry.File;
            }
            catch (BadInputException)
            {
                // It gets its own row, with this reason.
            }
        }

        if (silent is not null)
        {
            throw new BadInputException(
                $"{silent} does not say where the sensor was worn. "
                + $"Give --site{(study.IsOneFile ? "" : " or a manifest's column \"site\"")}: "
                + $"{string.Join(", ", Sites.All.Select(site => site.Kebab()))}.");
        }
    }

    private static Site? SiteStatedBy(StudyEntry entry) =>
        DeviceTotals.SiteOf(entry.Path) ?? RecordingFile.Open(entry.Path, entry.Options.ForReading()).Info.Site;

    private static IEnumerable<string> InTheWay(Study study, IReadOnlyList<StudyEntry> mine, BatchOptions options)
    {
        if (!Directory.Exists(options.Folder))
        {
            return [];
        }

        var inputs = study.Entries.SelectMany(entry => entry.Inputs).Append(study.ManifestPath).Append(study.Corrections?.FilePath)
            .OfType<string>().Select(RealPath.Key).ToHashSet();
        var tables = StudyTables.NamesFor(study, options);
        return Among(options.Folder, tables, StudyFolder.OwnFilesIn).Concat(mine.SelectMany(OfRecording));

        IEnumerable<string> OfRecording(StudyEntry entry)
        {
            var folder = Path.Combine(options.Folder, entry.Name);
            return !Path.Exists(folder) ? []
                : File.Exists(folder) || inputs.Contains(RealPath.Key(folder)) ? [folder]
                : Among(folder, options.FilesOf(entry), RecordingResults.OwnFilesIn);
        }

        IEnumerable<string> Among(string folder, IReadOnlyList<string> wanted, Func<string, IReadOnlyList<string>> ownFilesIn)
        {
            // Another shard claims a file before it writes it, so the claims are read after the files are seen.
            var present = wanted.Where(name => File.Exists(Path.Combine(folder, name))).ToList();
            var own = ownFilesIn(folder);
            return present.Except(own).Concat(own.Where(name => inputs.Contains(RealPath.Key(Path.Combine(folder, name)))))
                .Select(name => Path.Combine(folder, name));
        }
    }
}
