using System.Numerics;
using System.Runtime.CompilerServices;

namespace Footfall.Signals;

/// <summary>Finds a percentile by Hoare's selection, which for the strides of a week is several times faster than sorting them.</summary>
internal static class OrderStatistics
{
    /// <summary>Of at least one value. The values are left in another order.</summary>
    public static double Percentile<T>(Span<T> values, double percent)
        where T : INumber<T>
    {
        var position = percent / 100 * (values.Length - 1);
        var rank = (int)position;
        var below = double.CreateChecked(Select(values, rank));
        var above = position > rank ? double.CreateChecked(Select(values[(rank + 1)..], 0)) : below;
        return below == above ? below : below + (above - below) * (position - rank);
    }

    /// <summary>Brings the value of this rank to its place, with none greater before it and none smaller after it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static T Select<T>(Span<T> values, int rank)
        where T : INumber<T>
    {
        for (int low = 0, high = values.Length - 1; low < high;)
        {
            var (pivot, left, right) = (values[(low + high) / 2], low, high);
            while (left <= right)
            {
                while (values[left] < pivot)
                {
                    left++;
                }

                while (pivot < values[right])
                {
                    right--;
                }

                if (left <= right)
                {
                    (values[left], values[right]) = (values[right], values[left]);
                    (left, right) = (left + 1, right - 1);
                }
            }

            (low, high) = (right < rank ? left : low, rank < left ? right : high);
        }

        return values[rank];
    }
}
