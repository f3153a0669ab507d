namespace Footfall.Devices;

/// <summary>A file or folder with its first bytes, from which its format is told. Of a packed file, they are its content's.</summary>
internal sealed record FileProbe(string Path, long Length, byte[] Head)
{
    public const int HeadBytes = 64 * 1024;

    public string Name => System.IO.Path.GetFileName(System.IO.Path.TrimEndingDirectorySeparator(Path));

    public bool IsFolder { get; private init; }

    /// <summary>The gzip or zip that this is the content of. The length may then be an estimate.</summary>
    public FileProbe? Packed { get; init; }

    /// <summary>Its path in the zip.</summary>
    public string? Member { get; init; }

    /// <summary>Opens the content of a packed file.</summary>
    public Func<Stream>? Content { get; init; }

    /// <summary>This folder, or the one that the file lies in.</summary>
    public string Folder => IsFolder ? Path : System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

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
            ? Packing.Unwrapped(new(path, stream.Length, head))
            : throw new BadInputException($"{path} is empty. Download or export it again.");
    }

    /// <summary>An unbuffered stream that leaves the file free for other programs.</summary>
    public Stream OpenRead() => Content?.Invoke() ?? OpenRead(Path);

    /// <summary>All the bytes, if they are within the limit for what is held in memory.</summary>
    public ArraySegment<byte> ReadWhole(string remedy)
    {
        using var stream = OpenRead();
        using var memory = new MemoryStream();
        var buffer = new byte[HeadBytes];
        for (int count; (count = stream.Read(buffer)) > 0; memory.Write(buffer, 0, count))
        {
            if (Math.Max(memory.Length + count, Packed is null ? Length : 0) > Limits.MaxWholeBytes)
            {
                throw new BadInputException($"{Name} is larger than {Limits.MaxWholeBytes >> 20} MB. {remedy}");
            }
        }

        return new(memory.GetBuffer(), 0, (int)memory.Length);
    }

    /// <summary>The file of this name, in any case, in a folder. Null if there is none, or if it is empty.</summary>
    public static string? Find(string folder, string name) => !Directory.Exists(folder)
        ? null
        : Directory.EnumerateFiles(folder, name, new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive })
            .Order(StringComparer.Ordinal).FirstOrDefault(path => new FileInfo(path).Length > 0);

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
