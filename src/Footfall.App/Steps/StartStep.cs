using Footfall.App.Folders;
using Footfall.App.Work;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Studies.Manifests;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Footfall.App.Steps;

internal sealed record FolderChoice(string Folder);

/// <summary>The first page: choosing a folder, a study from before, or the demo.</summary>
internal sealed class StartStep(OpenStudies studies, OpenStudy? given)
{
    private const int MaxRecentShown = 8;
    private const int MaxFilesNamed = 8;

    private readonly Lock simulating = new();

    public void Map(IEndpointRouteBuilder api)
    {
        api.MapGet("/start", Welcome);
        api.MapGet("/folders", (string? path) => List(OpenStudies.RequireFolder(path ?? UserFiles.Documents)));
        api.MapPost("/open", (FolderChoice choice) => Describe(studies.Open(choice.Folder)));
        api.MapPost("/demo", () => Describe(OpenDemo()));
        api.MapGet("/studies/{id}", (string id) => Describe(studies[id]));
    }

    private static string DemoFolder => Path.Combine(UserFiles.Documents, "footfall-demo");

    private static object Describe(OpenStudy study)
    {
        var layout = study.Layout;
        return new { study.Id, study.Name, layout.Folder, layout.IsDemo, NextStep = NextStep(study, layout) };
    }

    private static string NextStep(OpenStudy study, StudyLayout layout)
    {
        try
        {
            var isFinished = !study.Worker.Status.IsRunning && File.Exists(Path.Combine(layout.Results, ResultNames.Outcomes));
            return layout.Manifest is null || !Directory.Exists(layout.Results) ? "files" : isFinished ? "review" : "run";
        }
        catch (BadInputException)
        {
            // The step meets the same fault, and can offer its remedy.
            return "files";
        }
    }

    /// <summary>Names only, so that the user can find the folder. No file is opened.</summary>
    private static object List(string folder)
    {
        var shown = new DirectoryInfo(folder).EnumerateFileSystemInfos("*", new EnumerationOptions())
            .OrderBy(item => item.Name, StringComparer.OrdinalIgnoreCase).ToList();
        var files = shown.OfType<FileInfo>().Select(file => file.Name).ToList();
        var parent = Path.GetDirectoryName(folder);
        var drives = parent is null && OperatingSystem.IsWindows() ? Directory.GetLogicalDrives() : [];
        var below = drives.Select(drive => new { Name = drive, Path = drive })
            .Concat(shown.OfType<DirectoryInfo>().Select(item => new { item.Name, Path = item.FullName }));
        return new { Path = folder, Parent = parent, Folders = below, FileCount = files.Count, Files = files.Take(MaxFilesNamed) };
    }

    private object Welcome() => new
    {
        Tool.Version,
        Given = given?.Id,
        DemoFolder,
        Recent = UserFiles.Recent().Where(recent => Directory.Exists(recent.Folder)).Take(MaxRecentShown)
            .Select(recent => new { Name = RealPath.NameOf(recent.Folder), recent.Folder }),
    };

    private OpenStudy OpenDemo()
    {
        lock (simulating)
        {
            if (!StudyLayout.HoldsDemo(DemoFolder))
            {
                DemoFiles.Write(DemoFolder);
            }
        }

        var study = studies.Open(DemoFolder);
        study.Worker.Run();
        return study;
    }
}
