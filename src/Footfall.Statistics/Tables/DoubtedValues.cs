namespace Footfall.Statistics.Tables;

/// <summary>
/// How many of a table's values Footfall doubted: those named in "doubtful_outcomes", and all the outcomes of a recording whose
/// verdict is doubtful or unusable.
/// </summary>
/// <param name="ByColumn">The doubted values and all the values of each column, before any were averaged or left out.</param>
/// <param name="AreLeftOut">Whether the doubted ones were made missing.</param>
internal sealed record DoubtedValues(IReadOnlyDictionary<string, (int Doubted, int All)> ByColumn, bool AreLeftOut)
{
    public const string NamesColumn = "doubtful_outcomes";
    public const string VerdictColumn = "verdict";

    public static DoubtedValues None { get; } = new(new Dictionary<string, (int, int)>(), AreLeftOut: false);

    public static bool IsAgainst(string? verdict) => verdict?.ToLowerInvariant() is "doubtful" or "unusable";

    /// <summary>Counts them and, if asked to, makes them missing.</summary>
    public static StudyTable Mark(StudyTable table, bool leaveOut)
    {
        var (names, verdicts) = (table.Find(NamesColumn), table.Find(VerdictColumn));
        if (names is null && verdicts is null)
        {
            return leaveOut ? table.Warning($"{table.Name} has no column {NamesColumn}, so nothing was left out.") : table;
        }

        var rows = table.Rows;
        var named = Array.ConvertAll(rows, row => names?.Labels[row]?.Split(' ') ?? []);
        var isWhole = Array.ConvertAll(rows, row => IsAgainst(verdicts?.Labels[row]));
        var marked = table.Variables.Select(variable =>
        {
            var isOutcome = variable.Outcome is not null;
            var doubted = Array.ConvertAll(
                rows, row => variable.Numbers[row] is not null && ((isOutcome && isWhole[row]) || named[row].Contains(variable.Name)));
            return variable with { Doubted = doubted };
        }).ToList();
        var counts = marked.DistinctBy(variable => variable.Name).ToDictionary(
            variable => variable.Name,
            variable => (variable.Doubted!.Count(isDoubted => isDoubted), variable.Numbers.Count(number => number is not null)));
        return table with
        {
            Variables = leaveOut ? marked.ConvertAll(variable => variable.WithoutDoubted()) : marked,
            Doubts = new(counts, leaveOut),
        };
    }

    public static DoubtedValues Sum(IEnumerable<KeyValuePair<string, (int Doubted, int All)>> counts, bool areLeftOut) => new(
        counts.GroupBy(count => count.Key, count => count.Value)
            .ToDictionary(same => same.Key, same => (same.Sum(count => count.Doubted), same.Sum(count => count.All))),
        areLeftOut);

    public int In(string column) => ByColumn.GetValueOrDefault(column).Doubted;

    /// <summary>A warning about the columns that were used; none if nothing in them was doubted.</summary>
    public string[] About(IEnumerable<string> columns)
    {
        var affected = columns.Distinct().Where(column => In(column) > 0).OrderByDescending(In).ToList();
        var count = affected.Sum(In);
        var values = count == 1 ? "1 value was doubted and is" : $"{count} values were doubted and are";
        return Caveat.About(
            AreLeftOut ? $"{values} left out, which can bias a result" : $"{values} included, unless you give --without-doubted",
            affected.Select(column => $"{column} ({In(column)} of {ByColumn[column].All})"),
            most: 6);
    }
}
