using System.Numerics;
using Footfall.Simulation;

namespace Footfall.Train.Learning;

internal static class Chance
{
    public static bool Happens(this Seeded random, double probability) => random.Between(0, 1) < probability;

    public static float Even(this Seeded random, double low, double high) => (float)random.Between(low, high);

    /// <summary>Evenly spread on a logarithmic scale.</summary>
    public static float Factor(this Seeded random, double low, double high) => MathF.Exp(random.Even(Math.Log(low), Math.Log(high)));

    public static float Normal(this Seeded random, double sd) => (float)sd * random.Normal();

    public static Vector3 Normal3(this Seeded random, double sd) => (float)sd * random.Normal3();
}

/// <summary>Draws items in proportion to their weights.</summary>
internal sealed class Lottery<T>
{
    private readonly List<T> items = [];
    private readonly List<double> totals = [];

    public Lottery(IEnumerable<(T Item, double Weight)> entries)
    {
        foreach (var (item, weight) in entries.Where(entry => entry.Weight > 0))
        {
            items.Add(item);
            totals.Add(totals.LastOrDefault() + weight);
        }
    }

    public IReadOnlyList<T> Items => items;

    public T Draw(Seeded random)
    {
        var found = totals.BinarySearch(random.Between(0, totals[^1]));
        return items[found < 0 ? ~found : found];
    }
}
