using System.Text.Json.Nodes;
using Footfall.Devices.Tables;

namespace Footfall.Cli.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    [Fact]
    public void One_file_gets_the_same_layout_as_many_and_a_table_on_the_terminal()
    {
        Walks.WriteIn(folder, 1);
        var result = Run("analyze w0.csv --site thigh --up-axis +x --forward-axis -y --out r").AssertStatus(0);

        Assert.Equal(
            ["dictionary.csv", "outcomes.csv", "report.html", "w0/bouts.csv", "w0/days.csv", "w0/events.csv", "w0/hours.csv",
                "w0/report.html", "w0/strides.csv", "w0/summary.json"],
            FolderContents.Of(folder["r"]).Keys.Where(name => !name.Contains(".footfall")).Order(StringComparer.Ordinal));
        Assert.Contains("Cadence", result.Output);
        Assert.Contains(Path.Combine("r", "w0", "report.html"), result.Output);
    }

    [Fact]
    public void The_terminal_says_why_speed_is_empty_and_names_the_table_of_states()
    {
        Walks.WriteIn(folder, 1);
        folder.Write("diary.csv", "state,start,end\noff,0,9\non,9,18\n");
        var output = Run("analyze w0.csv --site lower-back --states diary.csv --no-report --out r").AssertStatus(0).Output;

        Assert.Matches(@"No value for Speed.*--height-m", output);
        Assert.Contains(Path.Combine("r", "states.csv"), output);
        Assert.DoesNotContain("combined.csv", output);
    }

    [Theory]
    [InlineData("local", "2026-03-03")]
    [InlineData("utc", "2026-03-02")]
    public void A_Fitbit_export_falls_on_the_day_that_its_clock_gives(string clock, string date)
    {
        folder.Write("steps.json", """[{"dateTime": "03/03/26 02:00:00", "value": "40"}]""");
        Run($"analyze steps.json --out r --fitbit-times {clock} --time-zone America/New_York").AssertStatus(0);

        Assert.StartsWith(date, File.ReadLines(folder["r/steps/days.csv"]).Last());
    }

    [Fact]
    public void A_batch_with_a_bad_file_ends_with_status_1_and_names_it_even_when_quiet()
    {
        Walks.WriteIn(folder, 2);
        folder.Write("w1.csv", []);
        var result = Run("analyze manifest.csv --out r --quiet --no-report").AssertStatus(1);

        Assert.StartsWith("failed: w1: w1.csv is empty", result.Error);
        Assert.Empty(result.Output);
        Assert.Empty(Directory.GetFiles(folder["r"], "*.html", SearchOption.AllDirectories));
    }

    [Fact]
    public void The_printed_settings_change_nothing_for_any_method()
    {
        Walks.WriteIn(folder, 1);
        folder.Write("manifest.csv", "file,recording,site,method\nw0.csv,a,thigh,published\nw0.csv,b,wrist,published\n");
        folder.Write("all.json", Run("settings").AssertStatus(0).Output);
        Run("analyze manifest.csv --no-report --out plain").AssertStatus(0);
        Run("analyze manifest.csv --no-report --settings all.json --out set").AssertStatus(0);

        Assert.All(["a/summary.json", "b/summary.json"], name => Assert.Equal(
            File.ReadAllText(folder[$"plain/{name}"]), File.ReadAllText(folder[$"set/{name}"])));
    }

    [Fact]
    public void A_valid_day_preset_wins_over_a_settings_file()
    {
        Walks.WriteIn(folder, 1);
        folder.Write("s.json", """{"valid_days.min_wear_h": 12}""");
        Run("analyze manifest.csv --no-report --settings s.json --valid-days Keren2021 --out r").AssertStatus(0);

        Assert.Equal(10, (double)JsonNode.Parse(File.ReadAllText(folder["r/w0/summary.json"]))!["settings"]!["valid_days.min_wear_h"]!);
    }

    [Fact]
    public void A_converted_file_holds_what_the_device_s_did()
    {
        var expected = Sheet.Read(SharedData.Path("devices/expected.csv"));
        var row = expected.Rows.Single(row => row[0] == "axivity-cwa/ax6.cwa");
        var original = SharedData.Path($"devices/{row[0]}");
        Cli.Run("convert", original, "--out", folder["plain.csv.gz"]).AssertStatus(0);

        Assert.All([original, folder["plain.csv.gz"]], path =>
        {
            var found = JsonNode.Parse(Cli.Run("inspect", path, "--json").AssertStatus(0).Output)!;
            Assert.Equal(expected.Number(row, expected.Require("samples")), (double)found["samples"]!);
            Assert.Equal(double.Parse(row[expected.Require("mean_acc_g")].Split(' ')[2], null), (double)found["mean_acc_g"]![2]!, 1e-4);
            Assert.True((bool)found["has_gyro"]!);
            Assert.Empty(found["gaps"]!.AsArray());
        });
    }

    [Fact]
    public void Convert_replaces_its_own_file_and_a_stranger_s_only_by_force()
    {
        Walks.WriteIn(folder, 2);
        var strangers = File.ReadAllText(folder["w1.csv"]);
        Run("convert w0.csv --out w1.csv").AssertRefused("w1.csv", "--force");
        Assert.Equal(strangers, File.ReadAllText(folder["w1.csv"]));

        Run("convert w1.csv --out copy.csv").AssertStatus(0);
        Run("convert w0.csv --out copy.csv").AssertStatus(0);
        Run("convert w0.csv --out w1.csv --force").AssertStatus(0);
        Assert.Equal(File.ReadAllText(folder["copy.csv"]), File.ReadAllText(folder["w1.csv"]));
    }

    [Fact]
    public void The_merge_job_goes_to_the_cluster_that_took_the_array()
    {
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("Job scripts run on clusters.");
            return;
        }

        Walks.WriteIn(folder, 1);
        var sbatch = folder.Write("bin/sbatch", $"#!/bin/sh\necho \"$@\" >> '{folder["calls"]}'\necho '123;alpha'\n");
        File.SetUnixFileMode(sbatch, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        string[] words = [$"PATH={folder["bin"]}", Cli.Executable, "submit", "manifest.csv", "--out", "r"];
        Cli.Finish(Cli.StartProgram("env", words, folder.Root)).AssertStatus(0);

        Assert.Equal(
            ["--parsable array.sh", "--parsable --clusters=alpha --dependency=afterany:123 merge.sh"], File.ReadLines(folder["calls"]));
    }

    [Fact]
    public void The_demo_says_that_it_is_simulated_and_its_manifest_leads_on_to_compare()
    {
        var demo = Run("demo").AssertStatus(0);

        Assert.Contains("simulated", demo.Output);
        Assert.Contains(Path.Combine("footfall-demo", "report.html"), demo.Output);
        Assert.Contains("simulated", File.ReadAllText(folder["footfall-demo/report.html"]));
        Run("compare footfall-demo/subjects.csv --where test=walk --group cohort --outcomes stride_time_cv_pct --out groups")
            .AssertStatus(0);
    }

    [Fact]
    public void Outcomes_are_listed_by_site_and_word()
    {
        var listed = Run("outcomes stance --site thigh").AssertStatus(0).Output;

        Assert.Contains("stance_time_s", listed);
        Assert.DoesNotContain("speed_mps", listed);
    }

    [Fact]
    public void The_scripts_of_a_dry_run_give_the_results_of_analyze()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Job scripts run on clusters.");
        Walks.WriteIn(folder, 2);
        var scripts = Run("submit manifest.csv --out it's$r --no-report --up-axis -x --tasks 1 --dry-run")
            .AssertStatus(0).Output.Split("#!/bin/sh");
        Assert.False(Directory.Exists(folder["it's$r"]));
        Cli.Finish(Cli.StartProgram("sh", ["-c", "SLURM_ARRAY_TASK_ID=1" + scripts[1]])).AssertStatus(0);
        Cli.Finish(Cli.StartProgram("sh", ["-c", scripts[2]])).AssertStatus(0);

        Assert.Contains("2 already done", Run("analyze manifest.csv --out it's$r --no-report --up-axis -x").Error);
    }

    public void Dispose() => folder.Dispose();

    private CliResult Run(string line) => Cli.RunIn(folder.Root, line.Split(' '));
}
