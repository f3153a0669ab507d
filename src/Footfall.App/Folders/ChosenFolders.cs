using Footfall.Results.Output;

namespace Footfall.App.Folders;

/// <summary>The folders that the user chose for a study. The app reads, writes and serves nothing outside them.</summary>
internal sealed class ChosenFolders(IEnumerable<string> folders)
{
    private readonly string[] roots = [.. folders.Select(KeyOf)];

    /// <summary>Whether the path lies in one of them once its links and ".." have been followed.</summary>
    public bool Hold(string path)
    {
        var key = KeyOf(path);
        return Array.Exists(roots, root => key.StartsWith(root, StringComparison.Ordinal));
    }

    /// <summary>A recording may be a folder, and any file in it a link.</summary>
    public bool HoldAllOf(string path) => Hold(path) && (!Directory.Exists(path) || Directory.EnumerateFileSystemEntries(path).All(Hold));

    public string Require(string path) => Hold(path) ? path : throw Outside(path);

    public static BadInputException Outside(string path) => new(
        $"{path} is, or leads to, a place outside the folders that you chose. Move it into the study's folder, "
        + "or allow the study that folder.");

    // With the separator, "study-2" is not taken to lie in "study".
    private static string KeyOf(string path) => RealPath.Key(path).TrimEnd(Path.DirectorySeparatorChar) + Path.DirectorySeparatorChar;
}
