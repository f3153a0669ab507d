using MathNet.Numerics;

namespace Footfall.Statistics.Mathematics;

/// <summary>Tests of a table of counts, a row for each group. Empty rows and columns are passed over.</summary>
internal static class CountTests
{
    /// <summary>Pearson's, with Yates' correction for two by two as in R and SciPy. The effect size is Cramér's V, uncorrected.</summary>
    public static Inference ChiSquare(int[][] counts)
    {
        var table = WithoutEmpty(counts);
        var n = table.Sum(row => row.Sum());
        if (table.Length < 2 || table[0].Length < 2)
        {
            return Inference.Empty(n, table.Length < 2 ? Reasons.OneGroup : Reasons.Constant);
        }

        var cells = table
            .SelectMany(row => row.Select((count, j) => (Count: count, Expected: (double)row.Sum() * table.Sum(other => other[j]) / n)))
            .ToList();
        var df = (table.Length - 1) * (table[0].Length - 1);
        var statistic = Sum(df == 1 ? 0.5 : 0);
        return new(n)
        {
            Statistic = statistic,
            Df = df,
            P = Tails.ChiSquareAbove(statistic, df),
            EffectSize = Math.Sqrt(Sum(0) / n / (Math.Min(table.Length, table[0].Length) - 1)),
            Form = df == 1 ? TestForm.YatesCorrection : null,
            Note = cells.Any(cell => cell.Expected < 5) ? "an expected count is under 5, so p is rough" : null,
        };

        double Sum(double correction) =>
            cells.Sum(cell => Math.Pow(Math.Max(0, Math.Abs(cell.Count - cell.Expected) - correction), 2) / cell.Expected);
    }

    /// <summary>The chance of a table no likelier than this one; null unless it is two by two.</summary>
    public static Inference? Fisher(int[][] counts)
    {
        if (WithoutEmpty(counts) is not [[var a, var b], [var c, var d]])
        {
            return null;
        }

        var limit = Chance(a) * (1 + 1e-7);
        var p = Enumerable.Range(0, a + c + 1).Select(Chance).Where(chance => chance <= limit).Sum();
        return new(a + b + c + d) { P = Math.Min(1, p), Form = TestForm.Exact };

        double Chance(int first) => Math.Exp(
            SpecialFunctions.BinomialLn(a + b, first) + SpecialFunctions.BinomialLn(c + d, a + c - first)
            - SpecialFunctions.BinomialLn(a + b + c + d, a + c));
    }

    private static int[][] WithoutEmpty(int[][] counts) =>
        [.. counts.Where(row => row.Sum() > 0).Select(row => row.Where((_, j) => counts.Any(other => other[j] > 0)).ToArray())];
}
