using Footfall.Results.Output;

namespace Footfall.Results.Wording;

/// <summary>Puts an exception into words for the user.</summary>
internal static class Failure
{
    private const string TraceVariable = "FOOTFALL_TRACE";

    /// <summary>The exception itself, out of the wrapping that parallel work gives it.</summary>
    public static Exception Cause(Exception error) => error is AggregateException { InnerException: { } inner } ? Cause(inner) : error;

    public static string Describe(Exception error) => Cause(error) switch
    {
        var cause when Environment.GetEnvironmentVariable(TraceVariable) == "1" => cause.ToString(),
        var cause and (BadInputException or FileInUseException) => FlagWording.Of(cause.Message),
        IOException cause when IsDiskFull(cause) =>
            $"The disk is full: {Sentence(cause)} Make room and run the same command again. Finished work is kept.",
        var cause and (IOException or UnauthorizedAccessException) =>
            $"A file could not be read or written: {Sentence(cause)} Check the path, its permissions and the drive, then try again.",
        OutOfMemoryException => "There is not enough memory. Close other programs, or run fewer recordings at once with --jobs.",
        var cause => $"Footfall itself failed ({cause.GetType().Name}: {cause.Message}). "
            + $"Please report this, with what it prints when the environment variable {TraceVariable} is 1.",
    };

    private static string Sentence(Exception error) => error.Message.TrimEnd('.', ' ') + ".";

    // ENOSPC and EDQUOT on Linux and macOS; ERROR_HANDLE_DISK_FULL and ERROR_DISK_FULL on Windows.
    private static bool IsDiskFull(IOException error) =>
        OperatingSystem.IsWindows() ? (error.HResult & 0xFFFF) is 39 or 112 : error.HResult is AtomicFile.FileTooLarge or 28 or 69 or 122;
}
