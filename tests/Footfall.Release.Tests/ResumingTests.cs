namespace Footfall.Release.Tests;

/// <summary>Analysing again into a folder that a release wrote must leave what a fresh run leaves, and the user's own files.</summary>
public class ResumingTests(AllReleases releases)
{
    private static readonly string[] OwnFiles = ["notes.txt", "walk1/notes.csv"];

    [Theory, EachRelease]
    public void A_stored_study_is_brought_up_to_date(string version) => AssertResumes(releases[version], withHiddenFiles: true);

    [Theory, EachRelease]
    public void A_stored_study_that_was_copied_without_its_hidden_files_is_brought_up_to_date(string version) =>
        AssertResumes(releases[version], withHiddenFiles: false);

    [Theory, EachRelease]
    public void Stored_pages_and_workbooks_go_when_they_are_no_longer_asked_for(string version)
    {
        var release = releases[version];
        using var resumed = CopyOf(release.Stored(release["small-study"]), withHiddenFiles: true);
        using var fresh = new TempFolder();
        Assert.NotEmpty(RecordedRelease.VisibleFiles(resumed.Root, "*.xlsx"));

        foreach (var folder in new[] { resumed, fresh })
        {
            release.Run("analyze", "inputs/small-manifest.csv", "--no-report", "--out", folder.Root).AssertStatus(0);
        }

        AssertSameButForOwnFiles(fresh.Root, resumed);
    }

    private static void AssertResumes(RecordedRelease release, bool withHiddenFiles)
    {
        var study = release["study"];
        using var resumed = CopyOf(release.Stored(study), withHiddenFiles);

        release.Run(study.WritingTo(resumed.Root)).AssertStatus(study.Status);

        AssertSameButForOwnFiles(release.Today(study), resumed);
    }

    private static TempFolder CopyOf(string stored, bool withHiddenFiles)
    {
        var copy = new TempFolder();
        foreach (var file in withHiddenFiles ? FolderContents.Of(stored).Keys : RecordedRelease.VisibleFiles(stored))
        {
            copy.Write(file, File.ReadAllBytes(Path.Combine(stored, file)));
        }

        Array.ForEach(OwnFiles, file => copy.Write(file, "mine"));
        return copy;
    }

    private static void AssertSameButForOwnFiles(string fresh, TempFolder resumed)
    {
        var (expected, actual) = (FolderContents.Of(fresh), FolderContents.Of(resumed.Root));
        Array.ForEach(OwnFiles, file => expected[file] = "mine");
        List<string> wanted = [.. RecordedRelease.VisibleFiles(fresh), .. OwnFiles];

        Promise.AssertKept(
        [
            .. RecordedRelease.VisibleFiles(resumed.Root).Except(wanted).Select(file => $"{file} was left behind"),
            .. wanted.Where(file => actual.GetValueOrDefault(file) != expected[file]).Select(file => $"{file} is lost or stale"),
        ]);
    }
}
