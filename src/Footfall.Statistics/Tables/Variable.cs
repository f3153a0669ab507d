using System.Globalization;
using Footfall.Devices.Tables;
using Footfall.Outcomes;
using Footfall.Statistics.Mathematics;
using Footfall.Together;

namespace Footfall.Statistics.Tables;

/// <summary>A column of a study's table, as labels and as numbers. Null is a missing value.</summary>
internal sealed record Variable(string Name, IReadOnlyList<string?> Labels, IReadOnlyList<double?> Numbers)
{
    /// <summary>The cells as they stand, for names of folders: the label of "007" is "7".</summary>
    public IReadOnlyList<string> Written { get; init; } = [.. Labels.Select(label => label ?? "")];

    /// <summary>Whether it holds categories, such as sex, and so no numbers.</summary>
    public bool IsText { get; init; }

    /// <summary>Names the first cell that keeps a column of numbers from being used. Leaving such cells out could bias a result.</summary>
    public string? Fault { get; init; }

    /// <summary>Whether labels that differ only in case were taken as one.</summary>
    public bool HasMixedCase { get; init; }

    /// <summary>Whether some subject's rows, before they were pooled, held different values.</summary>
    public bool VariesWithinSubject { get; init; }

    /// <summary>For each row, whether Footfall doubted the value; null if the table does not say.</summary>
    public IReadOnlyList<bool>? Doubted { get; init; }

    public Outcome? Outcome => CombinedOutcomes.Find(Name);

    public IReadOnlyList<string> Levels => [.. Labels.OfType<string>().Distinct().Order(StringComparer.Ordinal)];

    public static Variable Of(string name, IReadOnlyList<double?> numbers) => new(name, [.. numbers.Select(Label)], numbers);

    public static string? Label(double? number) => number?.ToString(CultureInfo.InvariantCulture);

    /// <summary>The same column for other rows; -1 is a row that it lacks.</summary>
    public Variable At(IReadOnlyList<int> rows) => this with
    {
        Written = [.. rows.Select(row => row < 0 ? "" : Written[row])],
        Labels = [.. rows.Select(row => row < 0 ? null : Labels[row])],
        Numbers = [.. rows.Select(row => row < 0 ? null : Numbers[row])],
        Doubted = Doubted is null ? null : [.. rows.Select(row => row >= 0 && Doubted[row])],
    };

    public Variable WithoutDoubted() => Doubted is null ? this : this with
    {
        Labels = [.. Labels.Select((label, row) => Doubted[row] ? null : label)],
        Numbers = [.. Numbers.Select((number, row) => Doubted[row] ? null : number)],
        Doubted = null,
    };

    /// <summary>As names of people: "007" and "7" are one, since spreadsheets drop zeros, but "1.1" and "1.10" are two.</summary>
    public Variable AsIdentifier()
    {
        const int MaxExactDigits = 15;
        bool IsName(int row) => Numbers[row] is { } number
            && (!double.IsInteger(number) || Written[row].Length > MaxExactDigits || Written[row].Any(char.IsLetter));

        return this with
        {
            Labels = [.. Labels.Select((label, row) => IsName(row) ? Written[row] : label)],
            Numbers = [.. Numbers.Select((number, row) => IsName(row) ? null : number)],
        };
    }

    /// <summary>One row for each set of rows: the mean of their numbers, or the label that they share.</summary>
    public Variable Pooled(IReadOnlyList<int[]> sets)
    {
        var labels = sets.Select(rows => rows.Select(row => Labels[row]).OfType<string>().Distinct().ToList()).ToList();
        double?[] means = [.. sets.Select(SampleAt).Select(sample => sample.N > 0 ? sample.Mean : (double?)null)];
        return this with
        {
            Labels = [.. labels.Select((levels, i) => levels is [var only] ? only : Label(means[i]))],
            Written = [.. sets.Select(rows => Written[rows[0]])],
            Numbers = means,
            Doubted = Doubted is null ? null : [.. sets.Select(rows => rows.Any(row => Doubted[row]))],
            VariesWithinSubject = labels.Any(levels => levels.Count > 1),
        };
    }

    public int[] RowsOf(string label) => [.. Enumerable.Range(0, Labels.Count).Where(row => Labels[row] == label)];

    public Sample SampleAt(IEnumerable<int> rows) => new(rows.Select(row => Numbers[row]).OfType<double>());

    /// <summary>For rows that all have a number.</summary>
    public double[] ValuesAt(IEnumerable<int> rows) => [.. rows.Select(row => Numbers[row]!.Value)];

    /// <summary>Numbers as they are, the column with most categories as strata, and the others as indicators.</summary>
    public static Covariates AsCovariates(IReadOnlyList<Variable> variables, int[] rows)
    {
        var categories = variables.Where(variable => variable.IsText).Select(variable => variable.CodesAt(rows))
            .OrderByDescending(codes => codes.DefaultIfEmpty().Max()).ToList();
        var indicators = categories.Skip(1).SelectMany(codes =>
            Enumerable.Range(1, codes.DefaultIfEmpty().Max()).Select(code => Array.ConvertAll(codes, own => own == code ? 1.0 : 0)));
        var numbers = variables.Where(variable => !variable.IsText).Select(variable => variable.ValuesAt(rows));
        return new([.. numbers, .. indicators], categories.FirstOrDefault());
    }

    /// <summary>The column itself, if every cell is a number or missing.</summary>
    public Variable RequireNumbers() => Fault is not null || IsText
        ? throw new BadInputException(
            Fault ?? $"The column {Name} holds text, such as \"{Levels[0]}\", where numbers are needed. Name another.")
        : this;

    /// <summary>The rows in which all the variables have a value.</summary>
    public static int[] Complete(IEnumerable<int> rows, params IReadOnlyList<Variable> variables) =>
        [.. rows.Where(row => variables.All(variable => variable.Has(row)))];

    /// <summary>Whether a typed value stands for a cell: the same word in any case, or the same number.</summary>
    public static bool Means(string typed, string? label, double? number) =>
        typed.Equals(label ?? "", StringComparison.OrdinalIgnoreCase) || (number is not null && WrittenNumber.Parse(typed, '.') == number);

    private int[] CodesAt(int[] rows)
    {
        var codes = rows.Select(row => Labels[row]!).Distinct().Index().ToDictionary(level => level.Item, level => level.Index);
        return Array.ConvertAll(rows, row => codes[Labels[row]!]);
    }

    private bool Has(int row) => IsText ? Labels[row] is not null : Numbers[row] is not null;
}
