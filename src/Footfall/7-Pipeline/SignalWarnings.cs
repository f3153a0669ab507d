using Footfall.Preparation;
using Footfall.Recordings;

namespace Footfall.Pipeline;

/// <summary>What the user should know of a recording's signal, even when it is too little to cast doubt.</summary>
internal static class SignalWarnings
{
    private const double MinWarnedLossShare = 0.001;

    public static IEnumerable<string> OfLosses(PreparedRecording recording, RecordingContext context, VerdictLimits limits)
    {
        if (recording.Gaps.Count > 0)
        {
            yield return "The recording has gaps. "
                + PreparationNotes.Pauses(recording.Pauses.Where(pause => pause.Cause != PauseCause.IdleSleep));
        }

        if (recording.InterpolatedS(recording.Span) > MinWarnedLossShare * recording.Span.DurationS)
        {
            yield return PreparationNotes.Interpolated(recording);
        }

        if (recording.Invalid.Count > 0 || recording.Stuck.Count > 0)
        {
            yield return PreparationNotes.Invalid(recording);
        }

        if (recording.ClippedPct > limits.MaxClippedPct)
        {
            yield return PreparationNotes.Clipping(recording) + " Measures of amplitude may read low.";
        }

        if (context.Wearings.Count > 1)
        {
            yield return PreparationNotes.Orientation(context.Wearings, context.Placement);
        }
    }

    public static IEnumerable<string> OfGyroscope(GyroscopeFinding gyroscope)
    {
        if (gyroscope.Fault is { } fault)
        {
            var extent = gyroscope.IsUseless ? "It was not used" : $"This is so for {Words.Duration(gyroscope.FaultyS)} of the walking";
            yield return $"The gyroscope {fault}. {extent}. Check the device, and export its angular velocity in degrees a second.";
        }
    }
}
