using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>What the first pass decides: which times can be used, and how to calibrate them.</summary>
internal sealed class PreparedRecording
{
    public PreparedRecording(RecordingInfo info, Survey survey, LocalClock clock, AnalysisOptions options, PreparationSettings settings)
    {
        (Info, Survey, Clock) = (info, survey, clock);
        Span = AnalysedSpan(options);
        var bounds = new Intervals([Span]);
        Stuck = StuckAxis.In(survey.Epochs);
        var stuck = Stuck.Where(axis => !axis.IsMerelyAbsent).SelectMany(axis => axis.Times).ToIntervals().Intersect(survey.Covered);
        Invalid = survey.ZeroRows.Union(stuck).Intersect(bounds);
        Pauses = [.. survey.Pauses.Select(pause => pause with { Span = pause.Span.ClippedTo(Span) }).Where(p => p.Span.DurationS > 0)];

        var measured = survey.Covered.Intersect(bounds).Except(Invalid);
        HasDiary = options.WornPeriods is not null || options.RemovedPeriods.Count > 0;
        NonWear = settings.NonWear.Detect(survey.Epochs, survey.Log.Temperatures, clock).Union(Unworn(options)).Intersect(measured);
        Worn = measured.Except(NonWear);
        (Calibration, WhyNotCalibrated) = options.Calibration is { } given ? (given, "") : settings.Calibration.From(survey.Epochs);
    }

    public RecordingInfo Info { get; }

    public Survey Survey { get; }

    public LocalClock Clock { get; }

    /// <summary>The part that the user asked for.</summary>
    public Interval Span { get; }

    public IReadOnlyList<Pause> Pauses { get; }

    public Intervals Gaps => new(Pauses.Where(pause => pause.Cause != PauseCause.IdleSleep).Select(pause => pause.Span));

    public IReadOnlyList<StuckAxis> Stuck { get; }

    public Intervals Invalid { get; }

    public bool HasDiary { get; }

    public Intervals NonWear { get; }

    /// <summary>The span less gaps, invalid samples and non-wear.</summary>
    public Intervals Worn { get; }

    public Calibration? Calibration { get; }

    public string WhyNotCalibrated { get; }

    public double ClippedPct => 100.0 * Survey.Clipping.Clipped / Survey.StoredSamples;

    private Interval AnalysedSpan(AnalysisOptions options)
    {
        var span = new Interval(options.FromS ?? 0, Math.Min(options.ToS ?? double.MaxValue, Survey.Span.EndS));
        return span.DurationS > 0
            ? span
            : throw new BadInputException(
                $"{Info.Name} ends at {Survey.Span.EndS:0.#} s, before AnalysisOptions.FromS {span.StartS}. Give an earlier time.");
    }

    private Intervals Unworn(AnalysisOptions options)
    {
        if (HasDiary && !Clock.IsKnown)
        {
            throw new BadInputException(
                $"{Info.Name} has no dates, so times of wear cannot be placed in it. "
                + "Leave out the times of wear, or use AnalysisOptions.FromS and AnalysisOptions.ToS.");
        }

        Intervals Place(IEnumerable<(DateTime From, DateTime To)> periods) =>
            new(periods.Select(period => new Interval(Clock.TimeOf(period.From), Clock.TimeOf(period.To))));

        var outside = options.WornPeriods is { } worn ? Place(worn).MissingFrom(Span) : [];
        return Place(options.RemovedPeriods).Union(new(outside));
    }
}
