using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Numerics;
using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>Sorts peaks of energy into initial and final contacts by k-means (Lozano-García 2024, II.F steps 6 to 8).</summary>
internal sealed record PeakClusters
{
    /// <summary>k-means ends long before this; the limit only guards against rounding that makes two labellings alternate.</summary>
    private const int MaxRounds = 100;

    [Description("A peak's features are taken from this long before it to this long after")]
    public double ReachS { get; init; } = 0.25;

    [Description("Crests of the acceleration above this are counted. The paper's 0.5 has no unit; 0.051 reads it as m/s²")]
    public double MinCrestG { get; init; } = 0.5;

    [Description("Only peaks with both neighbours this near seed the clusters, in strides")]
    public double MaxSeedGapStrides { get; init; } = 1.25;

    [Description("Bins of each feature's histogram for Otsu's threshold")]
    [Range(2, 100)]
    public int Bins { get; init; } = 10;

    /// <summary>Empty if the peaks do not fall into two kinds.</summary>
    public List<Contact> Label(Signal forwardG, int[] peaks, double strideS)
    {
        List<Contact> contacts = [.. peaks.Select(peak => new Contact(forwardG.TimeAt(peak), ContactKind.Final))];
        var gaps = peaks.Select((_, i) => ContactAlternation.GapsAround(contacts, i, strideS)).ToArray();
        var features = peaks.Select((peak, i) => Features(forwardG, peak, gaps[i].AfterS / gaps[i].BeforeS)).ToArray();
        var largest = features.Aggregate(new Vector4(1e-12f), Vector4.Max);
        var points = Array.ConvertAll(features, feature => feature / largest);
        var seeds = points.Where((_, i) => Math.Max(gaps[i].BeforeS, gaps[i].AfterS) <= MaxSeedGapStrides * strideS).ToArray();
        if (Centres(seeds, BestSplit(seeds)) is not { } centres || KMeans(points, centres) is not { } upper)
        {
            return [];
        }

        // Stance outlasts swing, so the next peak is further from an initial contact than the last.
        double? GapRatio(bool cluster) => points.Where((_, i) => upper[i] == cluster).Select(point => (double)point.X).Median();
        var initial = GapRatio(true) > GapRatio(false);
        return [.. contacts.Select((contact, i) => upper[i] == initial ? contact with { Kind = ContactKind.Initial } : contact)];
    }

    /// <summary>The paper's p3 to p6.</summary>
    private Vector4 Features(Signal forwardG, int peak, double gapRatio)
    {
        var reach = forwardG.SamplesIn(ReachS);
        var around = forwardG.Values.AsSpan(Math.Max(0, peak - reach)..Math.Min(forwardG.Length, peak + reach + 1));
        var crossings = 0;
        for (var i = 1; i < around.Length; i++)
        {
            crossings += (around[i] > 0) != (around[i - 1] > 0) ? 1 : 0;
        }

        return new((float)gapRatio, (float)around.Range(), crossings, around.FindPeaks(MinCrestG).Length);
    }

    /// <summary>Otsu's threshold on whichever feature it leaves with the least variance within the two classes.</summary>
    private bool[] BestSplit(Vector4[] points)
    {
        var (best, leastScatter) = (new bool[points.Length], double.PositiveInfinity);
        for (var feature = 0; feature < 4; feature++)
        {
            var bins = Array.ConvertAll(points, point => Math.Min((int)(point[feature] * Bins), Bins - 1));
            for (var threshold = 0; threshold < Bins - 1; threshold++)
            {
                if (Scatter(bins, threshold) is var scatter && scatter < leastScatter)
                {
                    (best, leastScatter) = (Array.ConvertAll(bins, bin => bin > threshold), scatter);
                }
            }
        }

        return best;
    }

    /// <summary>The squares about the two classes' means; infinite if a class is empty.</summary>
    private static double Scatter(int[] bins, int threshold)
    {
        long squares = 0, sum = 0, upperSum = 0, upperCount = 0;
        foreach (var bin in bins)
        {
            (squares, sum) = (squares + bin * bin, sum + bin);
            (upperSum, upperCount) = bin > threshold ? (upperSum + bin, upperCount + 1) : (upperSum, upperCount);
        }

        return upperCount == 0 || upperCount == bins.Length
            ? double.PositiveInfinity
            : squares - (double)upperSum * upperSum / upperCount - (double)(sum - upperSum) * (sum - upperSum) / (bins.Length - upperCount);
    }

    private static bool[]? KMeans(Vector4[] points, (Vector4 Lower, Vector4 Upper) centres)
    {
        for (var round = 1; ; round++)
        {
            var (lower, upper) = centres;
            var isUpper = Array.ConvertAll(points, point => Vector4.DistanceSquared(point, upper) < Vector4.DistanceSquared(point, lower));
            if (Centres(points, isUpper) is not { } moved)
            {
                return null;
            }

            if (moved == centres || round == MaxRounds)
            {
                return isUpper;
            }

            centres = moved;
        }
    }

    private static (Vector4 Lower, Vector4 Upper)? Centres(Vector4[] points, bool[] isUpper)
    {
        var (lower, upper, upperCount) = (Vector4.Zero, Vector4.Zero, 0);
        for (var i = 0; i < points.Length; i++)
        {
            (lower, upper, upperCount) = isUpper[i] ? (lower, upper + points[i], upperCount + 1) : (lower + points[i], upper, upperCount);
        }

        return upperCount == 0 || upperCount == points.Length ? null : (lower / (points.Length - upperCount), upper / upperCount);
    }
}
