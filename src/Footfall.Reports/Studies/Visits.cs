using Footfall.Outcomes;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>Each subject's change across visits, within one series.</summary>
internal sealed class Visits
{
    private const int MaxLines = 60;
    private const int MaxNamedVisits = 6;
    private const int LettersOnAnAxis = 40;

    private readonly Series series;
    private readonly Cohorts cohorts;
    private readonly List<string> order;
    private readonly List<Subject> subjects;

    private Visits(Series series, Cohorts cohorts)
    {
        (this.series, this.cohorts) = (series, cohorts);
        var returning = Returning(series).ToList();
        var visits = returning.ConvertAll(rows => (IReadOnlyList<string>)[.. rows.Select(row => row.Visit!).Distinct()]);
        order = VisitOrder.Of(visits);

        // Names that subjects do not share, such as dates, say nothing of another subject's order.
        subjects = returning.Zip(visits, (rows, own) =>
        {
            var byVisit = rows.ToLookup(row => row.Visit!);
            var inOrder = IsNamed ? order.FindAll(byVisit.Contains) : VisitOrder.Of([own]);
            return new Subject(rows.Key, cohorts.NameOf(rows.First()), inOrder.ConvertAll(name => new Visit(name, [.. byVisit[name]])));
        }).ToList();
    }

    /// <summary>Many names would crowd the axis. Each subject's visits are then numbered.</summary>
    private bool IsNamed => order.Count <= MaxNamedVisits;

    public static Section ToSection(IReadOnlyList<Series> all, Cohorts cohorts) =>
        new("Change across visits", Series.Stacked([.. all.Where(one => Returning(one).Any())], one => new Visits(one, cohorts).Render()))
        {
            Lead = "A line is a subject who came more than once. Several recordings of one visit are averaged.",
        };

    private static IEnumerable<IGrouping<string, StudyRow>> Returning(Series series) =>
        series.Rows.Where(row => row.Subject is not null && row.Visit is not null)
            .GroupBy(row => row.Subject!)
            .Where(rows => rows.Any(row => row.Visit != rows.First().Visit));

    private Html Render()
    {
        var changes = series.Headlines.Select(outcome => new Column(outcome.Label, IsNumber: true) { Unit = $"change {outcome.Unit}" });
        var table = new Table([new("Subject"), new("Cohort"), new("From"), new("To"), .. changes], subjects.Select(Row))
        {
            IsSortable = true,
        };
        return Html.Join(
            Parts.Grid(series.Headlines.Select(Figure)),
            Html.If(subjects.Count > MaxLines, Parts.Note($"The figures show {MaxLines} of {subjects.Count} subjects. The table has all.")),
            Parts.Appendix("Each subject's change from the first visit to the last", table.ToHtml()));
    }

    private IReadOnlyList<Cell> Row(Subject subject)
    {
        var (first, last) = (subject.Visits[0], subject.Visits[^1]);
        var changes = series.Headlines.Select(outcome => last.Mean(outcome) - first.Mean(outcome));
        return
        [
            subject.Name, first.Rows[0].Cohort, first.Name, last.Name,
            .. changes.Select(change => new Cell($"{(change > 0 ? "+" : "")}{Numbers.Text(change)}", change))
        ];
    }

    private Html Figure(Outcome outcome)
    {
        var lines = Thinning.Evenly(subjects, MaxLines).ToLookup(subject => subject.Cohort, subject => PointsOf(subject, outcome));
        var visits = IsNamed
            ? Axis.Of("Visit", order.ConvertAll(name => Phrases.Shortened(name, LettersOnAnAxis / order.Count)))
            : Axis.Around("Each subject's visits, in order", [1, subjects.Max(subject => subject.Visits.Count)], minStep: 1);
        var values = lines.SelectMany(cohort => cohort).SelectMany(line => line).Select(point => point.Y);
        var chart = new Chart(outcome.Label, visits, Axis.Around(outcome.Unit, values), 150);
        foreach (var cohort in lines)
        {
            var ink = cohorts.InkOf(cohort.Key);
            foreach (var line in cohort)
            {
                chart.Line(line, ink.Thin);
            }

            chart.Dots([.. cohort.SelectMany(line => line)], ink).Key(cohort.Key, ink);
        }

        return chart.ToFigure();
    }

    private List<Point> PointsOf(Subject subject, Outcome outcome) =>
    [
        .. subject.Visits.Select((visit, i) => visit.Mean(outcome) is { } value
            ? new Point(IsNamed ? order.IndexOf(visit.Name) : i + 1, value, $"{subject.Name}, {visit.Name}: {Numbers.Text(value)}")
            : null).OfType<Point>()
    ];

    private sealed record Subject(string Name, string Cohort, List<Visit> Visits);

    private sealed record Visit(string Name, List<StudyRow> Rows)
    {
        public double? Mean(Outcome outcome) => Rows.Select(row => row.Outcomes[outcome]).Known().Mean();
    }
}
