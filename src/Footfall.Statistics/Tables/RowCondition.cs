using System.Text.RegularExpressions;
using Footfall.Devices.Tables;
using Footfall.Results.Wording;

namespace Footfall.Statistics.Tables;

/// <summary>A condition on one column, such as "cohort=hd,pd", "site!=wrist" or "tfc&gt;=9".</summary>
internal sealed partial class RowCondition
{
    private const string Examples = "Write it as cohort=hd,pd, site!=wrist or \"tfc>=9\". The signs are =, !=, <, <=, > and >=.";

    private readonly string sign;
    private readonly string[] values;
    private readonly double limit;

    /// <param name="table">Whose column it names.</param>
    /// <param name="text">As the user typed it.</param>
    /// <param name="flag">Where they typed it, for messages.</param>
    public RowCondition(StudyTable table, string text, string flag)
    {
        var parts = Parts().Match(text.Replace("≥", ">=").Replace("≤", "<=").Replace("≠", "!="));
        (var name, sign, var rest) = (parts.Groups[1].Value.Trim(), parts.Groups[2].Value, parts.Groups[3].Value.Trim());
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is [var whole, var after] && table.HasExactly(whole))
        {
            (name, sign, rest) = (whole, "=", after);
        }

        // Names are found without their punctuation, so "tfc~=9" would otherwise pass for "tfc=9".
        var endsInSign = name is [.., var last] && !char.IsLetterOrDigit(last) && last is not (')' or ']' or '%' or '°');
        if (name == "" || (endsInSign && !table.HasExactly(name)))
        {
            throw new BadInputException($"{flag} \"{text}\" is not a condition. {Examples}");
        }

        Variable = table.Require(name);
        values = rest.Split(',', StringSplitOptions.TrimEntries);
        if (IsComparison)
        {
            limit = values is [var only] && WrittenNumber.Parse(only, '.') is { } number
                ? number
                : throw new BadInputException($"In {flag} \"{text}\", {sign} needs one number, with a decimal point if any. {Examples}");
            Variable.RequireNumbers();
        }
        else if (Array.Find(values, value => !table.Rows.Any(row => IsValue(row, value))) is { } absent)
        {
            var hint = absent is ['<' or '>' or '=' or '!', ..] ? $" {Examples}" : "";
            throw new BadInputException(
                $"No row of {table.Name} has \"{absent}\" as its {Variable.Name}. "
                + $"The values there are: {Lists.Some(Variable.Levels)}.{hint}");
        }
    }

    public Variable Variable { get; }

    public bool IsComparison => sign is not ("=" or "!=");

    /// <summary>Null where a comparison meets a missing value, which is on neither side.</summary>
    public bool? IsMetBy(int row)
    {
        if (!IsComparison)
        {
            return values.Any(value => IsValue(row, value)) == (sign == "=");
        }

        return Variable.Numbers[row] is not { } number ? null : sign switch
        {
            "<" => number < limit,
            "<=" => number <= limit,
            ">" => number > limit,
            _ => number >= limit,
        };
    }

    /// <summary>The side of a comparison that a row is on, such as "tfc&lt;9".</summary>
    public string? SideOf(int row)
    {
        var opposite = sign switch { "<" => ">=", "<=" => ">", ">" => "<=", _ => "<" };
        return IsMetBy(row) is { } isMet ? $"{Variable.Name}{(isMet ? sign : opposite)}{Variable.Label(limit)}" : null;
    }

    private bool IsValue(int row, string value) => Variable.Means(value, Variable.Labels[row], Variable.Numbers[row]);

    [GeneratedRegex("^([^<>=]*?)(<=|>=|!=|<|>|=)(.*)$", RegexOptions.Singleline)]
    private static partial Regex Parts();
}
