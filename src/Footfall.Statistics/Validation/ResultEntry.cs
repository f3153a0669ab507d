using Footfall.Devices;
using Footfall.Recordings;
using Footfall.Results.Layout;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Validation;

/// <summary>A recording whose results are to be validated, and what its study says about it.</summary>
/// <param name="Name">The recording's.</param>
/// <param name="Location">Its folder, or a table of its events.</param>
internal sealed record ResultEntry(string Name, string Location)
{
    public string? Subject { get; init; }

    public string? Subgroup { get; init; }

    public Site? Site { get; init; }

    public Side? Side { get; init; }

    /// <summary>As its study's table names them.</summary>
    public IReadOnlyCollection<string> DoubtedOutcomes { get; init; } = [];

    public bool HasResults => File.Exists(Location) || StoredRecording.IsIn(Location);

    public static IReadOnlyList<ResultEntry> AllOf(ValidateOptions options)
    {
        var path = Path.TrimEndingDirectorySeparator(options.ResultsPath);
        var outcomes = Path.GetFileName(path) == ResultNames.Outcomes ? path : Path.Combine(path, ResultNames.Outcomes);
        if (File.Exists(outcomes))
        {
            return OfStudy(outcomes, options);
        }

        var isFolder = FileProbe.Of(path).IsFolder;
        if (options.By is not null || options.Where.Count > 0)
        {
            throw new BadInputException(
                $"--by and --where need a study's results, but {path} holds no {ResultNames.Outcomes}. Give the folder above it.");
        }

        if (!isFolder && Path.GetFileName(path) != StoredRecording.EventsFile)
        {
            return [new(Path.GetFileNameWithoutExtension(path), path)];
        }

        var folder = isFolder ? Path.GetFullPath(path) : Path.GetDirectoryName(Path.GetFullPath(path))!;
        string[] folders = StoredRecording.IsIn(folder) ? [folder] : [.. Directory.GetDirectories(folder).Where(StoredRecording.IsIn)];
        return folders.Length > 0
            ? [.. folders.Order(StringComparer.Ordinal).Select(each => new ResultEntry(Path.GetFileName(each), each))]
            : throw new BadInputException(
                $"{path} holds no results. Give the folder that \"footfall analyze\" wrote, or one recording's folder in it.");
    }

    /// <summary>Whether these are the demo's results, or those of one of its recordings.</summary>
    public static bool AreSimulated(IReadOnlyList<ResultEntry> entries)
    {
        var outcomes = Path.Combine(Path.GetDirectoryName(Path.GetFullPath(entries[0].Location)) ?? "", ResultNames.Outcomes);
        return File.Exists(outcomes) && StudyTable.Read(outcomes, null, [], "recording").IsSimulated;
    }

    public SummaryFile? ReadSummary()
    {
        var path = Path.Combine(Location, ResultNames.Summary);
        return File.Exists(path) ? SummaryFile.Read(path) : null;
    }

    public StoredRecording Read(MethodScope ifFailed) =>
        HasResults ? StoredRecording.Read(Location) : StoredRecording.Nothing with { Site = Site, Side = Side, Scope = ifFailed };

    private static List<ResultEntry> OfStudy(string outcomes, ValidateOptions options)
    {
        var table = StudyTable.LoadWithRepeats(new(outcomes) { Where = options.Where }, "recording");
        var (names, doubts) = (table.Require("recording").Written, table.Find(DoubtedValues.NamesColumn));
        var by = options.By is null ? null : GroupColumn.Of(table, options.By, "--by").Groups;
        var (sites, sides) = (table.Find("site"), table.Find("side"));
        return
        [
            .. table.Rows.Select(row => new ResultEntry(names[row], Path.Combine(Path.GetDirectoryName(outcomes) ?? "", names[row]))
            {
                Subject = table.SubjectName == "recording" ? null : table.Subject?.Labels[row],
                Subgroup = by?.Labels[row],
                DoubtedOutcomes = doubts?.Labels[row]?.Split(' ') ?? [],
                Site = SiteNames.TryParse(sites?.Labels[row])?.Site,
                Side = SiteNames.TryParseSide(sides?.Labels[row]),
            }),
        ];
    }
}
