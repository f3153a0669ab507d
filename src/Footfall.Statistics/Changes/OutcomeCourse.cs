using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Changes;

/// <summary>One outcome of every person at every time. Several rows of one time are averaged.</summary>
internal sealed class OutcomeCourse(Variable outcome, Schedule schedule)
{
    private readonly double?[][] values =
        [.. schedule.People.Select(person => person.RowsAt.Select(rows => rows.Average(row => outcome.Numbers[row])).ToArray())];

    public Variable Outcome => outcome;

    /// <summary>A value at each of the schedule's times, for the person at this place in it.</summary>
    public IReadOnlyList<double?> Of(int person) => values[person];

    public double? BaselineOf(int person) => values[person][schedule.Baseline];

    public bool IsDoubted(int person, int time) => schedule.People[person].RowsAt[time].Any(row => outcome.Doubted?[row] == true);

    /// <summary>Of the people of an arm who also have a value at the time.</summary>
    public double? MeanBaseline(string arm, int time) => Enumerable.Range(0, values.Length)
        .Where(person => schedule.People[person].Arm == arm && values[person][time] is not null)
        .Average(BaselineOf);

    public double? ChangeOf(int person, int time) => values[person][time] - BaselineOf(person);

    /// <summary>Null also from a baseline of 0.</summary>
    public double? PercentChangeOf(int person, int time) =>
        BaselineOf(person) == 0 ? null : 100 * ChangeOf(person, time) / BaselineOf(person);
}
