using Footfall.Results.Output;

namespace Footfall.Studies.Storage;

/// <summary>Notices a file that changes while it is analysed, as one does that is still being copied or synchronised.</summary>
internal sealed class InputWatch(
    IReadOnlyList<string> paths, Func<string, CancellationToken, string> hashOf, CancellationToken cancellation)
{
    private readonly string[] stamps = [.. paths.Select(StampOf)];

    public IReadOnlyList<string> Hashes => field ??= [.. paths.Select(path => hashOf(path, cancellation))];

    /// <summary>The fault if a size or a time is not what it was, or null.</summary>
    public BadInputException? ChangeOfStamps() => FirstChange(i => StampOf(paths[i]) != stamps[i]);

    /// <summary>Also reads the files again, since some programs and network drives keep a file's size and time.</summary>
    public BadInputException? Change() => ChangeOfStamps() ?? FirstChange(i => ContentHash.Of(paths[i], cancellation) != Hashes[i]);

    private BadInputException? FirstChange(Func<int, bool> hasChanged) => Enumerable.Range(0, paths.Count).Where(hasChanged)
        .Select(i => new BadInputException(
            $"{paths[i]} changed while it was analysed. Wait until it has been copied or synchronised, and run the same command again."))
        .FirstOrDefault();

    private static string StampOf(string path)
    {
        try
        {
            if (Directory.Exists(path))
            {
                return string.Join('\0', ContentHash.FilesIn(path).Select(file => $"{file} {StampOf(file)}"));
            }

            var file = new FileInfo(RealPath.Of(path));
            return $"{file.Length} {file.LastWriteTimeUtc.Ticks}";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The analysis meets the same fault, and reports it.
            return "";
        }
    }
}
