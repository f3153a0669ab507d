namespace Footfall.Statistics.Mathematics;

internal enum Correction
{
    BenjaminiHochberg,
    Bonferroni,
    None,
}

internal static class Multiplicity
{
    /// <summary>The p-values of a family of tests, adjusted for their number, in the same order.</summary>
    public static double[] Adjust(IReadOnlyList<double> p, Correction correction)
    {
        double[] adjusted = [.. p.Select(value => correction == Correction.Bonferroni ? Math.Min(1, value * p.Count) : value)];
        if (correction == Correction.BenjaminiHochberg)
        {
            var (least, rank) = (1.0, p.Count);
            foreach (var (index, value) in p.Index().OrderByDescending(entry => entry.Item))
            {
                adjusted[index] = least = Math.Min(least, value * p.Count / rank--);
            }
        }

        return adjusted;
    }
}
