using Footfall.Results.Layout;
using Footfall.Studies.Manifests;
using Footfall.Studies.Storage;

namespace Footfall.App.Folders;

/// <summary>Where a study's files are. They are looked for at each request, since commands may have made them meanwhile.</summary>
internal sealed class StudyLayout(string folder, ChosenFolders chosen)
{
    public const string ManifestName = "manifest.csv";

    private const int MaxTablesTried = 40;

    private static readonly string[] TableExtensions = [".csv", ".xlsx", ".xls", ".tsv"];

    public string Folder => folder;

    public ChosenFolders Chosen => chosen;

    public string Corrections => chosen.Require(Path.Combine(folder, "corrections.csv"));

    public string Settings => chosen.Require(Path.Combine(folder, "settings.json"));

    public string Statistics => chosen.Require(Path.Combine(folder, "statistics"));

    public bool IsDemo => HoldsDemo(folder);

    /// <summary>"results", unless a command has put them in the study's folder itself or in another just below it.</summary>
    public string Results => field ??= chosen.Require(IsDemo ? folder : FindResults());

    /// <summary>Whether a command was asked for workbooks. A run without them would remove them.</summary>
    public bool HasWorkbooks => StudyFolder.OwnFilesIn(Results).Contains("outcomes.xlsx");

    /// <summary>Null before the grid has been saved.</summary>
    public string? Manifest
    {
        get
        {
            var found = IsDemo ? Path.Combine(folder, DemoFiles.FolderName, ManifestName) : ManifestIn(folder);
            return found is null ? null : chosen.Require(found);
        }
    }

    /// <summary>A manifest under another name, or a workbook, is the user's own: the grid is saved beside it.</summary>
    public string ManifestToWrite => chosen.Require(Path.Combine(ManifestFolder, ManifestName));

    public string ManifestFolder => field ??= Path.GetDirectoryName(Manifest) ?? folder;

    /// <summary>Where a file is that the manifest names.</summary>
    public string Locate(string file) => Path.Combine(ManifestFolder, file.Replace('\0', ' ').Replace('\\', '/'));

    /// <summary>The note that stands in for the days at home is the last file that the demo writes.</summary>
    public static bool HoldsDemo(string folder)
    {
        var simulated = Path.Combine(folder, DemoFiles.FolderName);
        return File.Exists(Path.Combine(simulated, ManifestName)) && Directory.EnumerateFiles(simulated, "sim*-home.txt").Any();
    }

    public string ResultOf(string recording, string name) => chosen.Require(Path.Combine(Results, recording, name));

    /// <summary>The path as the page and the commands show it.</summary>
    public string Relative(string path) => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    private static bool HoldsResults(string path) =>
        File.Exists(Path.Combine(path, StudyFolder.HiddenName, "run.lock"))
        || (File.Exists(Path.Combine(path, ResultNames.Dictionary)) && File.Exists(Path.Combine(path, ResultNames.Outcomes)));

    private string FindResults()
    {
        var usual = Path.Combine(folder, "results");
        var below = Directory.EnumerateDirectories(folder).Order(StringComparer.Ordinal).Where(chosen.Hold);
        return new[] { usual, folder }.Concat(below).FirstOrDefault(HoldsResults, usual);
    }

    private string? ManifestIn(string parent)
    {
        var usual = Path.Combine(parent, ManifestName);
        if (File.Exists(usual))
        {
            return usual;
        }

        // Recordings are tables too, and far larger than a manifest. outcomes.csv has a manifest's columns.
        var written = StudyFolder.OwnFilesIn(parent);
        return new DirectoryInfo(parent).EnumerateFiles()
            .Where(file => TableExtensions.Contains(file.Extension, StringComparer.OrdinalIgnoreCase))
            .Where(file => file.Name[0] is not ('.' or '~') && !written.Contains(file.Name))
            .OrderBy(file => file.Length).Take(MaxTablesTried)
            .Select(file => file.FullName)
            .FirstOrDefault(path => chosen.Hold(path) && Studies.Manifests.Manifest.Recognises(path));
    }
}
