using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Summaries;

namespace Footfall.Pipeline;

/// <summary>Decides whether a recording's outcomes can be used, whatever is wrong with a clinic test in it.</summary>
internal sealed class Judgement(PreparedRecording recording, RecordingContext context, VerdictLimits limits, ValidDayRule rule)
{
    private const double MinWarnedLossShare = 0.001;

    public Verdict Of(Summary summary, IEnumerable<string> doubts)
    {
        if (recording.Worn.DurationS < limits.MinWornS)
        {
            return new(Usability.Unusable, [recording.Span.DurationS < limits.MinWornS
                ? $"The recording lasts only {Words.Duration(recording.Span.DurationS)}."
                : "The recording holds no signal from a worn sensor."]);
        }

        string[] reasons = [.. Faults(summary).Concat(doubts).Distinct()];
        return new(reasons is [] ? Usability.Usable : Usability.Doubtful, reasons);
    }

    /// <summary>What speaks against the method's walking as a whole.</summary>
    public IEnumerable<string> OfWalking(Summary summary)
    {
        var confidence = summary.Recording[AmountOutcomes.Confidence];
        if (confidence < limits.MinConfidence)
        {
            yield return $"The method is unsure of much of the walking (confidence {confidence:0.00}). Check the signal in the report.";
        }
    }

    /// <summary>Losses that are worth a warning even when they are too small to cast doubt.</summary>
    public IEnumerable<string> Losses()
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

    private IEnumerable<string> Faults(Summary summary)
    {
        var validDays = summary.Days.Count(day => day.IsValid);
        var isDaysLong = recording.Span.DurationS > NodaTime.NodaConstants.SecondsPerDay;
        if (isDaysLong && validDays < rule.MinDays)
        {
            yield return $"It has {Words.Count(validDays, "valid day", "valid days")}, and daily outcomes need {rule.MinDays}.";
        }

        var wornShare = recording.Worn.DurationS / recording.Span.DurationS;
        if (!isDaysLong && wornShare < 1 - limits.MaxLostShare)
        {
            yield return $"Only {100 * wornShare:0} % of it is signal from a worn sensor.";
        }

        if (recording.Stuck.Any(axis => axis.IsMerelyAbsent))
        {
            yield return PreparationNotes.Invalid(recording);
        }

        if (summary.Tests is null && summary.Bouts.Count == 0)
        {
            yield return "No walking was found. If there was some, check the site and the units.";
        }

        if (RestingNormG() is { } normG && Math.Abs(normG - 1) > limits.MaxRestingErrorG)
        {
            yield return $"At rest the sensor reads {normG:0.00} g instead of 1 g. Check the units, or calibrate the device.";
        }
    }

    private double? RestingNormG()
    {
        var epochs = context.Epochs;
        var resting = recording.Worn.SelectMany(epochs.During).Where(i => epochs[i].IsMeasured && epochs[i].SdG.Length() < 0.05);
        return resting.Select(i => (double)epochs[i].MeanG.Length()).Mean();
    }
}
