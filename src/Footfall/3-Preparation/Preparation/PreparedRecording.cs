using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>What the first pass decides: which times can be used, and how to calibrate them.</summary>
internal sealed record PreparedRecording
{
    /// <summary>A contact this near a lost sample may be mistimed.</summary>
    private const double ContactReachS = 0.08;

    private readonly double maxHoleS;
    private readonly Intervals lossesThatMistime;

    public PreparedRecording(RecordingInfo info, Survey survey, LocalClock clock, AnalysisOptions options, PreparationSettings settings)
    {
        (Info, Survey, Clock, maxHoleS) = (info, survey, clock, settings.MaxHoleS);
        Span = AnalysedSpan(options);
        var bounds = new Intervals([Span]);
        Stuck = StuckAxis.In(survey.Epochs, survey.StuckSeconds);
        var stuck = Stuck.Where(axis => !axis.IsMerelyAbsent).SelectMany(axis => axis.Times).ToIntervals().Intersect(survey.Covered);
        Frozen = survey.Held.Where(held => held.IsAbrupt)
            .Select(held => held.Span).ToIntervals().Intersect(survey.Covered).Intersect(bounds);
        Invalid = survey.ZeroRows.Union(stuck).Union(Frozen).Intersect(bounds);
        Pauses = [.. survey.Pauses.Select(pause => pause with { Span = pause.Span.ClippedTo(Span) }).Where(p => p.Span.DurationS > 0)];

        var measured = survey.Covered.Intersect(bounds).Except(Invalid);
        HasDiary = options.WornPeriods is not null || options.RemovedPeriods.Count > 0;
        NonWear = settings.NonWear.Detect(survey.Epochs, survey.Log.Temperatures, clock).Union(Unworn(options)).Intersect(measured);
        Worn = measured.Except(NonWear);
        Unbroken = Worn.Bridging(maxHoleS);
        Holes = Unbroken.Except(Worn);
        lossesThatMistime = survey.Lost.Harmful.Union(Holes).Widened(ContactReachS);
        (Calibration, WhyNotCalibrated) = options.Calibration is { } given ? (given, "") : settings.Calibration.From(survey.Epochs);
    }

    public RecordingInfo Info { get; }

    public Survey Survey { get; }

    public LocalClock Clock { get; }

    /// <summary>The part that the user asked for.</summary>
    public Interval Span { get; }

    /// <summary>The span up to its last sample, so that a recording which ends at midnight does not touch the next day.</summary>
    public Interval SampledSpan => Span with { EndS = Math.Max(Span.StartS + 1e-6, Span.EndS - 0.99 / Info.RateHz) };

    public IReadOnlyList<Pause> Pauses { get; }

    public Intervals Gaps => new(Pauses.Where(pause => pause.Cause != PauseCause.IdleSleep).Select(pause => pause.Span));

    public IReadOnlyList<StuckAxis> Stuck { get; }

    /// <summary>All three axes stopped dead on one value.</summary>
    public Intervals Frozen { get; }

    public Intervals Invalid { get; }

    public bool HasDiary { get; }

    public Intervals NonWear { get; private init; }

    /// <summary>The span less gaps, invalid samples and non-wear.</summary>
    public Intervals Worn { get; private init; }

    /// <summary>The worn time with its holes closed. A walk goes on through each of these stretches.</summary>
    public Intervals Unbroken { get; private init; }

    /// <summary>Gaps and invalid samples that are too short to end a walk.</summary>
    public Intervals Holes { get; }

    /// <summary>Days that a reviewer has rejected.</summary>
    public Intervals RejectedDays { get; init; } = Intervals.Empty;

    /// <summary>Across a longer step from one sample to the next, nothing is interpolated.</summary>
    public double MaxInterpolatedS => Math.Max(Survey.MaxStepS, maxHoleS + 1.5 / Info.RateHz);

    /// <summary>Where one value holds, for whatever cause. It is known in full for clinic tests only.</summary>
    public Intervals Unchanging => new(Survey.Held.Select(held => held.Span)
        .Concat(Pauses.Where(pause => pause.Cause == PauseCause.IdleSleep).Select(pause => pause.Span)));

    public Calibration? Calibration { get; }

    public string WhyNotCalibrated { get; }

    public double ClippedPct => 100.0 * Survey.Clipping.Clipped / Survey.StoredSamples;

    /// <summary>The worn time in a period for which samples had to be interpolated.</summary>
    public double InterpolatedS(Interval period) => Worn.Within(period).Sum(worn => Survey.Lost.DuringS(worn, Survey.Span));

    /// <summary>Whether a stride spans no hole, and neither of its ends lies by lost samples.</summary>
    public bool CanTime(Interval stride) => lossesThatMistime.Count == 0
        || (Holes.OverlapS(stride) == 0 && !lossesThatMistime.Contains(stride.StartS) && !lossesThatMistime.Contains(stride.EndS));

    /// <summary>The same recording with more time off the body.</summary>
    public PreparedRecording WithNonWear(Intervals off) =>
        this with { NonWear = NonWear.Union(off.Intersect(Worn)), Worn = Worn.Except(off), Unbroken = Unbroken.Except(off) };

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
