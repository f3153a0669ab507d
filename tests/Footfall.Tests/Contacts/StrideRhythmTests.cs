using Footfall.Contacts;
using Footfall.Events;
using Footfall.Signals;
using Footfall.Tests.Signals;

namespace Footfall.Tests.Contacts;

public class StrideRhythmTests
{
    private const double StrideS = 2.8;

    /// <summary>In each stride a plain left landing, a faint right one, and a still fainter jolt.</summary>
    private static readonly List<Candidate> Peaks =
    [
        .. Enumerable.Range(0, 20).SelectMany(i => new[]
        {
            Peak(i * StrideS + 1, Side.Left, 0.7f), Peak(i * StrideS + 1.6, Side.Left, 0.3f), Peak(i * StrideS + 2.9, Side.Right, 0.2f),
        })
    ];

    [Fact]
    public void Three_unsure_peaks_in_each_slow_stride_become_two_steps_of_alternate_feet()
    {
        var strideS = new StrideRhythm().OverrulingStrideS(Peaks, Swaying(StrideS));
        Assert.Equal(StrideS, strideS!.Value, 0.05);

        var steps = StrideRhythm.Choose(Peaks, strideS.Value);
        Assert.Equal(Enumerable.Range(0, 39).Select(i => (Side?)(i % 2 == 0 ? Side.Left : Side.Right)),
            steps.Select(step => step.Contact.Side));
        Assert.DoesNotContain(steps, step => step.Probability < 0.25);
    }

    [Fact]
    public void Sure_peaks_and_those_that_fit_the_rhythm_are_left_alone()
    {
        Assert.Null(new StrideRhythm().OverrulingStrideS(Peaks.ConvertAll(peak => peak with { Probability = 0.9f }), Swaying(StrideS)));
        Assert.Null(new StrideRhythm().OverrulingStrideS(Peaks, Swaying(2 * StrideS / 3)));
    }

    private static Candidate Peak(double timeS, Side side, float height) => new(new(timeS, ContactKind.Initial, side), height, height);

    private static Signal3 Swaying(double strideS)
    {
        Signal Wave(int harmonic) => Waves.Of(timeS => 0.05 * Math.Sin(Math.Tau * harmonic * timeS / strideS), 58);
        return new(Wave(2), Wave(1), Wave(1));
    }
}
