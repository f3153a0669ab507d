using System.Globalization;
using System.Text.Json.Nodes;
using Footfall.Signals;

namespace Footfall.Cli.Tests;

/// <summary>Real walks with an everyday fault added, and the numbers and verdicts that a user then gets.</summary>
public sealed class FaultyWalkTests(FaultyWalkTests.Analysed cases) : IClassFixture<FaultyWalkTests.Analysed>
{
    [Theory]
    [InlineData("thigh")]
    [InlineData("back")]
    [InlineData("stroll")]
    [InlineData("shank")]
    [InlineData("romberg")]
    public void A_clean_recording_is_usable_without_a_warning(string name)
    {
        Assert.True(cases[name].IsUsable);
        Assert.Empty(cases[name].Warnings);
        Assert.False(cases[name].IsDoubted("steps") || cases[name].IsDoubted("cadence_spm"));
    }

    [Fact]
    public void Loss_under_stamps_of_whole_seconds_doubts_the_variability() =>
        Assert.True(cases["thigh-lost-packets-whole-seconds"].IsDoubted("stride_time_cv_pct"));

    [Fact]
    public void Lost_packets_cost_no_steps_and_mistime_no_stride()
    {
        var result = cases["thigh-lost-packets"];

        Assert.Equal(192, result["steps"]!.Value, 0.08 * 192);
        Assert.Equal(4.5 / 60, result["missing_min"]!.Value, 0.005);

        // The strides across holes are gone, so the truth is the variability of the same strides in the undamaged walk.
        var (kept, clean) = (result.SelectedStrides, cases["thigh"].SelectedStrides);
        var trueTimesS = kept.ConvertAll(stride => clean.MinBy(other => Math.Abs(other.StartS - stride.StartS)).TimeS);
        Assert.InRange(kept.Count, 2 * clean.Count / 3, clean.Count - 21);
        Assert.Equal(trueTimesS.CvPercent()!.Value, result["stride_time_cv_pct"]!.Value, 0.05);
    }

    [Theory]
    [InlineData("back-dead-gyroscope")]
    [InlineData("back-gyroscope-in-counts")]
    public void A_faulty_gyroscope_leaves_the_turns_empty_with_a_warning(string name)
    {
        Assert.Null(cases[name]["turns"]);
        Assert.Contains(cases[name].Warnings, warning => warning.StartsWith("The gyroscope", StringComparison.Ordinal));
        Assert.Equal(cases["back"]["steps"], cases[name]["steps"]);
    }

    [Fact]
    public void A_frozen_sensor_is_missing_time()
    {
        Assert.Equal(8 / 60.0, cases["back-frozen-8-s"]["missing_min"]!.Value, 0.002);
        Assert.True(cases["back-frozen-8-s"].IsDoubted("steps"));
        Assert.False(cases["romberg-frozen"].IsUsable);
    }

    [Fact]
    public void A_stuck_axis_does_not_change_the_units() => Assert.Equal(1.56, cases["stroll-axis-stuck-at-8-g"]["speed_mps"]!.Value, 0.1);

    [Fact]
    public void The_Xsens_walk_with_lost_packets_has_its_true_cadence_and_variability()
    {
        using var folder = new TempFolder();
        var file = SharedData.Path("cases/devices/xsens-mt/lost_packets_a.txt");

        Cli.Run("analyze", file, "--site", "lower-back", "--test", "walk", "--rate-hz", "100", "--out", folder.Root).AssertStatus(0);

        var result = new Summary(Path.Combine(folder.Root, "lost_packets_a"));
        Assert.Equal(105, result["cadence_spm"]!.Value, 2.0);
        Assert.Equal(3.6, result["stride_time_cv_pct"]!.Value, 1.0);
    }

    public sealed class Analysed : IDisposable
    {
        private readonly TempFolder folder = new();
        private bool isDone;

        internal Summary this[string name]
        {
            get
            {
                if (!isDone)
                {
                    Cli.Run("analyze", SharedData.Path("cases/signals/manifest.csv"), "--no-report", "--out", folder.Root).AssertStatus(0);
                    isDone = true;
                }

                return new(Path.Combine(folder.Root, name));
            }
        }

        public void Dispose() => folder.Dispose();
    }

    internal sealed class Summary(string folder)
    {
        private readonly JsonNode json = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "summary.json")))!;

        public bool IsUsable => (string?)json["verdict"]!["usability"] == "usable";

        public IEnumerable<string> Warnings => json["warnings"]!.AsArray().Select(warning => (string)warning!);

        public List<(double StartS, double TimeS)> SelectedStrides
        {
            get
            {
                var rows = File.ReadLines(Path.Combine(folder, "strides.csv")).Select(line => line.Split(',')).ToList();
                string Cell(string[] row, string column) => row[Array.IndexOf(rows[0], column)];
                double Number(string[] row, string column) => double.Parse(Cell(row, column), CultureInfo.InvariantCulture);

                var selected = rows.Where(row => Cell(row, "selected") == "true");
                return [.. selected.Select(row => (Number(row, "start_s"), Number(row, "stride_time_s")))];
            }
        }

        public double? this[string outcome] => (double?)json["outcomes"]![outcome];

        public bool IsDoubted(string outcome) => json["doubts"]![outcome] is not null;
    }
}
