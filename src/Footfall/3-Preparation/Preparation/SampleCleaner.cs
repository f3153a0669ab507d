using System.Numerics;
using System.Runtime.CompilerServices;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>One read of a source, with rows of zeros left out, the usual sign and any calibration applied.</summary>
internal sealed class SampleCleaner(ISampleSource source, Calibration? calibration)
{
    private readonly List<Interval> zeroRows = [];
    private SampleBlock? copy;

    public ReadLog Log { get; } = new();

    public long StoredSamples { get; private set; }

    /// <summary>The time of the last stored sample, zeros included.</summary>
    public double LastTimeS { get; private set; }

    /// <summary>A real sensor always sees gravity, so these rows only keep a place in time.</summary>
    public Intervals ZeroRows => new(zeroRows);

    public bool HasReachedEnd { get; private set; }

    private double StepS => 1 / source.Info.RateHz;

    public IEnumerable<SampleBlock> Read(double untilS, CancellationToken cancellation)
    {
        foreach (var stored in source.Read(Log).Where(block => block.Count > 0))
        {
            cancellation.ThrowIfCancellationRequested();
            StoredSamples += stored.Count;
            LastTimeS = stored.TimeS[stored.Count - 1];
            var block = Scaled(HasZeroRow(stored) ? WithoutZeroRows(stored) : stored);
            if (block.Count > 0)
            {
                yield return block;
            }

            if (LastTimeS > untilS)
            {
                yield break;
            }
        }

        HasReachedEnd = true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasZeroRow(SampleBlock block)
    {
        var i = 0;
        for (; i + Vector<float>.Count <= block.Count; i += Vector<float>.Count)
        {
            var bits = new Vector<float>(block.X, i) | new Vector<float>(block.Y, i) | new Vector<float>(block.Z, i);
            if (Vector.EqualsAny(bits, Vector<float>.Zero))
            {
                return true;
            }
        }

        while (i < block.Count && !IsZero(block, i))
        {
            i++;
        }

        return i < block.Count;
    }

    private static bool IsZero(SampleBlock block, int row) => block.X[row] == 0 && block.Y[row] == 0 && block.Z[row] == 0;

    private SampleBlock WithoutZeroRows(SampleBlock stored)
    {
        var block = CopyFor(stored);
        block.Count = 0;
        for (var row = 0; row < stored.Count; row++)
        {
            var first = row;
            while (row < stored.Count && !IsZero(stored, row))
            {
                row++;
            }

            block.Append(stored, first, row - first);
            if (row < stored.Count)
            {
                NoteZeroRow(stored.TimeS[row]);
            }
        }

        return block;
    }

    private void NoteZeroRow(double timeS)
    {
        if (zeroRows.Count > 0 && timeS - zeroRows[^1].EndS < StepS / 2)
        {
            zeroRows[^1] = zeroRows[^1] with { EndS = timeS + StepS };
        }
        else
        {
            zeroRows.Add(new(timeS, timeS + StepS));
        }
    }

    private SampleBlock Scaled(SampleBlock stored)
    {
        if (calibration is null && !source.Info.IsAccelerationNegated)
        {
            return stored;
        }

        var block = stored;
        if (stored != copy)
        {
            block = CopyFor(stored);
            block.Count = 0;
            block.Append(stored, 0, stored.Count);
        }

        var gain = (calibration?.Gain ?? Vector3.One) * (source.Info.IsAccelerationNegated ? -1 : 1);
        for (var axis = 0; axis < 3; axis++)
        {
            var values = block.Acc(axis).AsSpan(0, block.Count);
            Simd.Scale(values, gain[axis], calibration?.OffsetG[axis] ?? 0, values);
        }

        return block;
    }

    private SampleBlock CopyFor(SampleBlock stored) =>
        copy = copy?.Capacity >= stored.Count ? copy : new SampleBlock(stored.Capacity, stored.HasGyro);
}
