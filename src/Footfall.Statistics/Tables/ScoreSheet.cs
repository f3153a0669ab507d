using Footfall.Results.Wording;

namespace Footfall.Statistics.Tables;

/// <summary>Joins a sheet of clinical scores to a table by subject, and by visit if both have one.</summary>
internal static class ScoreSheet
{
    public static StudyTable Join(StudyTable table, string path, IReadOnlyList<string> missingCodes)
    {
        var subject = table.Subject
            ?? throw new BadInputException(
                $"{table.Name} has no column that names the subject, so scores cannot be joined. Give --subject.");
        var scores = StudyTable.Read(path, null, missingCodes, subject.Name, "subject");
        var scoredSubject = scores.Find(subject.Name) ?? scores.Subject
            ?? throw new BadInputException($"{scores.Name} has no column that names the subject. Call it \"{subject.Name}\".");
        var (visit, scoredVisit) = table.Find("visit") is { } ours && scores.Find("visit") is { } theirs ? (ours, theirs) : (null, null);
        var (keys, scoredKeys) = (Keys(subject, visit), Keys(scoredSubject.AsIdentifier(), scoredVisit));
        var rowOf = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        foreach (var row in scores.Rows.Where(row => scoredKeys[row] is not null))
        {
            if (!rowOf.TryAdd(scoredKeys[row]!, row))
            {
                throw new BadInputException(
                    $"{scores.Name} has several rows for {scoredKeys[row]}. Keep one, or give both tables a column \"visit\".");
            }
        }

        int[] rows = [.. keys.Select(key => key is null ? -1 : rowOf.GetValueOrDefault(key, -1))];
        if (rows.All(row => row < 0))
        {
            throw new BadInputException($"No subject of {table.Name} ({Lists.Some(subject.Levels)}) is in {scores.Name} "
                + $"({Lists.Some(scoredSubject.Levels)}). Spell them the same in both.");
        }

        var joined = scores.Variables.Where(variable => variable != scoredSubject && variable != scoredVisit)
            .Aggregate(table, (sofar, variable) => Add(sofar, variable.At(rows), scores.Name))
            .Noting($"Scores from {scores.Name} were joined by {subject.Name}{(visit is null ? "" : " and visit")}.");
        return joined with
        {
            Warnings =
            [
                .. joined.Warnings,
                .. scores.Warnings,
                .. Unmatched(table, keys, scores, scoredKeys),
                .. Unmatched(scores, scoredKeys, table, keys),
            ],
        };
    }

    private static string?[] Keys(Variable subject, Variable? visit) =>
        [.. subject.Labels.Select((name, row) => name is null || visit is null ? name : $"{name} at visit {visit.Labels[row]}")];

    private static IEnumerable<string> Unmatched(StudyTable table, string?[] keys, StudyTable other, string?[] otherKeys) =>
        Caveat.About(
            $"In {table.Name} but not in {other.Name}",
            keys.Except(otherKeys, StringComparer.OrdinalIgnoreCase).OfType<string>(),
            most: 200);

    private static StudyTable Add(StudyTable table, Variable scored, string sheet) => table.Find(scored.Name) switch
    {
        null => table.Adding(scored),
        { Levels.Count: 0 } empty =>
            table with { Variables = [.. table.Variables.Select(variable => variable == empty ? scored : variable)] },
        var own when own.Labels.Zip(scored.Labels).All(pair => pair.Second is null || Variable.Means(pair.Second, pair.First, null)) =>
            table,
        var own =>
            table.Warning($"Both tables have a column {own.Name}, and they differ. The one in {table.Name} was used, not {sheet}'s."),
    };
}
