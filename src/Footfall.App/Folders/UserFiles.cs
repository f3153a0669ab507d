using System.Text.Json;
using Footfall.Results.Output;

namespace Footfall.App.Folders;

/// <summary>A study that was opened before, with the other folders that the user allowed it.</summary>
internal sealed record RecentStudy(string Folder, IReadOnlyList<string> AlsoAllowed);

/// <summary>
/// What the app keeps for a user: paths, and no data. It is kept outside the studies, so that a study that comes from
/// someone else cannot allow itself other folders.
/// </summary>
internal static class UserFiles
{
    private const string HomeVariable = "FOOTFALL_HOME";
    private const int MaxRecent = 50;

    private static readonly string? Home = Environment.GetEnvironmentVariable(HomeVariable);
    private static readonly JsonSerializerOptions Strict =
        new() { RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true };
    private static readonly Lock Gate = new();

    public static string Documents { get; } = Home
        ?? new[] { Environment.SpecialFolder.MyDocuments, Environment.SpecialFolder.UserProfile }
            .Select(Environment.GetFolderPath).FirstOrDefault(Directory.Exists, Environment.CurrentDirectory);

    private static string Folder { get; } = Home is not null
        ? Path.Combine(Home, ".footfall-app")
        : Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
            "footfall");

    private static string RecentPath => Path.Combine(Folder, "recent.json");

    /// <summary>A file in a folder that only this user can read.</summary>
    public static string Private(string name)
    {
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(Folder)
            : Directory.CreateDirectory(Folder, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        return Path.Combine(Folder, name);
    }

    /// <summary>The latest first.</summary>
    public static IReadOnlyList<RecentStudy> Recent()
    {
        try
        {
            return JsonSerializer.Deserialize<List<RecentStudy>>(File.ReadAllBytes(RecentPath), Strict) ?? [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return [];
        }
    }

    public static void Remember(RecentStudy study)
    {
        lock (Gate)
        {
            var all = Recent().Where(other => other.Folder != study.Folder).Prepend(study).Take(MaxRecent).ToList();
            try
            {
                AtomicFile.Write(Private(Path.GetFileName(RecentPath)), stream => JsonSerializer.Serialize(stream, all));
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The list is a convenience. A study must open without it.
            }
        }
    }
}
