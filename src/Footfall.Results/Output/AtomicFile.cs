using System.Text;

namespace Footfall.Results.Output;

/// <summary>Writes files that appear whole or not at all.</summary>
internal static class AtomicFile
{
    /// <summary>EFBIG.</summary>
    public const int FileTooLarge = 27;

    /// <summary>Writes beside the path and then renames. The folder is made if need be.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        // The name is fixed, so that the next run replaces what a killed one left.
        var folder = Path.GetDirectoryName(Path.GetFullPath(path))!;
        var partial = Path.Combine(folder, $".{Path.GetFileName(path)}.partial");
        Directory.CreateDirectory(folder);
        var stream = new FileStream(partial, FileMode.Create, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        try
        {
            using (stream)
            {
                write(stream);
            }

            Replace(partial, path);
        }
        catch (ArgumentOutOfRangeException error) when (error.Message.Contains("file length", StringComparison.Ordinal))
        {
            // This is how .NET reports a limit on the size of files, outside Windows.
            throw new IOException($"{path} is larger than the system allows", FileTooLarge);
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <summary>For a file that cannot be made again. It keeps its permissions, and is on the disk before the old one goes.</summary>
    public static void Rewrite(string path, byte[] bytes)
    {
        RequireFree(path, FileShare.ReadWrite);
        Write(path, stream =>
        {
            var file = (FileStream)stream;
            if (!OperatingSystem.IsWindows() && File.Exists(path))
            {
                File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(path));
            }

            file.Write(bytes);
            file.Flush(flushToDisk: true);
        });
    }

    /// <summary>UTF-8 without a byte-order mark, with line feeds.</summary>
    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream => WriteText(stream, write));

    public static void WriteText(Stream stream, Action<TextWriter> write)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 14, leaveOpen: true) { NewLine = "\n" };
        write(text);
    }

    /// <summary>Renames over an existing file. Virus scanners hold new files for a moment, so it tries for a while.</summary>
    public static void Replace(string from, string to) =>
        Patiently(Path.Exists(to) ? to : from, () => File.Move(from, to, overwrite: true));

    /// <summary>A scanner that holds a file inside a folder keeps the folder from moving, so this is as patient.</summary>
    public static void MoveFolder(string from, string to) => Patiently(from, () => Directory.Move(from, to));

    public static void DeleteFolder(string path) => Patiently(path, () => Directory.Delete(path, recursive: true));

    public static void Delete(string path) => Patiently(path, () => File.Delete(path));

    /// <summary>Throws <see cref="FileInUseException"/> if another program holds the file.</summary>
    public static void RequireFree(string path) => RequireFree(path, FileShare.None);

    private static void RequireFree(string path, FileShare share)
    {
        if (File.Exists(path))
        {
            Patiently(path, () => File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, share).Dispose());
        }
    }

    private static void Patiently(string path, Action attempt)
    {
        for (var triesLeft = OperatingSystem.IsWindows() ? 50 : 10; ; triesLeft--)
        {
            try
            {
                attempt();
                return;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && Path.Exists(path))
            {
                if (triesLeft == 0)
                {
                    throw new FileInUseException(path, error);
                }

                Thread.Sleep(100);
            }
        }
    }
}

/// <summary>A result file cannot be replaced, most often because Excel has it open.</summary>
internal sealed class FileInUseException(string path, Exception cause) : IOException(
    $"{path} cannot be replaced: it is open in another program, such as Excel, or is read-only. "
    + "Close it and run the same command again. Finished work is kept.",
    cause);
