using Footfall.Results.Layout;
using Footfall.Studies.Batches;
using Footfall.Studies.Results;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Tests.Batches;

public sealed class BatchTests : IDisposable
{
    private static readonly Dictionary<string, string> OtherSettings = new() { ["lozano2024.walking.min_bout_s"] = "5" };

    private readonly SmallStudy study = new();

    [Fact]
    public void Resuming_redoes_the_pages_that_another_build_drew()
    {
        using var study = new SmallStudy("file,site\na.csv,thigh\n");
        int DoneBefore(string build) => study.Run(change: options => options with
        {
            Pages = new((page, _, _, _) => page.Write(build), (_, _) => { }) { Build = build },
        }).AlreadyDone;

        Assert.Equal([0, 1, 0], [DoneBefore("old"), DoneBefore("old"), DoneBefore("new")]);
        Assert.Equal("new", File.ReadAllText(study["out/a/report.html"]));
        Assert.Equal(1, study.Run().AlreadyDone);
    }

    [Fact]
    public void A_bad_file_gets_its_row_and_the_rest_are_done()
    {
        study.Write("b.csv", []);
        File.Delete(study["c.csv"]);
        study.Run();
        var rows = study.Rows("out/outcomes.csv");

        Assert.Equal(["ok", "failed", "failed"], rows.Select(row => row["status"]));
        Assert.StartsWith("b.csv is empty", rows[1]["message"]);
        Assert.StartsWith("c.csv does not exist", rows[2]["message"]);
        Assert.Equal("", rows[1]["steps"]);
        Assert.False(Directory.Exists(study["out/b"]));
    }

    [Fact]
    public void A_fault_of_Footfall_fails_one_recording_and_says_so()
    {
        var pages = new PageWriters((_, name, _, _) => _ = name == "b" ? throw new InvalidCastException() : 0, (_, _) => { });
        var rows = study.Run(change: options => options with { Pages = pages }).Rows;

        Assert.Equal([RecordingStatus.Ok, RecordingStatus.Failed, RecordingStatus.Ok], rows.Select(row => row.Status));
        Assert.Contains("Footfall itself failed (InvalidCastException", rows[1].Message);
    }

    [Fact]
    public void The_bytes_depend_neither_on_the_place_nor_on_the_jobs()
    {
        using var elsewhere = new SmallStudy();
        study.Run(change: options => options with { Jobs = 1, WithWorkbooks = true });
        elsewhere.Run("other", options => options with { Jobs = 3, WithWorkbooks = true });

        Assert.Equal(study.Files(), elsewhere.Files("other"));
    }

    [Theory]
    [InlineData("nothing", 3)]
    [InlineData("input", 2)]
    [InlineData("option", 2)]
    [InlineData("clinical score", 3)]
    [InlineData("version", 2)]
    [InlineData("cut result", 2)]
    [InlineData("lost result", 2)]
    [InlineData("hidden files", 0)]
    [InlineData("settings", 0)]
    public void A_second_run_redoes_what_changed_and_ends_as_a_first_would(string change, int alreadyDone)
    {
        study.Run(change: options => change == "settings" ? options with { Settings = OtherSettings } : options);
        Action? make = change switch
        {
            "input" => () => study.Write("a.csv", SmallStudy.Walk(7)),
            "option" => () => study.Write("manifest.csv", "file,subject,site\na.csv,p1,shank\nb.csv,p1,thigh\nc.csv,p2,thigh\n"),
            "clinical score" => () => study.Write("manifest.csv", "file,site,tms\na.csv,thigh,4\nb.csv,thigh,5\nc.csv,thigh,6\n"),
            "version" =>
                () => study.Write("out/a/summary.json", File.ReadAllText(study["out/a/summary.json"]).Replace(Tool.Version, "0.0.1")),
            "cut result" => () => study.Write("out/a/events.csv", "kind,start_s"),
            "lost result" => () => File.Delete(study["out/a/days.csv"]),
            "hidden files" => () =>
                study.Files().Keys.Where(name => name.Contains(".footfall")).ToList().ForEach(name => File.Delete(study[$"out/{name}"])),
            _ => null,
        };
        make?.Invoke();

        Assert.Equal(alreadyDone, study.Run().AlreadyDone);
        study.Run("fresh");
        Assert.Equal(study.Files("fresh"), study.Files());
    }

    [Fact]
    public void Force_redoes_everything()
    {
        study.Run();
        Assert.Equal(0, study.Run(change: options => options with { Force = true }).AlreadyDone);
    }

    [Fact]
    public void Results_of_a_recording_that_now_fails_are_kept_but_cannot_be_taken_for_current()
    {
        study.Run();
        var before = study.Files();
        File.Move(study["a.csv"], study["away"]);
        study.Run();

        Assert.All(study.Files("out/a").Keys.Except([Receipt.FileName]), name => Assert.EndsWith(".stale", name));
        Assert.Equal(before["a/events.csv"], study.Files()["a/events.csv.stale"]);
        File.Move(study["away"], study["a.csv"]);
        study.Run();
        Assert.Equal(before, study.Files());
    }

    [Fact]
    public void A_run_that_stops_after_a_change_leaves_no_outdated_table()
    {
        study.Run();
        using var stop = new CancellationTokenSource();
        void StopAtTheSecond(TextWriter page, string name, Footfall.Pipeline.Analysis analysis, bool isSimulated)
        {
            if (name == "b" && !stop.IsCancellationRequested)
            {
                stop.Cancel();
                stop.Token.ThrowIfCancellationRequested();
            }
        }

        var pages = new PageWriters(StopAtTheSecond, (_, _) => { });
        var options = new BatchOptions(study["out"]) { Settings = OtherSettings, Pages = pages, Jobs = 1 };

        Assert.ThrowsAny<OperationCanceledException>(() => Batch.Run(study.Read(), options, cancellation: stop.Token));
        Assert.False(File.Exists(study["out/outcomes.csv"]));
        Assert.Equal(1, Batch.Run(study.Read(), options).AlreadyDone);
    }

    [Fact]
    public void A_failure_to_write_stops_the_batch_and_leaves_no_part_of_that_recording()
    {
        var pages = new PageWriters(
            (_, name, _, _) => _ = name == "b" ? throw new IOException("No space left on device", 28) : 0, (_, _) => { });

        Assert.Throws<IOException>(() => study.Run(change: options => options with { Pages = pages, Jobs = 1 }));
        Assert.All(study.Files().Keys.Except([".footfall/run.lock"]), name => Assert.StartsWith("a/", name));
    }

    [Fact]
    public void Shards_merge_into_the_same_files_as_one_run()
    {
        study.Write("b.csv", "no recording");
        study.Run("whole");
        var first = study.Run(change: options => options with { Shard = new(2, 2) });

        Assert.Equal("b", Assert.Single(first.Rows).Recording);
        Assert.Equal(["pending", "failed", "pending"], study.Rows("out/outcomes.csv").Select(row => row["status"]));
        study.Run(change: options => options with { Shard = new(1, 2) });
        Assert.Equal(study.Files("whole"), study.Files());
    }

    [Fact]
    public void Merging_takes_no_result_of_another_input_for_finished()
    {
        study.Run(change: options => options with { Merges = false });
        study.Write("c.csv", SmallStudy.Walk(7));

        Assert.False(File.Exists(study["out/outcomes.csv"]));
        Assert.Equal(
            [RecordingStatus.Ok, RecordingStatus.Ok, RecordingStatus.Pending],
            study.Run(change: options => options with { Analyses = false }).Rows.Select(row => row.Status));
    }

    [Fact]
    public void The_time_left_on_resuming_counts_only_the_work_that_is_left()
    {
        var progress = new BatchProgress();
        progress.Start([1000, 1000, 1000]);
        progress.Finish(0, tookWork: false);
        progress.Advance(1, 0.5);

        Assert.Equal((1, 3, 0.25), progress.Now);
    }

    public void Dispose() => study.Dispose();
}
