using Footfall.Events;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>A row for each day: bars for the time spent stepping, over a strip that says what else the time held.</summary>
internal sealed class DayRows(Analysis analysis, IReadOnlyList<ActivityBand> activities, IReadOnlyList<Shading> shadings)
{
    private const int DaysInAFigure = 28;
    private const double BarsTop = 0.1, StripTop = 0.66, StripBottom = 0.83, UnderlineTop = 0.87, UnderlineBottom = 0.99;

    /// <summary>Longer recordings get wider bins, which keeps the page small.</summary>
    private readonly int binMin = analysis.Days.Count switch { <= 21 => 5, <= 90 => 15, <= 400 => 60, _ => 240 };

    private readonly List<(ActivityBand Activity, Intervals Times)> kinds =
        [.. activities.Where(activity => !activity.IsBrief).Select(activity => (activity, new Intervals(activity.Spans)))];

    public Html ToHtml() => Html.Each(analysis.Days.Chunk(DaysInAFigure), days =>
        days[0] == analysis.Days[0] ? Figure(days) : Parts.Folded($"{Dates.Name(days[0])} to {Dates.Name(days[^1])}", Figure(days)));

    private Html Figure(Day[] days)
    {
        var hours = Dates.HourAxis(analysis.Clock, stepH: 4);
        var names = days.Select((day, row) => new Tick(row + 0.58, Dates.Name(day) + (day.IsValid ? "" : "*")));
        var rows = new Axis("", days.Length, 0, [.. names]);
        var chart = new Chart("Walking and wear, hour by hour", hours, rows, days.Length * (days.Length > 10 ? 28 : 46))
        {
            HasRowLines = false,
            HasColumnLines = true,
        };
        var (unnamed, bars) = (new List<(Point From, Point To)>(), kinds.ConvertAll(_ => new List<(Point From, Point To)>()));
        for (var row = 0; row < days.Length; row++)
        {
            AddBins(days[row], row, bars, unnamed);
        }

        for (var i = 0; i < kinds.Count; i++)
        {
            if (bars[i].Count > 0)
            {
                chart.Bars(bars[i], kinds[i].Activity.Ink).Key(kinds[i].Activity.Name, kinds[i].Activity.Ink);
            }
        }

        if (unnamed.Count > 0)
        {
            chart.Bars(unnamed, Ink.Faint).Key("Other time worn", Ink.Faint);
        }

        foreach (var shading in shadings)
        {
            if (days.SelectMany((day, row) => Underlines(day, row, shading.Times)).ToList() is [_, ..] lines)
            {
                chart.Bars(lines, shading.Ink).Key(shading.Name, shading.Ink);
            }
        }

        return chart.ToFigure(
            $"Each bar covers {binMin} minutes, and its height is the share spent stepping. "
            + "The strip below shows what filled most of that time."
            + (days.All(day => day.IsValid) ? "" : " * Not a valid day."));
    }

    /// <summary>At least a bin wide, so that a doubted minute can be seen in a day.</summary>
    private IEnumerable<(Point From, Point To)> Underlines(Day day, int row, Intervals times) =>
        from span in times.Within(day.Span).ToIntervals().Bridging(60 * binMin)
        let fromH = Hour(day, span.StartS)
        let toH = Math.Min(24, Math.Max(Hour(day, span.EndS), fromH + binMin / 60.0))
        select (new Point(fromH, row + UnderlineTop), new Point(toH, row + UnderlineBottom));

    private void AddBins(Day day, int row, List<List<(Point From, Point To)>> bars, List<(Point From, Point To)> unnamed)
    {
        var binS = 60.0 * binMin;
        for (var startS = day.Span.StartS; startS < day.Span.EndS; startS += binS)
        {
            var bin = new Interval(startS, startS + binS).ClippedTo(day.Span).ClippedTo(analysis.Span);
            if (bin.DurationS == 0)
            {
                continue;
            }

            var from = Hour(day, bin.StartS);
            var to = Math.Min(24, from + bin.DurationS / 3600);
            var (level, unnamedS, mostS, most) = (row + StripTop, bin.DurationS, 0.0, -1);
            for (var i = 0; i < kinds.Count; i++)
            {
                var seconds = kinds[i].Times.OverlapS(bin);
                unnamedS -= seconds;
                if (kinds[i].Activity.IsStepping && seconds > 0)
                {
                    var top = level - (StripTop - BarsTop) * seconds / binS;
                    bars[i].Add((new(from, level), new(to, top)));
                    level = top;
                }

                (mostS, most) = seconds > mostS ? (seconds, i) : (mostS, most);
            }

            Extend(most >= 0 && mostS > unnamedS ? bars[most] : unnamed, new(from, row + StripTop), new(to, row + StripBottom));
        }
    }

    private static void Extend(List<(Point From, Point To)> strip, Point from, Point to)
    {
        if (strip is [.., var last] && last.To.Y == to.Y && Math.Abs(last.To.X - from.X) < 1e-6)
        {
            strip[^1] = (last.From, to);
        }
        else
        {
            strip.Add((from, to));
        }
    }

    private double Hour(Day day, double timeS) => Dates.HourAt(analysis.Clock, day, timeS);
}
