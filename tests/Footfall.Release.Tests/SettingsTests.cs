using System.Text.Json.Nodes;

namespace Footfall.Release.Tests;

/// <summary>Settings are named after properties, so renaming a property would break users' files.</summary>
public class SettingsTests(AllReleases releases)
{
    [Theory, EachRelease]
    public void Every_setting_is_still_accepted_with_its_released_default(string version)
    {
        var release = releases[version];

        Assert.All(
            ["settings", "valid-day-settings"],
            name => SettingsUsedWith(release, release.Stored(release[name], "printed.json")));
    }

    [Theory, EachRelease]
    public void A_stored_summary_still_serves_as_a_settings_file(string version)
    {
        var release = releases[version];

        // Between them, these hold the settings of the default method, of a paper and of the clinic tests.
        Assert.All(["published", "tug"], recording =>
        {
            var used = SettingsUsedWith(release, release.Stored(release["study"], $"{recording}/summary.json"));

            // The stored study changed this one, in inputs/short-days.json.
            Assert.Equal(0.002, (double?)used["valid_days.min_wear_h"]);
        });
    }

    /// <summary>Fails if the file is refused.</summary>
    private static JsonNode SettingsUsedWith(RecordedRelease release, string path)
    {
        using var results = new TempFolder();
        release.Run("analyze", "inputs/small-manifest.csv", "--settings", path, "--no-report", "--out", results.Root).AssertStatus(0);
        return JsonNode.Parse(File.ReadAllText(results["walk1/summary.json"]))!["settings"]!;
    }
}
