using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Footfall.Recordings;

namespace Footfall.Preparation;

/// <summary>A stretch in which all three axes repeat one value.</summary>
/// <param name="Span">From the first repeat to the next new value.</param>
/// <param name="IsAbrupt">The signal had been changing by many steps of the sensor's resolution, and stopped dead.</param>
internal readonly record struct HeldValue(Interval Span, bool IsAbrupt);

/// <summary>
/// Finds repeated samples. A frozen sensor gives them, but so do a coarse one at rest and an export that fills in idle sleep.
/// What came just before tells them apart.
/// </summary>
internal sealed class HeldValueFinder
{
    /// <summary>Rows that are compared at once.</summary>
    private const int ProbeRows = 4;

    private const double HistoryS = 1;
    private const double BriefS = 1;
    private const double AbruptS = 0.1;
    private const float MinAbruptSteps = 6;
    private const float MaxEasingG = 0.008f;

    /// <summary>Twice the 40 mg within which an ActiGraph falls asleep.</summary>
    private const float MinMovementG = 0.08f;

    /// <summary>A signal made from formulas rests at 1 g to within this. A sensor that freezes almost never does.</summary>
    private const float ExactlyG = 2e-4f;

    private readonly List<HeldValue> found = [];
    private readonly double rateHz;
    private readonly bool keepsRest;
    private readonly int minRepeats;

    /// <summary>The last samples of the blocks before, oldest first.</summary>
    private readonly List<(double TimeS, Vector3 AccG)> earlier = [];

    private int repeats;
    private HeldValue? open;

    /// <param name="rateHz">The nominal rate.</param>
    /// <param name="minDurationS">Shorter repeats are passed over.</param>
    /// <param name="keepsRest">Whether to list those that cut no movement too. A week can hold a great many.</param>
    public HeldValueFinder(double rateHz, double minDurationS, bool keepsRest)
    {
        (this.rateHz, this.keepsRest) = (rateHz, keepsRest);
        minRepeats = Math.Max(3, (int)Math.Ceiling(minDurationS * rateHz));
    }

    private int HistorySamples => (int)(HistoryS * rateHz);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(SampleBlock block)
    {
        Step(block, 0, isSame: earlier.Count > 0 && earlier[^1].AccG == AccAt(block, 0));
        for (var row = 1; row < block.Count; row++)
        {
            // A run that is long enough and starts up to this probe must include all of it, so most rows need no look.
            while (repeats == 0 && minRepeats >= ProbeRows && row + minRepeats < block.Count
                && !AllRepeat(block, row + minRepeats - ProbeRows))
            {
                row += minRepeats - ProbeRows + 1;
            }

            while (repeats == minRepeats && row + ProbeRows < block.Count && AllRepeat(block, row))
            {
                row += ProbeRows;
            }

            Step(block, row, Repeats(block, row));
        }

        Remember(block);
    }

    public IReadOnlyList<HeldValue> Finish()
    {
        Close(earlier.Count > 0 ? earlier[^1].TimeS + 1 / rateHz : 0, jumpG: 0);
        return found;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Repeats(SampleBlock block, int row) =>
        block.X[row] == block.X[row - 1] & block.Y[row] == block.Y[row - 1] & block.Z[row] == block.Z[row - 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AllRepeat(SampleBlock block, int first) => Vector128.AllWhereAllBitsSet(
        Vector128.Equals(Vector128.Create(block.X, first), Vector128.Create(block.X, first - 1))
        & Vector128.Equals(Vector128.Create(block.Y, first), Vector128.Create(block.Y, first - 1))
        & Vector128.Equals(Vector128.Create(block.Z, first), Vector128.Create(block.Z, first - 1)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Step(SampleBlock block, int row, bool isSame)
    {
        if (!isSame)
        {
            if (open is not null)
            {
                Close(block.TimeS[row], Vector3.Distance(AccAt(block, row), AccAt(block, row - 1)));
            }

            repeats = 0;
        }
        else if (repeats < minRepeats && ++repeats == minRepeats)
        {
            open = Describe(block, heldRow: row - minRepeats);
        }
    }

    private void Close(double endS, float jumpG)
    {
        if (open is { } held)
        {
            // A brief hold from which the signal goes on where it stopped is a coarse sensor's flicker, and has hidden nothing.
            var hidesSomething = endS - held.Span.StartS >= BriefS || jumpG >= MinMovementG / 2;
            found.Add(new(held.Span with { EndS = endS }, held.IsAbrupt && hidesSomething));
            open = null;
        }
    }

    private HeldValue? Describe(SampleBlock block, int heldRow)
    {
        var firstRow = Math.Max(-earlier.Count, heldRow - HistorySamples);
        var (heldG, cutsMovement) = (AccAt(block, heldRow), false);
        for (var row = heldRow - 1; row >= firstRow && !cutsMovement; row--)
        {
            cutsMovement = Vector3.DistanceSquared(AccAt(block, row), heldG) > MinMovementG * MinMovementG;
        }

        var startS = heldRow + 1 < 0 ? earlier[earlier.Count + heldRow + 1].TimeS : block.TimeS[heldRow + 1];
        var isMadeUpRest = Math.Abs(heldG.Length() - 1) < ExactlyG;
        return cutsMovement || keepsRest ? new(new(startS, startS), !isMadeUpRest && StopsDead(block, firstRow, heldRow)) : null;
    }

    private bool StopsDead(SampleBlock block, int firstRow, int heldRow)
    {
        var recent = Math.Max(3, (int)(AbruptS * rateHz));
        var (resolutionG, recentChangeG) = (float.MaxValue, 0f);
        for (var row = firstRow + 1; row <= heldRow; row++)
        {
            var changeG = Vector3.Abs(AccAt(block, row) - AccAt(block, row - 1));
            for (var axis = 0; axis < 3; axis++)
            {
                resolutionG = changeG[axis] > 0 ? Math.Min(resolutionG, changeG[axis]) : resolutionG;
            }

            if (row > heldRow - recent)
            {
                if (changeG == Vector3.Zero)
                {
                    return false;
                }

                recentChangeG += Vector3.Sum(changeG);
            }
        }

        // A coarse sensor whose signal was resampled has no steps left to see, but it eases into each held value.
        var usualChangeG = recentChangeG / recent;
        var lastChangeG = Vector3.Sum(Vector3.Abs(AccAt(block, heldRow) - AccAt(block, Math.Max(firstRow, heldRow - 1))));
        var easesIn = lastChangeG < Math.Min(MaxEasingG, usualChangeG / 3);
        return !easesIn && usualChangeG >= MinAbruptSteps * resolutionG;
    }

    /// <summary>Rows before 0 lie in the blocks before.</summary>
    private Vector3 AccAt(SampleBlock block, int row) =>
        row < 0 ? earlier[earlier.Count + row].AccG : new(block.X[row], block.Y[row], block.Z[row]);

    private void Remember(SampleBlock block)
    {
        var needed = HistorySamples + minRepeats + 1;
        for (var row = Math.Max(0, block.Count - needed); row < block.Count; row++)
        {
            earlier.Add((block.TimeS[row], AccAt(block, row)));
        }

        earlier.RemoveRange(0, Math.Max(0, earlier.Count - needed));
    }
}
