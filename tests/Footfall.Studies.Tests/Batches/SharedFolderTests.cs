using Footfall.Results.Output;
using Footfall.Studies.Batches;
using Footfall.Studies.Results;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Tests.Batches;

/// <summary>The output folder also holds the user's files, and other programs use it.</summary>
public sealed class SharedFolderTests : IDisposable
{
    private readonly SmallStudy study = new();

    [Fact]
    public void Files_that_Footfall_did_not_write_are_never_deleted()
    {
        string[] foreign = ["notes.txt", "outcomes.xlsx", "a/events.xlsx", "a/plots/one.png", "other/events.csv"];
        Array.ForEach(foreign, name => study.Write($"out/{name}", name));
        study.Run();
        study.Run(change: options => options with { Force = true });
        File.Delete(study["a.csv"]);
        study.Run();

        Assert.All(foreign, name => Assert.Equal(name, study.Files()[name]));
    }

    [Theory]
    [InlineData("outcomes.csv")]
    [InlineData("subjects.csv")]
    [InlineData("a/events.csv")]
    [InlineData("b")]
    public void A_file_of_the_user_with_a_result_s_name_stops_the_run_before_it_starts(string name)
    {
        study.Write($"out/{name}", "mine");

        Assert.Contains(Path.GetFileName(name), Assert.Throws<BadInputException>(() => study.Run()).Message);
        Assert.Equal(new() { [name] = "mine" }, study.Files());
    }

    [Fact]
    public void An_earlier_result_that_serves_as_the_manifest_is_not_replaced()
    {
        study.Run("");
        Assert.Throws<BadInputException>(() => study.Run("", input: "outcomes.csv"));
    }

    [Fact]
    public void Results_can_go_into_the_folder_of_the_recordings_again_and_again()
    {
        var options = SmallStudy.Published.With(Studies.Options.RecordingOption.Site, "thigh");
        BatchResult Run() => Batch.Run(Studies.Manifests.Study.Of(study.Root, options), new(study.Root));
        var inputs = study.Files("");
        Run();
        var again = Run();

        Assert.Equal((3, 3), (again.Rows.Count, again.AlreadyDone));
        Assert.All(inputs, input => Assert.Equal(input.Value, study.Files("")[input.Key]));
    }

    [Fact]
    public void One_mistyped_file_leaves_a_study_s_tables_alone()
    {
        study.Run();
        var before = study.Files();

        Assert.Throws<BadInputException>(() => study.Run(input: "lost.cwa"));
        Assert.Equal(before, study.Files());
    }

    [Fact]
    public void A_table_held_open_gives_a_clear_message_and_loses_no_work()
    {
        study.Run();
        study.Write("a.csv", SmallStudy.Walk(7));
        using (File.OpenRead(study["out/outcomes.csv"]))
        {
            Assert.Contains("outcomes.csv cannot be replaced", Assert.Throws<FileInUseException>(() => study.Run()).Message);
        }

        Assert.Equal(3, study.Run().AlreadyDone);
    }

    [Fact]
    public void A_recording_s_file_held_open_keeps_the_old_results_whole_and_the_new_ones_ready()
    {
        var analysed = 0;
        BatchOptions Counting(BatchOptions options) =>
            options with { Pages = new((_, _, _, _) => Interlocked.Increment(ref analysed), (_, _) => { }) };
        study.Run(change: Counting);
        var before = study.Files("out/a");
        study.Write("a.csv", SmallStudy.Walk(7));
        using (File.OpenRead(study["out/a/strides.csv"]))
        {
            Assert.Contains("open in another program", study.Run(change: Counting).Rows[0].Message);
        }

        Assert.Equal(before, study.Files("out/a"));
        Assert.Equal(RecordingStatus.Ok, study.Run(change: Counting).Rows[0].Status);
        Assert.Equal(4, analysed);
        Assert.NotEqual(before, study.Files("out/a"));
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    public void A_second_run_on_a_folder_is_refused_unless_both_are_shards(bool firstIsShard, bool secondIsShard)
    {
        using var first = new StudyFolder(study["out"], firstIsShard);
        var refusal = Assert.Throws<BadInputException>(
            () => study.Run(change: options => options with { Shard = secondIsShard ? new(1, 2) : null }));

        Assert.Contains("Another Footfall is writing", refusal.Message);
    }

    [Fact]
    public void Overlapping_shards_at_once_end_with_the_files_of_one_run()
    {
        study.Run("whole");
        Shard[] shards = [new(1, 2), new(2, 2), new(1, 3), new(2, 3), new(3, 3)];
        var runs = shards.Select(shard => Task.Factory.StartNew(
            () => study.Run(change: o => o with { Shard = shard }), TaskCreationOptions.LongRunning)).ToList();

        Assert.Equal(3, runs.Sum(run => run.Result.AlreadyDone));
        Assert.Equal(study.Files("whole"), study.Files());
    }

    public void Dispose() => study.Dispose();
}
