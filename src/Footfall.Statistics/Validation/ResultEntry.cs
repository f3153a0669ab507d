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

    public StoredRecording Read() =>
        HasResults ? StoredRecording.Read(Location) : StoredRecording.Nothing with { Site = Site, Side = Side };

    private static List<ResultEntry> OfStudy(string outcomes, ValidateOptions options)
    {
        var table = StudyTable.LoadWithRepeats(new(outcomes) { Where = options.Where }, "recording");
        var (names, by) = (table.Require("recording").Written, options.By is null ? null : table.Require(options.By));
        var (sites, sides) = (table.Find("site"), table.Find("side"));
        return
        [
            .. table.Rows.Select(row => new ResultEntry(names[row], Path.Combine(Path.GetDirectoryName(outcomes) ?? "", names[row]))
            {
                Subject = table.Subject?.Labels[row],
                Subgroup = by?.Labels[row],
                Site = SiteNames.TryParse(sites?.Labels[row])?.Site,
                Side = SiteNames.TryParseSide(sides?.Labels[row]),
            }),
        ];
    }
}
