using System.ComponentModel;
using System.Numerics;

namespace Footfall.Preparation;

/// <summary>Finds each axis's gain and offset from still periods, which must all read 1 g (van Hees 2014).</summary>
internal sealed record SphereCalibration
{
    private const int MinPositions = 6;
    private const float CellG = 0.05f;

    [Description("Calibrate from the recording's own still periods where they cover the sphere")]
    public bool Enabled { get; init; } = true;

    [Description("Ten seconds are still when every axis's SD is under this")]
    public double MaxStillSdG { get; init; } = 0.013;

    [Description("Still periods must reach beyond this on each axis in both directions")]
    public double MinReachG { get; init; } = 0.3;

    [Description("A fit is used only if its mean distance from 1 g is under this")]
    public double MaxErrorG { get; init; } = 0.01;

    /// <summary>A calibration, or why there is none.</summary>
    public (Calibration? Found, string Reason) From(Epochs epochs)
    {
        if (!Enabled)
        {
            return (null, "it is switched off");
        }

        var stillG = Enumerable.Range(0, epochs.Count / 2)
            .Where(pair => IsStill(epochs[2 * pair]) && IsStill(epochs[2 * pair + 1]))
            .Where(pair => Vector3.Distance(epochs[2 * pair].MeanG, epochs[2 * pair + 1].MeanG) < 2 * MaxStillSdG)
            .Select(pair => (epochs[2 * pair].MeanG + epochs[2 * pair + 1].MeanG) / 2);
        return Fit(stillG);
    }

    public (Calibration? Found, string Reason) Fit(IEnumerable<Vector3> stillG)
    {
        var positions = Positions(stillG);
        var coversSphere =
            Enumerable.Range(0, 3).All(axis => positions.Any(p => p[axis] > MinReachG) && positions.Any(p => p[axis] < -MinReachG));
        if (positions.Length < MinPositions || !coversSphere)
        {
            return (null, "the sensor did not rest in enough different positions");
        }

        var (gain, offsetG) = (Vector3.One, Vector3.Zero);
        for (var (round, change) = (0, 1f); round < 1000 && change > 1e-6f; round++)
        {
            var (slope, intercept) = TowardsSphere(positions, gain, offsetG);
            (gain, offsetG, change) = (gain * slope, offsetG * slope + intercept, (slope - Vector3.One).Length() + intercept.Length());
        }

        var found = new Calibration(gain, offsetG)
        {
            ErrorBeforeG = ErrorG(positions, Vector3.One, Vector3.Zero),
            ErrorAfterG = ErrorG(positions, gain, offsetG),
        };
        return found.IsPlausible && found.ErrorAfterG < MaxErrorG && found.ErrorAfterG <= found.ErrorBeforeG
            ? (found, "")
            : (null, "no gain and offset bring the still periods close to 1 g");
    }

    private bool IsStill(Epoch epoch) => epoch.IsMeasured && Math.Max(epoch.SdG.X, Math.Max(epoch.SdG.Y, epoch.SdG.Z)) < MaxStillSdG;

    /// <summary>One mean for each small cell, so that a night in one position does not outvote the rest.</summary>
    private static Vector3[] Positions(IEnumerable<Vector3> stillG)
    {
        var cells = new Dictionary<Vector3, (Vector3 MeanG, int Count)>();
        foreach (var point in stillG.Where(point => Math.Abs(point.Length() - 1) < 0.5))
        {
            var cell = Vector3.Round(point / CellG) + Vector3.One;
            var (meanG, count) = cells.GetValueOrDefault(cell);
            cells[cell] = (meanG + (point - meanG) / (count + 1), count + 1);
        }

        return [.. cells.Values.Select(cell => cell.MeanG)];
    }

    /// <summary>Regresses, axis by axis, each position's nearest point of the sphere on the position. Outliers weigh less.</summary>
    private static (Vector3 Slope, Vector3 Intercept) TowardsSphere(Vector3[] positions, Vector3 gain, Vector3 offsetG)
    {
        Vector3 sumX = default, sumMiss = default, sumXx = default, sumXMiss = default;
        var total = 0f;
        foreach (var position in positions)
        {
            var x = position * gain + offsetG;
            var miss = Vector3.Normalize(x) - x;
            var weight = 1 / Math.Max(0.01f, miss.Length());
            (sumX, sumMiss, sumXx, sumXMiss) =
                (sumX + weight * x, sumMiss + weight * miss, sumXx + weight * x * x, sumXMiss + weight * x * miss);
            total += weight;
        }

        var slope = (sumXMiss - sumX * sumMiss / total) / (sumXx - sumX * sumX / total);
        return (Vector3.One + slope, (sumMiss - slope * sumX) / total);
    }

    private static double ErrorG(Vector3[] positions, Vector3 gain, Vector3 offsetG) =>
        positions.Average(position => Math.Abs((position * gain + offsetG).Length() - 1.0));
}
