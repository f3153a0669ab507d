using System.Collections.Concurrent;
using Footfall.App.Folders;

namespace Footfall.App.Work;

/// <summary>The studies that the user has opened since the app started.</summary>
internal sealed class OpenStudies
{
    private readonly ConcurrentDictionary<string, OpenStudy> byId = new();

    public OpenStudy this[string id] =>
        byId.GetValueOrDefault(id) ?? throw new BadInputException("This study is not open. Choose it again on the first page.");

    public static string RequireFolder(string path)
    {
        var typed = path.Trim().Trim('"');
        return Directory.Exists(typed)
            ? Path.TrimEndingDirectorySeparator(Path.GetFullPath(typed))
            : throw new BadInputException($"There is no folder \"{typed}\". Check the path, and that its drive is connected.");
    }

    public OpenStudy Open(string path)
    {
        var folder = RequireFolder(path);
        var study = byId.GetOrAdd(
            OpenStudy.IdOf(folder), _ => new(UserFiles.Recent().FirstOrDefault(recent => recent.Folder == folder) ?? new(folder, [])));
        UserFiles.Remember(study.Place);
        return study;
    }

    public Task StopAllAsync() => Task.WhenAll(byId.Values.Select(study => study.Worker.StopAsync()));
}
