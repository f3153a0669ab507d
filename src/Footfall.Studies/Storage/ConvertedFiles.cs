namespace Footfall.Studies.Storage;

/// <summary>
/// Tells what the command convert wrote from a user's own file, which may have the very same layout. A hidden file in the
/// folder lists their hashes.
/// </summary>
internal static class ConvertedFiles
{
    private const string ListName = ".footfall-converted";

    public static bool Holds(string path) =>
        File.Exists(ListBeside(path)) && File.ReadLines(ListBeside(path)).Contains(ContentHash.Of(path));

    public static void Add(string path)
    {
        try
        {
            File.AppendAllText(ListBeside(path), ContentHash.Of(path) + "\n");
            if (OperatingSystem.IsWindows())
            {
                File.SetAttributes(ListBeside(path), FileAttributes.Hidden);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Another conversion has the list. The samples are written, and replacing them will need --force.
        }
    }

    private static string ListBeside(string path) => Path.Combine(Path.GetDirectoryName(Path.GetFullPath(path))!, ListName);
}
