using System.Numerics;

namespace Footfall.Simulation;

/// <summary>Where a sensor is and how it is turned, apart from the rhythm of gait. X is up, Y forward and Z left.</summary>
/// <param name="AnglesDeg">Twist about the limb's long axis, lean to the right, and lean forward.</param>
/// <param name="UpM">The height, from that in standing.</param>
/// <param name="ForwardM">The way forward, from where the person stands.</param>
internal readonly record struct Pose(Vector3 AnglesDeg, double UpM = 0, double ForwardM = 0)
{
    private const double StepS = 0.01;

    /// <summary>Turns the sensor's axes into those of the room.</summary>
    private Quaternion Attitude
    {
        get
        {
            var angles = Vector3.DegreesToRadians(AnglesDeg);
            return Quaternion.CreateFromAxisAngle(Vector3.UnitZ, angles.Z) * Quaternion.CreateFromAxisAngle(Vector3.UnitY, angles.Y)
                * Quaternion.CreateFromAxisAngle(Vector3.UnitX, angles.X);
        }
    }

    public static Pose Of(Stance stance, Site site) => (stance, site) switch
    {
        (Stance.Standing, _) => default,
        (Stance.Sitting, Site.Thigh) => new(new(0, 0, -84), -0.15, -0.15),
        (Stance.Sitting, Site.Shank or Site.Ankle) => new(new(0, 0, -4)),
        (Stance.Sitting, Site.Wrist) => new(new(50, 0, -72), -0.2, -0.1),
        (Stance.Sitting, _) => new(new(0, 0, -10), -0.38, -0.3),
        (Stance.Lying, Site.LowerBack or Site.Sternum) => new(new(10, 0, -86), -0.5, -0.5),
        (Stance.Lying, _) => new(new(25, 0, -88), -0.1, -0.15),
        _ => new(new(0, 0, -90), -0.1, 0.2),
    };

    /// <summary>From 0 to 1 with the least jerk, as people move.</summary>
    public static double Ease(double share) => Math.Clamp(share, 0, 1) is var u ? u * u * u * (10 + u * (6 * u - 15)) : 0;

    /// <summary>Up to 1 at <paramref name="peak"/> and down again.</summary>
    public static double Swell(double share, double peak = 0.5) => Ease(share < peak ? share / peak : (1 - share) / (1 - peak));

    /// <summary>What a sensor reads as it follows a path.</summary>
    public static (Vector3 AccG, Vector3 GyroDps) Sense(Func<double, Pose> path, double timeS)
    {
        var (before, now, after) = (path(timeS - StepS), path(timeS), path(timeS + StepS));
        static float InG(double a, double b, double c) => (float)((a - 2 * b + c) / (StepS * StepS * StandardGravity.Mps2));
        var roomG = new Vector3(1 + InG(before.UpM, now.UpM, after.UpM), InG(before.ForwardM, now.ForwardM, after.ForwardM), 0);
        var turn = Quaternion.Conjugate(before.Attitude) * after.Attitude;
        return (Vector3.Transform(roomG, Quaternion.Conjugate(now.Attitude)),
            Vector3.RadiansToDegrees(new(turn.X, turn.Y, turn.Z)) / (float)StepS);
    }

    public Pose Towards(Pose other, double share) => new(
        Vector3.Lerp(AnglesDeg, other.AnglesDeg, (float)share),
        double.Lerp(UpM, other.UpM, share),
        double.Lerp(ForwardM, other.ForwardM, share));

    public Pose Turned(double twistDeg, double rightDeg, double forwardDeg) =>
        this with { AnglesDeg = AnglesDeg + new Vector3((float)twistDeg, (float)rightDeg, (float)forwardDeg) };
}
