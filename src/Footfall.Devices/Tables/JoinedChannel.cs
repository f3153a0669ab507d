using System.Numerics;
using Footfall.Recordings;

namespace Footfall.Devices.Tables;

/// <summary>One pass over three axes that have times of their own, interpolated at the times of the acceleration.</summary>
/// <param name="source">Gives the axes in the place of acceleration.</param>
/// <param name="offsetS">How much later its first sample is.</param>
internal sealed class JoinedChannel(ISampleSource source, double offsetS) : IDisposable
{
    /// <summary>Further than this from its nearest sample, the channel is missing.</summary>
    private const double ReachS = 0.25;

    private readonly IEnumerator<SampleBlock> blocks = source.Read(new()).GetEnumerator();
    private (double TimeS, Vector3 Value) before = (double.NegativeInfinity, default);
    private (double TimeS, Vector3 Value) after = (double.NegativeInfinity, default);
    private SampleBlock? current;
    private int row;

    /// <summary>The samples of acceleration at which it was missing.</summary>
    public long Missing { get; private set; }

    public void FillGyroscope(SampleBlock block)
    {
        for (var i = 0; i < block.Count; i++)
        {
            var dps = TryAt(block.TimeS[i], out var radians) ? radians * (float)Units.RadiansPerS : default;
            (block.GyroX[i], block.GyroY[i], block.GyroZ[i]) = (dps.X, dps.Y, dps.Z);
        }
    }

    public void AddToAcceleration(SampleBlock block)
    {
        for (var i = 0; i < block.Count; i++)
        {
            TryAt(block.TimeS[i], out var added);
            (block.X[i], block.Y[i], block.Z[i]) = (block.X[i] + added.X, block.Y[i] + added.Y, block.Z[i] + added.Z);
        }
    }

    public void Dispose() => blocks.Dispose();

    private bool TryAt(double timeS, out Vector3 value)
    {
        while (after.TimeS < timeS)
        {
            (before, after) = (after, Next());
        }

        value = double.IsInfinity(before.TimeS) ? after.Value
            : Vector3.Lerp(before.Value, after.Value, (float)((timeS - before.TimeS) / (after.TimeS - before.TimeS)));
        var isNear = Math.Min(timeS - before.TimeS, after.TimeS - timeS) <= ReachS;
        Missing += isNear ? 0 : 1;
        return isNear;
    }

    private (double TimeS, Vector3 Value) Next()
    {
        if (current is null || row == current.Count)
        {
            (current, row) = (blocks.MoveNext() ? blocks.Current : null, 0);
        }

        return current is null
            ? (double.PositiveInfinity, after.Value)
            : (current.TimeS[row] + offsetS, new(current.X[row], current.Y[row], current.Z[row++]));
    }
}
