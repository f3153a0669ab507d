using Footfall.Results.Output;

namespace Footfall.Statistics.Changes;

/// <summary>The values behind a change, with a row for each outcome, person and time, as mixed models want them.</summary>
internal static class LongTable
{
    public const string Stem = "change_long";

    private const int Digits = 10;

    private static readonly string[] Own =
        ["outcome", "subject", "group", "time", "is_baseline", "value", "baseline", "change", "percent_change", "doubted"];

    public static void Write(TableWriter table, StudyChange change)
    {
        var schedule = change.Schedule;
        table.Row([.. Own, .. change.Covariates.Select(column => Own.Contains(column.Name) ? $"covariate_{column.Name}" : column.Name)]);
        foreach (var course in change.Courses)
        {
            foreach (var (number, person) in schedule.People.Index())
            {
                foreach (var (time, value) in course.Of(number).Index().Where(entry => entry.Item is not null))
                {
                    var isDoubted = course.IsDoubted(number, time);
                    table.Text(course.Outcome.Name).Text(person.Name).Text(person.Arm).Text(schedule.Times[time])
                        .Flag(time == schedule.Baseline).Number(value, Digits).Number(course.BaselineOf(number), Digits)
                        .Number(course.ChangeOf(number, time), Digits).Number(course.PercentChangeOf(number, time), Digits).Flag(isDoubted)
                        .Row(change.Covariates.Select(column => column.Labels[number]));
                }
            }
        }
    }
}
