using Footfall.Outcomes;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>Each outcome by cohort: figures for the headlines, and a table for all.</summary>
internal sealed class Cohorts
{
    private const int MaxCohorts = 8;
    private const string Others = "All other cohorts";

    private readonly string unnamed;
    private readonly HashSet<string> largest;
    private readonly List<string> names;

    public Cohorts(StudyResults study)
    {
        var all = study.Rows.Select(row => row.Cohort).OfType<string>().GroupBy(name => name);
        largest = [.. all.OrderByDescending(group => group.Count()).Take(MaxCohorts).Select(group => group.Key)];
        unnamed = largest.Count == 0 ? "All recordings" : "No cohort given";
        names = [.. study.Rows.Select(NameOf).Distinct()];
    }

    public string NameOf(StudyRow row) => row.Cohort is null ? unnamed : largest.Contains(row.Cohort) ? row.Cohort : Others;

    public Ink InkOf(string name) => Ink.Series(names.IndexOf(name));

    /// <summary>The cohorts that the rows hold, in the manifest's order.</summary>
    public List<IGrouping<string, StudyRow>> Split(IEnumerable<StudyRow> rows) =>
        [.. rows.GroupBy(NameOf).OrderBy(cohort => names.IndexOf(cohort.Key))];

    /// <summary>Each cohort's known values, with the recordings' names as tips.</summary>
    public List<BoxGroup> Values(
        List<IGrouping<string, StudyRow>> byCohort, Func<StudyRow, double?> valueOf) => byCohort.ConvertAll(cohort =>
    {
        var (values, tips) = (new List<double>(), new List<string>());
        foreach (var row in cohort)
        {
            if (valueOf(row) is { } value && double.IsFinite(value))
            {
                values.Add(value);
                tips.Add(row.Recording);
            }
        }

        return new BoxGroup(cohort.Key, values, tips, InkOf(cohort.Key));
    });

    public Section ToSection(IReadOnlyList<Series> all) =>
        new(largest.Count == 0 ? "Outcomes" : "Outcomes by cohort", Series.Stacked([.. all.Where(one => one.Rows.Count > 1)], Render))
        {
            Lead = "Sites, tests and methods are kept apart. A dot is a recording, and a box runs from quartile to quartile with a line "
                + "at the median. Doubtful recordings are included; unusable ones are not. "
                + (largest.Count == 0
                    ? "Add a cohort column to the manifest to compare groups."
                    : "To test the differences, run footfall compare."),
        };

    private Html Render(Series series)
    {
        var byCohort = Split(series.Rows);
        var groups = Catalogue.At(Levels.Recording)
            .Where(outcome => series.Rows.Any(row => row.Outcomes[outcome] is not null))
            .ToDictionary(outcome => outcome, outcome => Values(byCohort, row => row.Outcomes[outcome]));
        var table = new Table(
            [new("Outcome"), .. byCohort.Select(cohort => new Column(cohort.Key, IsNumber: true) { Unit = "median (quartiles), n" })],
            groups.Select(entry => (IReadOnlyList<Cell>)[OutcomeText.WithUnit(entry.Key), .. entry.Value.Select(Summary)]));
        var isSampled = groups.Values.Any(split => split.Exists(group => group.Values.Count > BoxPlot.MaxDots));
        return Html.Join(
            Parts.Grid(series.Headlines.Select(outcome => BoxPlot.Of(outcome.Label, outcome.Unit, groups[outcome]).ToFigure())),
            Html.If(isSampled, Parts.Note($"A large cohort gets {BoxPlot.MaxDots} dots, evenly spaced in rank. Its box counts them all.")),
            Parts.Appendix("Every outcome, as a table", table.ToHtml()));
    }

    private static Cell Summary(BoxGroup group)
    {
        if (group.Values.Count == 0)
        {
            return Numbers.Missing;
        }

        var (lower, median, upper) = BoxPlot.Quartiles(group.Values);
        return Html.Of($"{Numbers.Text(median)}<small>({Numbers.Text(lower)} to {Numbers.Text(upper)}), {group.Values.Count}</small>");
    }
}
