namespace Footfall.Reports.Charts;

internal static class Thinning
{
    /// <summary>At most so many of the items, evenly spaced, with the first and the last among them.</summary>
    public static IReadOnlyList<T> Evenly<T>(IReadOnlyList<T> items, int most)
    {
        if (items.Count <= most)
        {
            return items;
        }

        var sample = new T[most];
        for (var i = 0; i < most; i++)
        {
            sample[i] = items[(int)((long)i * (items.Count - 1) / (most - 1))];
        }

        return sample;
    }
}
