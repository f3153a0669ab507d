using Footfall.Results.Wording;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Comparisons;

internal sealed record Subset(string Name, int[] Rows)
{
    public string Title => Name == "" ? "All" : Name;
}

/// <summary>The groups of a table, in ordinal order of their names.</summary>
internal sealed class Grouping
{
    /// <summary>In a contrast, all the other groups together.</summary>
    public const string Rest = "rest";

    public const int MaxGroups = 20;

    private static readonly string[] ControlNames = ["control", "controls", "ctrl", "hc", "healthy", "healthycontrol", "healthycontrols"];

    public Grouping(StudyTable table, CompareOptions options)
    {
        (Variable, Sources) = GroupColumn.Of(table, options.Group!, "--group");
        var names = Variable.Levels;
        if (Variable.VariesWithinSubject)
        {
            throw new BadInputException(
                $"In {table.Name} the same subject appears under more than one {Variable.Name}, so the groups are not independent people. "
                + "For visits or conditions of the same people, use \"footfall change\" with --time. Or keep one row of each subject "
                + "with --where. --repeats separate tests the rows all the same.");
        }

        if (names.Count is 0 or > MaxGroups)
        {
            throw new BadInputException($"The column {Variable.Name} of {table.Name} has {names.Count} different values. "
                + $"Give --group a column of up to {MaxGroups} categories or a cut-off such as \"tfc>=9\", "
                + "or give a score to --correlate.");
        }

        All = [.. names.Select(name => new Subset(name, Variable.RowsOf(name)))];
        Control = options.Control is { } control
            ? names.FirstOrDefault(name => name.Equals(control, StringComparison.OrdinalIgnoreCase))
                ?? throw new BadInputException($"{table.Name} has no group \"{control}\". Give --control one of {Lists.Some(names)}.")
            : names.FirstOrDefault(name => ControlNames.Contains(Spelling.Bare(name)));
    }

    public Variable Variable { get; }

    /// <summary>The table's columns that the groups come from.</summary>
    public IReadOnlyList<Variable> Sources { get; }

    public IReadOnlyList<Subset> All { get; }

    public string? Control { get; }

    public IEnumerable<string> Warnings
    {
        get
        {
            if (Variable.HasMixedCase)
            {
                yield return $"Values of {Variable.Name} that differ only in capitals were taken as one group.";
            }

            if (Variable.Labels.Count(label => label is null) is > 0 and var unnamed)
            {
                yield return $"Rows left out of the groups because they have no {Variable.Name}: {unnamed}.";
            }

            if (All.Count == 1)
            {
                yield return $"{All[0].Name} is the only group, so there is nothing to compare it with.";
            }

            foreach (var group in All.Where(group => group.Rows.Length == 1))
            {
                var hint = Spelling.DidYouMean(group.Name, All.Where(other => other.Rows.Length > 1).Select(other => other.Name));
                yield return $"The group {group.Name} has only one member, so it is not tested against any other.{hint}";
            }
        }
    }

    public static string Versus(string first, string second) => $"{first} vs {second}";

    public static string Within(string what, string group) => group == "" ? what : $"{what} in {group}";

    /// <summary>Each item with every later one.</summary>
    public static IEnumerable<(T First, T Second)> Pairs<T>(IReadOnlyList<T> items) =>
        items.SelectMany((first, i) => items.Skip(i + 1).Select(second => (first, second)));
}
