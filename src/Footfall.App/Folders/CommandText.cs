using Footfall.Studies.Slurm;

namespace Footfall.App.Folders;

/// <summary>A step as the commands that a user could type instead, quoted for this system's shell.</summary>
internal static class CommandText
{
    public static string Of(StudyLayout layout, params IEnumerable<string> words) =>
        $"cd {Quoted(layout.Folder)}\nfootfall {string.Join(' ', words.Select(Quoted))}";

    // On Windows the shell is PowerShell, whose single quotes keep every character as it is.
    private static string Quoted(string word)
    {
        var forPosix = JobScripts.Quoted(word);
        return !OperatingSystem.IsWindows() || forPosix == word ? forPosix : $"'{word.Replace("'", "''", StringComparison.Ordinal)}'";
    }
}
