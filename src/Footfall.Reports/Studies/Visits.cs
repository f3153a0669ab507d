using Footfall.Outcomes;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Statistics.Changes;
using Footfall.Summaries;

namespace Footfall.Reports.Studies;

/// <summary>Each subject and each arm across visits, within one series.</summary>
internal sealed class Visits
{
    private const int MaxNamedVisits = 8;

    private readonly Series series;
    private readonly Cohorts arms;
    private readonly List<string> order;
    private readonly List<Subject> subjects;

    private Visits(Series series, Cohorts arms)
    {
        (this.series, this.arms) = (series, arms);
        var returning = Returning(series).ToList();
        var visits = returning.ConvertAll(own => (IReadOnlyList<string>)[.. own.Select(one => one.Row.Visit!).Distinct()]);
        order = TimeOrder.Of(visits);

        // Names that subjects do not share, such as dates, say nothing of another subject's order.
        subjects = returning.Zip(visits, (own, names) =>
        {
            var byVisit = own.ToLookup(one => one.Row.Visit!);
            var inOrder = IsNamed ? order.FindAll(byVisit.Contains) : TimeOrder.Of([names]);
            return new Subject(own.First(), inOrder.ConvertAll(name => new Visit(name, Mean(byVisit[name]))));
        }).ToList();
    }

    /// <summary>Many names would crowd the axis. Each subject's visits are then numbered.</summary>
    private bool IsNamed => order.Count <= MaxNamedVisits;

    public static Section ToSection(IReadOnlyList<Series> all, Cohorts arms) =>
        new("Change across visits", Series.Stacked([.. all.Where(one => Returning(one).Any())], one => new Visits(one, arms).Render()))
        {
            Lead = "A thin line is a subject who came more than once, and a thick one their mean, with its 95 % interval. Several "
                + "recordings of one visit are averaged. To test the changes, run footfall change.",
        };

    private static IEnumerable<IGrouping<string, Observation>> Returning(Series series) =>
        series.Observations.Where(one => one.Row.Subject is not null && one.Row.Visit is not null)
            .GroupBy(one => one.Row.Subject!)
            .Where(own => own.Any(one => one.Row.Visit != own.First().Row.Visit));

    private static OutcomeValues Mean(IEnumerable<Observation> ofAVisit) => ofAVisit.ToList() is [var only]
        ? only.Outcomes
        : Pooling.Of([.. ofAVisit.Select(one => new PooledTrial(one.Outcomes, one.Row.Side, IsClinicTest: false))], [], method: null);

    private Html Render()
    {
        var changes = series.Headlines.Select(outcome => new Column(outcome.Label, IsNumber: true) { Unit = $"change {outcome.Unit}" });
        var table = new Table([new("Subject"), new("Cohort"), new("From"), new("To"), .. changes], subjects.Select(Row))
        {
            IsSortable = true,
        };
        var sampled = Parts.Note($"Only some of the {subjects.Count} subjects get a line. The means and the table have all.");
        return Html.Join(
            Parts.Grid(series.Headlines.Select(Figure)),
            Html.If(subjects.Count > OverTime.MaxLines, sampled),
            Parts.Appendix("Each subject's change from the first visit to the last", table.ToHtml()));
    }

    private IReadOnlyList<Cell> Row(Subject subject)
    {
        var (first, last) = (subject.Visits[0], subject.Visits[^1]);
        Cell Change(Outcome outcome)
        {
            var change = last.Outcomes[outcome] - first.Outcomes[outcome];
            return new($"{(change > 0 ? "+" : "")}{Numbers.Text(change)}", change)
            {
                Doubt = change is null ? null : first.Outcomes.WhyDoubted(outcome) ?? last.Outcomes.WhyDoubted(outcome),
            };
        }

        return [subject.First.Row.Subject, arms.GivenFor(subject.First.Row), first.Name, last.Name, .. series.Headlines.Select(Change)];
    }

    private Html Figure(Outcome outcome)
    {
        var times = IsNamed
            ? order
            : [.. Enumerable.Range(1, subjects.Max(subject => subject.Visits.Count)).Select(number => $"{number}")];
        PersonCourse Course(Subject subject)
        {
            var visits = IsNamed
                ? times.ConvertAll(name => subject.Visits.Find(visit => visit.Name == name))
                : [.. times.Select((_, i) => subject.Visits.ElementAtOrDefault(i))];
            return new(subject.First.Row.Subject!, visits.ConvertAll(visit => visit?.Outcomes[outcome]))
            {
                IsDoubted = visits.ConvertAll(visit => visit?.Outcomes.WhyDoubted(outcome) is not null),
            };
        }

        var courses = arms.Split(subjects, subject => subject.First.Row)
            .ConvertAll(arm => new ArmCourse(arms.AreGiven ? arm.Key : "", arms.InkOf(arm.Key), [.. arm.Select(Course)]));
        return OverTime.Of(outcome.Label, outcome.Unit, times, courses).ToFigure(IsNamed ? null : "Each subject's visits, in order.");
    }

    /// <summary>The first of their observations gives their name and arm.</summary>
    private sealed record Subject(Observation First, List<Visit> Visits);

    private sealed record Visit(string Name, OutcomeValues Outcomes);
}
