using Footfall.Results.Layout;

namespace Footfall.Studies.Storage;

/// <summary>A hidden file among a recording's results. It says what they were made from, and which files are Footfall's.</summary>
/// <param name="Recipe">The hash of the program, the options and the settings.</param>
/// <param name="Inputs">The hashes of the files that were read.</param>
/// <param name="Files">The hash of each file that was written.</param>
internal sealed record Receipt(string Recipe, string Inputs, IReadOnlyList<(string Name, string Hash)> Files)
{
    public const string FileName = ".footfall-receipt";

    private const string PagesWord = "pages ";

    private static readonly string Heading = $"footfall receipt {Tool.FormatVersion}";

    /// <summary>Names the build that drew the page, if there is one.</summary>
    public string Pages { get; init; } = "";

    /// <summary>Null when there is none that this release can read.</summary>
    public static Receipt? In(string folder)
    {
        var path = Path.Combine(folder, FileName);
        if (!File.Exists(path) || File.ReadAllLines(path) is not [var heading, var recipe, var inputs, .. var files] || heading != Heading)
        {
            return null;
        }

        var known = ResultNames.OfRecording(withStates: true, withPage: true, withWorkbooks: true);
        var listed = files.Select(line => line.Split(' ')).Where(words => known.Contains(words[0]));
        var pages = Array.Find(files, line => line.StartsWith(PagesWord, StringComparison.Ordinal))?[PagesWord.Length..];
        return new(recipe, inputs, [.. listed.Select(words => (words[0], words[^1]))]) { Pages = pages ?? "" };
    }

    public void WriteIn(string folder) => File.WriteAllText(
        Path.Combine(folder, FileName),
        string.Join('\n', [Heading, Recipe, Inputs, PagesWord + Pages, .. Files.Select(file => $"{file.Name} {file.Hash}"), ""]));

    public bool Lists(string name) => Files.Any(file => file.Name == name);

    /// <summary>Whether every file is still as it was written. This also finds what a power cut left unwritten.</summary>
    public bool IsHonouredIn(string folder) =>
        Files.All(file => Path.Combine(folder, file.Name) is var path && File.Exists(path) && ContentHash.Of(path) == file.Hash);
}
