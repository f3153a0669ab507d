using Footfall.Preparation;
using Footfall.Signals;
using Footfall.Summaries;

namespace Footfall.Pipeline;

/// <summary>Decides whether a recording's outcomes can be used, whatever is wrong with a clinic test in it.</summary>
internal sealed class Judgement(PreparedRecording recording, RecordingContext context, VerdictLimits limits, ValidDayRule rule)
{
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
