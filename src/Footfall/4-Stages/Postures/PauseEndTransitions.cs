using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Postures;

/// <summary>Takes a pause in walking for sitting when the ankle rotates more at its ends than in its middle (Goubault 2024, 2.4).</summary>
internal sealed record PauseEndTransitions
{
    [Description("The low-pass filter of the rotation about the sideways axis")]
    public LowPass Filter { get; init; } = new() { CutoffHz = 4, Order = 2 };

    [Description("Shorter pauses in walking hold no sitting")]
    public double MinPauseS { get; init; } = 2;

    [Description("Share of a pause that makes each of its ends")]
    [Range(0.01, 0.45)]
    public double EndShare { get; init; } = 0.25;

    [Description("An end is a transition when its RMS exceeds the middle's by this factor")]
    public double MinRmsRatio { get; init; } = 1.33;

    public IEnumerable<Episode> Detect(Signal pitchDps, Intervals walking)
    {
        var pitch = pitchDps.Filter(Filter.Design());
        foreach (var pause in walking.MissingFrom(pitch.Span).Where(pause => pause.DurationS >= MinPauseS))
        {
            var middle = pause.Widened(-EndShare * pause.DurationS);
            var limit = MinRmsRatio * pitch.During(middle).Rms();
            Interval first = new(pause.StartS, middle.StartS), last = new(middle.EndS, pause.EndS);

            // Where the signal merely begins or ends, nobody stopped or started walking.
            if (pause.StartS > pitch.Span.StartS && pitch.During(first).Rms() > limit)
            {
                yield return new(EventKind.StandToSit, first);
            }

            if (pause.EndS < pitch.Span.EndS && pitch.During(last).Rms() > limit)
            {
                yield return new(EventKind.SitToStand, last);
            }
        }
    }
}
