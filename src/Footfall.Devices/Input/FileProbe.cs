namespace Footfall.Devices;

/// <summary>A file or folder with its first bytes, from which its format is told.</summary>
internal sealed record FileProbe(string Path, long Length, byte[] Head)
{
    private const int HeadBytes = 64 * 1024;

    public string Name => System.IO.Path.GetFileName(System.IO.Path.TrimEndingDirectorySeparator(Path));

    public bool IsFolder { get; private init; }

    public static FileProbe Of(string path)
    {
        if (Directory.Exists(path))
        {
            return new(path, 0, []) { IsFolder = true };
        }

        using var stream = OpenRead(path);
        var head = new byte[Math.Min(HeadBytes, stream.Length)];
        stream.ReadExactly(head);
        return head.Length > 0
            ? new(path, stream.Length, head)
            : throw new BadInputException($"{path} is empty. Download or export it again.");
    }

    /// <summary>An unbuffered stream that leaves the file free for other programs.</summary>
    public FileStream OpenRead() => OpenRead(Path);

    private static FileStream OpenRead(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, 0, FileOptions.SequentialScan);
        }
        catch (IOException error) when (error is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new BadInputException($"{path} does not exist. Check the name and the folder.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BadInputException(
                $"{path} cannot be opened: {error.Message} Close it in other programs and check its permissions.", error);
        }
    }
}
