using System.Numerics;

namespace Footfall.Devices.Tables;

/// <summary>What two-second windows of acceleration say about its unit, and about whether it holds gravity at all.</summary>
internal sealed class GravityEvidence
{
    /// <summary>The ranges of accelerometers, at which a broken axis sticks.</summary>
    private static readonly int[] RangesG = [2, 4, 6, 8, 16];

    private readonly WindowValues gravities = new();
    private readonly WindowValues stillGravities = new();
    private readonly WindowValues shakes = new();
    private readonly WindowValues sampleLengths = new();

    /// <summary>Windows with a stuck axis, or frozen altogether, count only when there is nothing else.</summary>
    private readonly WindowValues stuckGravities = new();
    private Vector3 sumOfMeans;

    public bool IsEnough => gravities.Count >= WindowValues.Enough || stuckGravities.IsFull;

    /// <summary>The length of the mean acceleration, in which movement cancels and gravity stays. Null when all rows are zeros.</summary>
    public double? Gravity => (IsAllStuck ? stuckGravities : HasRested ? stillGravities : gravities).Median;

    /// <summary>Whether the mean stands so far above the movement that it can be nothing but gravity.</summary>
    public bool IsPlain => IsAllStuck || HasRested || !(shakes.Median >= 1);

    private bool HasRested => stillGravities.Count >= 3;

    private bool IsAllStuck => gravities.Count < Math.Min(3, stuckGravities.Count);

    /// <summary>Whether gravity measures about 1 g when 1 is worth this much.</summary>
    public bool Fits(double unitG)
    {
        var gravityG = (Gravity * unitG) ?? 1;
        if (HasRested || IsAllStuck || gravities.Count == 0)
        {
            return gravityG is > 0.6 and < 1.6;
        }

        // Walking without gravity, in m/s2, can average 1 too. But it shakes far more than that, and at rest it reads nothing.
        if (sampleLengths.Quantile(0.1) * unitG < 0.4)
        {
            return false;
        }

        // Swinging stretches or shrinks the mean. No such leeway for mg, which 512 and 2048 counts per g would then pass for.
        var isRough = shakes.Median < 3 && unitG > 0.01 && gravityG is > 0.4 and < 2.8;
        var standsOut = shakes.Median < 4 || shakes.Count < 2;
        return (gravityG is > 0.6 and < 1.6 && standsOut) || isRough || IsVigorous(unitG);
    }

    public void Add(in Spread window)
    {
        var (gravity, shake) = (window.Mean.Length(), window.Deviation / window.Mean.Length());
        if (StuckGravity(window) is { } stuck)
        {
            stuckGravities.Add(stuck);
            return;
        }

        sumOfMeans += gravities.IsFull ? default : window.Mean;
        gravities.Add(gravity);
        shakes.Add(shake);
        sampleLengths.Add(window.SampleLength);
        if (shake < 0.05)
        {
            stillGravities.Add(gravity);
        }
    }

    /// <summary>Null for a window in which no axis is stuck. An axis at the end of its range shows the unit by that.</summary>
    private static double? StuckGravity(in Spread window)
    {
        var mean = window.Mean;
        var stuck = Vector3.ConditionalSelect(Vector3.Equals(window.Reach, Vector3.Zero), Vector3.Abs(mean), Vector3.Zero);
        var (level, others) = (Math.Max(stuck.X, Math.Max(stuck.Y, stuck.Z)), (Vector3.Abs(mean) - stuck).Length());
        foreach (var perG in (ReadOnlySpan<double>)[1, StandardGravity.Mps2, 1000])
        {
            if (others < 2 * perG && window.Deviation > 0 && Array.Exists(RangesG, rangeG => Math.Abs(level / perG / rangeG - 1) < 0.02))
            {
                return perG;
            }
        }

        return level > 0 && (window.Deviation == 0 || window.Deviation > 0.05 * others) ? mean.Length() : null;
    }

    /// <summary>
    /// An arm that waves through half a turn cancels most of gravity in the mean. But single samples still measure about 1 g,
    /// and a part of gravity lasts from window to window.
    /// </summary>
    private bool IsVigorous(double unitG)
    {
        const double LeastLastingG = 0.18;
        var lasting = Math.Min(Gravity ?? 0, sumOfMeans.Length() / gravities.Count);
        return sampleLengths.Median * unitG is > 0.8 and < 1.7 && lasting * unitG > LeastLastingG;
    }
}
