using System.Numerics;

namespace Footfall.Devices.Tables;

/// <summary>What two-second windows say about a gyroscope's unit, and about whether the columns are a gyroscope at all.</summary>
internal sealed class RotationEvidence(double windowS)
{
    /// <summary>2000 deg/s, the range of a gyroscope, in rad/s.</summary>
    private const float MaxRadians = 35;

    private readonly WindowValues movingTurns = new();
    private readonly WindowValues quietTurns = new();

    /// <summary>The lasting rotation that should tilt the sensor, and the tilt that gravity shows since the window before.</summary>
    private readonly List<(double Claimed, double SeenDeg, bool IsGravity)> tilts = [];
    private Vector3? lastDown;
    private int fastRows;

    public bool ShowsUnit => IsTooFastForRadians || movingTurns.Count >= WindowValues.Enough;

    /// <summary>
    /// A body that shakes by 1 g turns at 40 to 550 deg/s, which is under 10 rad/s. At rest, noise may take the place of both,
    /// so the bound is more cautious.
    /// </summary>
    public bool SuggestsRadians => !IsTooFastForRadians && (movingTurns.Count >= 3 ? movingTurns.Median < 15 : quietTurns.Median < 9);

    private bool IsTooFastForRadians => fastRows >= 5;

    /// <summary>
    /// Angles in a gyroscope's place claim that the sensor keeps tumbling, while gravity stays where it is. Columns named gx, gy and gz
    /// may also be gravity itself.
    /// </summary>
    public bool IsNoGyroscope(double unitDps)
    {
        const double LeastClaimedDeg = 30;
        var contradicted = tilts.Count(tilt =>
            tilt.IsGravity || (tilt.Claimed * unitDps > LeastClaimedDeg && tilt.SeenDeg < Math.Min(180, tilt.Claimed * unitDps) / 4));
        return tilts.Count >= 2 && contradicted > 0.6 * tilts.Count;
    }

    public void AddRow(Vector3 turn) => fastRows += turn.Length() > MaxRadians ? 1 : 0;

    public void Add(in Spread acc, in Spread gyro)
    {
        var shake = acc.Deviation / acc.Mean.Length();
        if (shake > 0 && gyro.Deviation > 0)
        {
            (shake > 0.1 ? movingTurns : quietTurns).Add(gyro.Deviation / shake);
        }

        var (down, mean) = (Vector3.Normalize(acc.Mean), gyro.Mean);
        if (lastDown is { } before && tilts.Count < WindowValues.Most)
        {
            var (across, isSteady) = (Vector3.Cross(mean, down).Length(), mean.Length() > gyro.Deviation);
            var hasSizeOfGravity = mean.Length() is > 0.9f and < 1.02f or > 8.8f and < 10;
            var seenDeg = double.RadiansToDegrees(Math.Acos(Math.Clamp(Vector3.Dot(down, before), -1, 1)));
            tilts.Add((isSteady ? across * windowS : 0, seenDeg, isSteady && hasSizeOfGravity && across < 0.1 * mean.Length()));
        }

        lastDown = down;
    }
}
