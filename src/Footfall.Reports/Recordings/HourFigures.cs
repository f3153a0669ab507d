using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>How much and how fast the person walks at each hour of the day.</summary>
internal static class HourFigures
{
    /// <summary>An hour that was only partly worn, or whose day was rejected, would look idle.</summary>
    private const double MinWearMin = 50;

    private const int MinHours = 4;
    private const int MaxDots = 1000;

    /// <summary>The first two that the recording has stand beside the walking time.</summary>
    private static readonly Outcome[] Paces = [GaitOutcomes.Speed, GaitOutcomes.Cadence, GaitOutcomes.StrideTimeCv];

    public static Section Of(Analysis analysis)
    {
        var rejected = CorrectionsSection.RejectedDays(analysis);
        var hours = analysis.Hours
            .Where(hour => hour.Outcomes[WearOutcomes.Wear] >= MinWearMin && !rejected.Contains(hour.Span.MiddleS)).ToList();
        if (hours.Count < MinHours || !hours.Exists(hour => hour.Outcomes[AmountOutcomes.Walking] > 0))
        {
            return Section.None;
        }

        var clock = Dates.HourAxis(analysis.Clock, stepH: 6);
        var paces = Paces.Where(outcome => hours.Exists(hour => hour.Outcomes[outcome] is not null)).Take(2);
        return new("By hour of the day", Parts.Grid([Amount(hours, clock), .. paces.Select(outcome => Pace(hours, clock, outcome))]))
        {
            Lead = $"From the {Numbers.Count(hours.Count, "hour")} with at least {MinWearMin} minutes of wear. "
                + "Every hour is in hours.csv.",
        };
    }

    private static Html Amount(List<Hour> hours, Axis clock)
    {
        var walking = AmountOutcomes.Walking;
        var means = hours.GroupBy(hour => hour.HourOfDay, hour => hour.Outcomes)
            .Select(same => (Hour: same.Key, Minutes: same.Average(values => values[walking]) ?? 0, Days: same.Count(),
                IsDoubted: same.Any(values => values.WhyDoubted(walking) is not null)))
            .ToList();
        var height = Axis.Around("minutes", [0, .. means.Select(mean => mean.Minutes)]);
        var chart = new Chart("Walking time by hour", clock, height, 150);
        foreach (var (hour, minutes, days, isDoubted) in means)
        {
            var tip = $"{hour:00}:00 to {hour + 1:00}:00: {Numbers.Text(minutes)} min, the mean of {Numbers.Count(days, "day")}";
            chart.Bar(hour + 0.1, hour + 0.9, 0, minutes, isDoubted ? Shading.DoubtInk : Ink.Blue, tip);
        }

        return (means.Exists(mean => mean.IsDoubted) ? chart.Key("Doubted on some day", Shading.DoubtInk) : chart)
            .ToFigure("The mean over days.");
    }

    private static Html Pace(List<Hour> hours, Axis clock, Outcome outcome)
    {
        var known = hours.FindAll(hour => hour.Outcomes[outcome] is not null);
        Point At(Hour hour) => new(hour.HourOfDay + 0.5, hour.Outcomes[outcome]!.Value);

        var dots = Thinning.Evenly(known, MaxDots).ToLookup(hour => hour.Outcomes.WhyDoubted(outcome) is not null, At);
        var medians = known.Where(hour => hour.Outcomes.WhyDoubted(outcome) is null).Select(At)
            .GroupBy(point => point.X, point => point.Y)
            .Select(same => new Point(same.Key, same.Median()!.Value)).OrderBy(point => point.X);
        var chart = new Chart($"{outcome.Label} by hour", clock, Axis.Around(outcome.Unit, known.Select(hour => At(hour).Y)), 150)
            .Dots([.. dots[false]], Ink.Blue.Muted, 2.5)
            .Dots([.. dots[true]], Ink.Blue.Hollow, 2.5);
        foreach (var median in medians)
        {
            chart.Segment(median.X - 0.45, median.Y, median.X + 0.45, median.Y, Ink.Text);
        }

        return (dots[true].Any() ? chart.Key("Doubted", Ink.Blue.Hollow) : chart)
            .ToFigure("A dot is an hour of one day, and a dash the median of those not doubted.");
    }
}
