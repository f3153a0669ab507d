using System.ComponentModel;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>Initial contacts as the top of the trunk's forward acceleration just before it turns to braking (Zijlstra's rule).</summary>
internal sealed record ForwardPeakContacts
{
    [Description("The low-pass filter whose falls through zero mark the steps")]
    public LowPass Slow { get; init; } = new() { CutoffHz = 2 };

    [Description("The low-pass filter whose top is the contact")]
    public LowPass Sharp { get; init; } = new() { CutoffHz = 20 };

    [Description("The top is sought in this time before each fall through zero")]
    public double SearchS { get; init; } = 0.25;

    /// <summary>From forward acceleration that is free of gravity.</summary>
    public IEnumerable<double> Detect(Signal forward)
    {
        var sharp = forward.Filter(Sharp.Design());
        return forward.Filter(Slow.Design()).Where(value => value > 0).Select(push =>
        {
            var end = sharp.IndexAt(push.EndS);
            var first = Math.Max(sharp.IndexAt(push.StartS), end - Math.Max(1, sharp.SamplesIn(SearchS)));
            return sharp.TimeAt(first + sharp.Values.AsSpan(first..end).IndexOfMax());
        });
    }
}
