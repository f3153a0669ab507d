using Footfall.App.Samples;
using Footfall.Recordings;

namespace Footfall.App.Tests;

/// <summary>Against a recording whose every sample is known: six hours at an uneven 50 Hz, with one spike and an hour's gap.</summary>
public sealed class PyramidTests(PyramidTests.Built built) : IClassFixture<PyramidTests.Built>
{
    private const int Pixels = 100;
    private const int SpikeIndex = 700_001;

    private static readonly Interval Gap = new(3600, 7200);

    [Fact]
    public void A_short_view_holds_each_sample_at_its_own_time()
    {
        var trace = built.Pyramid.Read(new(TimeOf(SpikeIndex) - 0.5, TimeOf(SpikeIndex) + 0.5), Pixels);
        var first = SpikeIndex - Array.IndexOf(trace.High[0], 5f);

        Assert.True(trace.IsSamples);
        Assert.InRange(trace.TimesS.Count, 50, 101);
        Assert.All(trace.TimesS, (timeS, i) => Assert.Equal(TimeOf(first + i), timeS, tolerance: 1e-5));
        Assert.All(trace.Low[1], (value, i) => Assert.Equal(Math.Sin(TimeOf(first + i)), value, tolerance: 0.00051));
        Assert.All(trace.Low[5], (value, i) => Assert.Equal(300 * Math.Cos(TimeOf(first + i)), value, tolerance: 0.051));
    }

    [Theory]
    [InlineData(20)]
    [InlineData(60)]
    [InlineData(500)]
    [InlineData(4000)]
    [InlineData(30_000)]
    [InlineData(600_000)]
    public void A_spike_of_one_sample_shows_in_its_place_at_every_zoom(double spanS)
    {
        var spikeS = TimeOf(SpikeIndex);
        var trace = built.Pyramid.Read(new(spikeS - 0.3 * spanS, spikeS + 0.7 * spanS), Pixels);

        var shownAtS = Assert.Single(trace.TimesS.Where((_, i) => trace.High[0][i] == 5));
        Assert.Equal(spikeS, shownAtS, tolerance: spanS / Pixels);
        Assert.InRange(trace.TimesS.Count, 1, Pixels + 4);
        Assert.Equal((-1, 1), (trace.Low[1].Min(), trace.High[1].Max()));
    }

    [Fact]
    public void A_gap_has_no_points()
    {
        var whole = built.Pyramid.Read(new(0, built.Pyramid.EndS()), Pixels);

        Assert.Equal(TimeOf(Uneven.Samples - 1), built.Pyramid.EndS(), tolerance: 1e-5);
        Assert.DoesNotContain(whole.TimesS, Gap.Widened(-250).Contains);
        Assert.Empty(built.Pyramid.Read(new(5000, 5001), Pixels).TimesS);
        Assert.Empty(built.Pyramid.Read(new(1e6, 1e6 + 1), Pixels).TimesS);
    }

    private static double TimeOf(int index)
    {
        var timeS = index / 50.0 + index % 3 * 0.002;
        return timeS < Gap.StartS ? timeS : timeS + Gap.DurationS;
    }

    public sealed class Built : IDisposable
    {
        private readonly TempFolder folder = new();

        public Built() => PyramidWriter.Write(new Uneven(), folder.Root, _ => { });

        internal Pyramid Pyramid => new(folder.Root);

        public void Dispose() => folder.Dispose();
    }

    private sealed class Uneven : ISampleSource
    {
        public const int Samples = 900_000;

        public RecordingInfo Info { get; } = new() { Name = "uneven", Format = "test", RateHz = 50, HasGyro = true };

        public IEnumerable<SampleBlock> Read(ReadLog log)
        {
            var block = new SampleBlock(1000, hasGyro: true) { Count = 1000 };
            for (var first = 0; first < Samples; first += block.Count)
            {
                for (var i = 0; i < block.Count; i++)
                {
                    var timeS = block.TimeS[i] = TimeOf(first + i);
                    block.X[i] = first + i == SpikeIndex ? 5 : 1;
                    block.Y[i] = (float)Math.Sin(timeS);
                    block.GyroZ[i] = (float)(300 * Math.Cos(timeS));
                }

                yield return block;
            }
        }
    }
}
