using Footfall.Devices;
using Footfall.Devices.References;
using Footfall.Events;
using Footfall.Methods;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Signals;
using Footfall.Summaries;
using NodaTime;

namespace Footfall.Studies.Results;

/// <summary>
/// The daily totals of a device that finds steps itself, under Footfall's names and valid-day rule. There is no signal to analyse.
/// </summary>
internal sealed record DeviceTotals(Reference Reference, Site Site, ValidDayRule Rule, IReadOnlyList<Day> Days, OutcomeValues Outcomes)
{
    private const string NotMeasured = "the file does not hold it";

    private static readonly (Outcome Outcome, Func<ReferenceDay, double?> Of)[] Totals =
    [
        (WearOutcomes.Wear, day => day.WearMin),
        (AmountOutcomes.Steps, day => day.Steps),
        (AmountOutcomes.Walking, day => day.WalkingMin),
        (AmountOutcomes.Bouts, day => day.Bouts),
        (ActivityOutcomes.Standing, day => day.StandingMin),
        (ActivityOutcomes.Sedentary, day => day.SedentaryMin),
    ];

    public Verdict Verdict => Doubt is { } reason ? new(Usability.Doubtful, [reason]) : new(Usability.Usable, []);

    public IReadOnlyList<string> Warnings =>
        [.. Verdict.Reasons, .. Reference.Warnings,
            $"{Reference.Name} holds no raw acceleration. These are the device's own counts, not Footfall's."];

    private string? Doubt =>
        Reference.Worn is null
            ? "The file does not show when the device was worn, so no day is valid. Give a diary or heart rate with --wear."
        : Outcomes[WearOutcomes.ValidDays] < Rule.MinDays
            ? $"It has {Outcomes[WearOutcomes.ValidDays]} of the {Rule.MinDays} valid days that daily outcomes need."
        : null;

    /// <summary>Where such a device is worn; null for any other file.</summary>
    public static Site? SiteOf(string path) => !Path.Exists(path) ? null : RecordingFile.ReferenceFormatOf(FileProbe.Of(path)) switch
    {
        ActivPalEvents => Site.Thigh,
        FitbitJson or FitabaseCsv => Site.Wrist,
        _ => null,
    };

    public static DeviceTotals Of(Reference reference, Site site, AnalysisOptions options)
    {
        var needsSignal = options.Test is not null || (options.FromS ?? options.ToS) is not null
            || options.Marks.Count + options.States.Count > 0;
        if (needsSignal || reference.Steps.Count + reference.Events.Count == 0)
        {
            throw new BadInputException(
                $"{reference.Name} holds no raw acceleration. Footfall takes only daily totals from it, so it must hold steps, "
                + "and --test, --marks, --states, --from-s and --to-s do not apply.");
        }

        if (options.Corrections.Count > 0)
        {
            throw new BadInputException(
                $"{reference.Name} holds a device's own counts, which Footfall cannot correct. "
                + "Undo its corrections, and give the times to leave out with --wear.");
        }

        var rule = Settings.For(MethodCatalogue.Choose(MethodCatalogue.Default, site), options.Settings).ValidDays;
        reference = reference with { Worn = WornIn(reference, options) };
        var days = reference.Days(reference.Worn)
            .Select(day => new Day(day.Date, day.Span, IsValid(reference, day.Date, rule), ValuesOf(day))).ToList();
        return new(reference, site, rule, days, OverAll(days, rule));
    }

    private static OutcomeValues OverAll(List<Day> days, ValidDayRule rule)
    {
        var valid = days.FindAll(day => day.IsValid);
        var isEnough = valid.Count >= rule.MinDays;
        var values = new OutcomeValues().Set(WearOutcomes.ValidDays, valid.Count);
        foreach (var (total, _) in Totals)
        {
            values.Set(
                total, days.Exists(day => day.Outcomes[total] is not null) ? days.Sum(day => day.Outcomes[total]) : null, NotMeasured);
            foreach (var daily in Catalogue.All.Where(outcome => outcome.DailyOf == total))
            {
                var mean = isEnough ? valid.Average(day => day.Outcomes[total]) : null;
                values.Set(daily, mean, isEnough ? NotMeasured : "there are too few valid days");
            }
        }

        return values;
    }

    private static OutcomeValues ValuesOf(ReferenceDay day) =>
        Totals.Aggregate(new OutcomeValues(), (values, total) => values.Set(total.Outcome, total.Of(day), NotMeasured));

    private static Intervals? WornIn(Reference reference, AnalysisOptions options)
    {
        Intervals Spans(IEnumerable<(DateTime From, DateTime To)> periods) =>
            new(periods.Select(period => new Interval(TimeOf(period.From), TimeOf(period.To))));
        double TimeOf(DateTime local) => reference.TimeAt(LocalDateTime.FromDateTime(local));

        var worn = reference.Worn
            ?? (options.WornPeriods is null && options.RemovedPeriods.Count == 0 ? null : new([new(0, reference.DurationS)]));
        return (options.WornPeriods is { } stated ? worn?.Intersect(Spans(stated)) : worn)?.Except(Spans(options.RemovedPeriods));
    }

    private static bool IsValid(Reference reference, LocalDate date, ValidDayRule rule) =>
        reference.Worn is { } worn && rule.IsMetBy(worn.OverlapS(rule.HoursOn(date, reference.TimeAt)));
}
