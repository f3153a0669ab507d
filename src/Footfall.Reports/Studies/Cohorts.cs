using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>The cohorts or arms of a study, each with one name and colour in every figure.</summary>
internal sealed class Cohorts
{
    private const int MaxCohorts = 8;
    private const string Others = "All other cohorts";

    private readonly Func<StudyRow, string?> cohortOf;
    private readonly string unnamed;
    private readonly HashSet<string> largest;
    private readonly List<string> names;

    /// <param name="study">Its rows give the names, in order.</param>
    /// <param name="cohortOf">A recording's cohort, group or arm.</param>
    public Cohorts(StudyResults study, Func<StudyRow, string?> cohortOf)
    {
        this.cohortOf = cohortOf;
        var all = study.Rows.Select(cohortOf).OfType<string>().GroupBy(name => name);
        largest = [.. all.OrderByDescending(group => group.Count()).Take(MaxCohorts).Select(group => group.Key)];
        unnamed = largest.Count == 0 ? "All recordings" : "No cohort given";
        names = [.. study.Rows.Select(NameOf).Distinct()];
    }

    public bool AreGiven => largest.Count > 0;

    public string? GivenFor(StudyRow row) => cohortOf(row);

    public string NameOf(StudyRow row) => cohortOf(row) is not { } cohort ? unnamed : largest.Contains(cohort) ? cohort : Others;

    public Ink InkOf(string name) => Ink.Series(names.IndexOf(name));

    /// <summary>The cohorts that the items hold, in the manifest's order.</summary>
    public List<IGrouping<string, T>> Split<T>(IEnumerable<T> items, Func<T, StudyRow> rowOf) =>
        [.. items.GroupBy(item => NameOf(rowOf(item))).OrderBy(cohort => names.IndexOf(cohort.Key))];

    /// <summary>Each cohort's known values, with their names as tips.</summary>
    public List<BoxGroup> Values<T>(List<IGrouping<string, T>> byCohort, Func<T, (double? Value, string Name, string? Doubt)> dotOf) =>
        byCohort.ConvertAll(cohort =>
        {
            var dots = cohort.Select(dotOf).Where(dot => dot.Value is { } value && double.IsFinite(value)).ToList();
            var tips = dots.ConvertAll(dot => dot.Doubt is null ? dot.Name : $"{dot.Name}. {Phrases.Doubted(dot.Doubt)}");
            return new BoxGroup(cohort.Key, dots.ConvertAll(dot => dot.Value!.Value), tips, InkOf(cohort.Key))
            {
                IsDoubted = dots.ConvertAll(dot => dot.Doubt is not null),
            };
        });
}
