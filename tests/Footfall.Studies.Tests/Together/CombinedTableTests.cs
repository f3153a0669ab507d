using System.Globalization;
using Footfall.Studies.Batches;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;

namespace Footfall.Studies.Tests.Together;

public sealed class CombinedTableTests : IDisposable
{
    private readonly SmallStudy study = new();

    [Fact]
    public void Shards_and_a_resumed_run_write_the_table_of_a_single_run()
    {
        static string Shank(Side side) => CorpusSensors.PathOf("moving-reality-stroke", "pp04-walk1", Site.Shank, side) + ".csv.gz";
        string Run(string into, Shard? shard = null)
        {
            Batch.Run(Study.Of(study["manifest.csv"], OptionValues.None), new(study[into]) { Shard = shard });
            return File.ReadAllText(study[$"{into}/combined.csv"]);
        }

        study.Write("manifest.csv", "file,site,side,together,cohort\n"
            + $"{Shank(Side.Left)},shank,left,walk 1,stroke\n{Shank(Side.Right)},shank,right,Walk 1,\n");
        var whole = Run("out");
        var row = Assert.Single(study.Rows("out/combined.csv"));

        Assert.Equal("walk 1||usable|stroke", $"{row["together"]}|{row["trial_number"]}|{row["verdict"]}|{row["cohort"]}");
        Assert.StartsWith("both shanks: step_time_s ", row["sources"], StringComparison.Ordinal);
        Assert.Equal(12.3, double.Parse(row["step_time_asymmetry_pct"], CultureInfo.InvariantCulture), 3.0);
        Assert.Equal(study.Rows("out/outcomes.csv")[1]["stance_pct"], row["right_stance_pct"]);
        Assert.Equal(whole, Run("out"));
        Assert.Contains("must be analysed first", Run("parts", new(2, 2)), StringComparison.Ordinal);
        Assert.Equal(whole, Run("parts", new(1, 2)));
    }

    [Theory]
    [InlineData("a.csv,p1,left,\nb.csv,p1,left,", "doubtful", "a and b are given the same place, the left thigh.")]
    [InlineData("a.csv,p1,left,\nb.csv,p1,,", "doubtful", "No side is given for b. Say which leg with --side.")]
    [InlineData("a.csv,p1,left,", "usable", "one sensor on each leg, and there is none on the right.")]
    [InlineData("a.csv,p1,left,\nlost.csv,p1,right,", "doubtful", "lost failed, and is left out: ")]
    [InlineData("gone.csv,p1,left,\nlost.csv,p1,right,", "unusable", "gone failed, and is left out: ")]
    [InlineData("a.csv,p1,left,\nb.csv,p2,right,", "unusable", "different subjects: p1, p2.")]
    [InlineData("a.csv,p1,left,perhaps\nb.csv,p1,right,", "unusable", "shared_clock for a is \"perhaps\". Write yes or no")]
    public void A_set_without_two_legs_says_what_is_wrong(string rows, string verdict, string message)
    {
        var lines = rows.Split('\n').Select(line => $"{line},thigh,x\n");
        study.Write("manifest.csv", "file,subject,side,shared_clock,site,together\n" + string.Concat(lines));
        study.Run();
        var row = Assert.Single(study.Rows("out/combined.csv"));

        Assert.Equal(verdict, row["verdict"]);
        Assert.Contains(message, row["message"], StringComparison.Ordinal);
        Assert.Equal("", row["double_support_pct"]);
    }

    public void Dispose() => study.Dispose();
}
