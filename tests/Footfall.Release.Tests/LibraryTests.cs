namespace Footfall.Release.Tests;

public class LibraryTests(AllReleases releases)
{
    [Theory, EachRelease]
    public void Every_public_type_and_member_is_still_there_with_its_signature(string version)
    {
        var released = File.ReadAllLines(Path.Combine(releases[version].Folder, "api.txt"));

        Assert.NotEmpty(released);
        Promise.AssertKept(released.Except(PublicApi.In(AppContext.BaseDirectory)));
    }
}
