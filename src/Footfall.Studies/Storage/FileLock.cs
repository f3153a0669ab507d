namespace Footfall.Studies.Storage;

/// <summary>Locks between processes. The system releases them when a process dies, so none can be left behind.</summary>
internal static class FileLock
{
    /// <summary>Null if another process is in the way. Shared locks admit each other.</summary>
    public static IDisposable? TryTake(string path, bool isShared) => isShared
        ? TryOpen(path, FileAccess.Read, FileShare.Read, FileOptions.None)
        : TryOpen(path, FileAccess.ReadWrite, FileShare.None, FileOptions.None);

    public static IDisposable WaitFor(string path, CancellationToken cancellation)
    {
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            if (TryOpen(path, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose) is { } held)
            {
                return held;
            }

            Thread.Sleep(100);
        }
    }

    private static IDisposable? TryOpen(string path, FileAccess access, FileShare share, FileOptions options)
    {
        try
        {
            return File.OpenHandle(path, FileMode.OpenOrCreate, access, share, options);
        }
        catch (IOException error) when (IsHeld(error))
        {
            return null;
        }
    }

    // ERROR_SHARING_VIOLATION on Windows; EWOULDBLOCK on macOS and on Linux.
    private static bool IsHeld(IOException error) =>
        OperatingSystem.IsWindows() ? (error.HResult & 0xFFFF) == 32 : error.HResult == (OperatingSystem.IsMacOS() ? 35 : 11);
}
