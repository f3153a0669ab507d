namespace Footfall.Studies.Storage;

/// <summary>Locks between processes. The system releases them when a process dies, so none can be left behind.</summary>
internal static class FileLock
{
    private const int PauseMs = 20;

    /// <summary>A denial that lasts five seconds is a matter of permissions.</summary>
    private const int MaxDenials = 5000 / PauseMs;

    /// <summary>Null if another process is in the way. Shared locks admit each other.</summary>
    public static IDisposable? TryTake(string path, bool isShared) => isShared
        ? TryOpen(path, FileAccess.Read, FileShare.Read, FileOptions.None)
        : TryOpen(path, FileAccess.ReadWrite, FileShare.None, FileOptions.None);

    public static IDisposable WaitFor(string path, CancellationToken cancellation)
    {
        for (var denials = 0; ;)
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                if (TryOpen(path, FileAccess.ReadWrite, FileShare.None, FileOptions.DeleteOnClose) is { } held)
                {
                    return held;
                }

                denials = 0;
            }
            catch (Exception error) when (IsBeingDeleted(error) && denials < MaxDenials)
            {
                denials++;
            }

            Thread.Sleep(PauseMs);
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

    // While the last holder's file is going, Windows denies access to it, or reports ERROR_DELETE_PENDING.
    private static bool IsBeingDeleted(Exception error) =>
        OperatingSystem.IsWindows() && (error is UnauthorizedAccessException || (error is IOException && (error.HResult & 0xFFFF) == 303));

    // ERROR_SHARING_VIOLATION or ERROR_LOCK_VIOLATION on Windows; EWOULDBLOCK on macOS and on Linux.
    private static bool IsHeld(IOException error) =>
        OperatingSystem.IsWindows() ? (error.HResult & 0xFFFF) is 32 or 33 : error.HResult == (OperatingSystem.IsMacOS() ? 35 : 11);
}
