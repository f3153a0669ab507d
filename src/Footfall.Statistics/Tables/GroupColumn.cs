namespace Footfall.Statistics.Tables;

/// <summary>The column that names each row's group: one of the table's, or one made from a cut-off such as "chorea&gt;=5".</summary>
internal static class GroupColumn
{
    /// <summary>Several, as in "cohort,chorea&gt;=5", are crossed. Someone without the score is then grouped by the rest alone.</summary>
    /// <returns>The groups, and the table's columns that they come from.</returns>
    public static (Variable Groups, IReadOnlyList<Variable> Sources) Of(StudyTable table, string text, string flag)
    {
        if (table.HasExactly(text) || (!IsCutOff(text) && (table.Find(text) is not null || !text.Contains(','))))
        {
            var column = table.Require(text);
            return (column, [column]);
        }

        var parts = text.Split(',', StringSplitOptions.TrimEntries).Select(PartOf).ToList();
        string?[] labels = [.. table.Rows.Select(row => string.Join(' ', parts.Select(part => part.LabelOf(row)).OfType<string>()))];
        var groups = new Variable(text, [.. labels.Select(label => label == "" ? null : label)], new double?[labels.Length])
        {
            IsText = true,
            VariesWithinSubject = parts.Exists(part => part.Source.VariesWithinSubject),
        };
        return (groups, parts.ConvertAll(part => part.Source));

        (Variable Source, Func<int, string?> LabelOf) PartOf(string part)
        {
            if (!IsCutOff(part))
            {
                var column = table.Require(part);
                return (column, row => column.Labels[row]);
            }

            var cutOff = new RowCondition(table, part, flag);
            return cutOff.IsComparison
                ? (cutOff.Variable, cutOff.SideOf)
                : throw new BadInputException($"{flag} \"{part}\" is not a cut-off. Give a column, or write it as \"tfc>=9\".");
        }
    }

    private static bool IsCutOff(string text) => text.AsSpan().ContainsAny("<>=≤≥");
}
