namespace Footfall.Results.Output;

/// <summary>Tells whether two paths lead to one file, so that an output is never written over an input.</summary>
internal static class RealPath
{
    /// <summary>The full path with its links followed.</summary>
    public static string Of(string path) => Resolved(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)), hopsLeft: 40);

    /// <summary>The real path, in one case where the system ignores case.</summary>
    public static string Key(string path) => OperatingSystem.IsLinux() ? Of(path) : Accents.Join(Of(path)).ToUpperInvariant();

    /// <summary>The last part of a path, also of "walk/" or ".".</summary>
    public static string NameOf(string path) => Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));

    private static string Resolved(string path, int hopsLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = Resolved(parent, hopsLeft);
        var name = Path.GetFileName(path);
        if (name is "" or "." or "..")
        {
            // A ".." in a link's target counts from where the links before it lead.
            return name == ".." ? Path.GetDirectoryName(folder) ?? folder : folder;
        }

        var here = Path.Combine(folder, name);
        return hopsLeft > 0 && Path.Exists(here) && new FileInfo(here).LinkTarget is { } target
            ? Resolved(Path.Combine(folder, target), hopsLeft - 1)
            : here;
    }
}
