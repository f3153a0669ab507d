using Footfall.Devices.Tests.Binary;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.Tests.Axivity;

public class CwaTests
{
    [Theory]
    [InlineData(0, true, null)]
    [InlineData(0, false, null)]
    [InlineData(0, true, 101)]
    [InlineData(3, true, null)]
    [InlineData(6, true, null)]
    [InlineData(6, false, null)]
    [InlineData(9, true, null)]
    public void Every_layout_gives_its_samples_at_the_true_rate(int channels, bool hasFraction, int? samplesInBlock)
    {
        var file = new CwaFile(600) { Channels = channels, HasFraction = hasFraction, SamplesInBlock = samplesInBlock };

        var found = Decoded.Of(file.Bytes());

        found.AssertHolds(600 * file.PerBlock, Decoded.CountsInG);
        found.AssertTimes(i => i / CwaFile.TrueHz, hasFraction ? 0.001 : 0.011);
        Assert.Equal(LocalDateTime.FromDateTime(CwaFile.Start), found.Info.Start);
        Assert.Equal(channels >= 6 ? new(500, -250, 0) : default, found.GyroDps[^1]);
        Assert.Equal((100, Site.Thigh, Side.Left), (found.Info.RateHz, found.Info.Site, found.Info.Side));
        Assert.Equal(25, found.Log.Temperatures[1].Celsius);
        Assert.Empty(found.Warnings);
    }

    [Fact]
    public void A_prototype_has_its_rate_in_place_of_the_anchor() =>
        Decoded.Of(new CwaFile(20) { IsPrototype = true, HasFraction = false, Channels = 3 }.Bytes()).AssertHolds(1600, Decoded.CountsInG);

    [Fact]
    public void A_bad_block_leaves_a_gap_and_a_cut_leaves_the_blocks_before_it()
    {
        var bytes = new CwaFile(10).Bytes()[..^100];
        bytes[1024 + 3 * 512 + 77] ^= 1;

        var found = Decoded.Of(bytes);

        found.AssertTimes(i => (i < 360 ? i : i + 120) / CwaFile.TrueHz, 0.001);
        Assert.Equal(8 * 120, found.AccG.Count);
        Assert.Equal([(3.65, 4.87, PauseCause.BadBlocks)], found.Pauses);
        Assert.Matches("cut off.*1 damaged block", found.Warnings);
    }

    [Theory]
    [InlineData(0, 3e8)]
    [InlineData(0, -3e8)]
    [InlineData(150, 3e8)]
    [InlineData(150, 3e7)]
    [InlineData(150, 5000)]
    [InlineData(150, -5000)]
    [InlineData(299, 3e7)]
    public void One_wild_stamp_costs_its_block_and_no_more(int wild, double errorS)
    {
        var found = Decoded.Of(new CwaFile(300) { ClockErrorS = block => block == wild ? errorS : 0 }.Bytes());

        int Stored(int i) => i < wild * 120 ? i : i + 120;
        found.AssertHolds(299 * 120, i => Decoded.CountsInG(Stored(i)));
        found.AssertTimes(i => (Stored(i) - Stored(0)) / CwaFile.TrueHz, 0.001);
        Assert.All(found.Pauses, pause => Assert.InRange(pause.EndS - pause.StartS, 1.2, 1.25));
        Assert.Contains("120 samples were left out", found.Warnings, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(0, 2, -6e8)]
    [InlineData(0, 200, -6e8)]
    [InlineData(0, 200, 6e8)]
    [InlineData(300, 400, 3e6)]
    [InlineData(300, 400, -3e6)]
    [InlineData(800, 1000, -6e8)]
    public void Where_clocks_disagree_the_longest_consistent_part_is_kept_and_the_rest_is_missing(int first, int end, double errorS)
    {
        var found = Decoded.Of(new CwaFile(1000) { ClockErrorS = block => block >= first && block < end ? errorS : 0 }.Bytes());

        var lost = (end - first) * 120;
        int Stored(int i) => i < first * 120 ? i : i + lost;
        found.AssertHolds(120_000 - lost, i => Decoded.CountsInG(Stored(i)));
        found.AssertTimes(i => (Stored(i) - Stored(0)) / CwaFile.TrueHz, 0.001);
        Assert.Equal(lost / CwaFile.TrueHz, found.Pauses.Sum(pause => pause.EndS - pause.StartS), 0.1);
        Assert.Empty(found.Log.Doubts);
    }

    [Fact]
    public void A_clock_that_jumps_for_good_makes_a_gap_and_does_not_stretch_the_samples()
    {
        var found = Decoded.Of(new CwaFile(20) { ClockErrorS = block => block < 10 ? 0 : 200_000 }.Bytes());

        found.AssertTimes(i => i / CwaFile.TrueHz + (i < 1200 ? 0 : 200_000), 0.001);
        Assert.Equal(PauseCause.Unknown, Assert.Single(found.Pauses).Cause);
    }

    [Fact]
    public void A_header_without_blocks_is_refused() => Assert.Matches("no readable samples", Decoded.Refusal(new CwaFile(0).Bytes()));

    [Fact]
    public void A_recording_past_the_longest_duration_is_refused() =>
        Assert.Matches("at most 800", Decoded.Refusal(new CwaFile(20) { ClockErrorS = block => block / 4 * 3e7 }.Bytes()));
}
