using System.Numerics;

namespace Footfall.Signals;

internal static class Directions
{
    public static double AngleDegTo(this Vector3 a, Vector3 b) =>
        double.RadiansToDegrees(Math.Atan2(Vector3.Cross(a, b).Length(), Vector3.Dot(a, b)));

    /// <summary>The unit vector along this one, or the fallback if it has no length.</summary>
    public static Vector3 UnitOr(this Vector3 vector, Vector3 fallback) => vector.Length() > 1e-12f ? Vector3.Normalize(vector) : fallback;

    /// <summary>The unit vector at right angles to the unit vector <paramref name="up"/> that lies nearest to this one.</summary>
    public static Vector3 LevelledAgainst(this Vector3 vector, Vector3 up)
    {
        var level = vector - Vector3.Dot(vector, up) * up;
        var any = Vector3.Cross(up, Math.Abs(up.X) < 0.9 ? Vector3.UnitX : Vector3.UnitY);
        return Vector3.Normalize(level.Length() > 1e-4f * vector.Length() ? level : any);
    }

    /// <summary>A sensor's orientation after it has turned for a moment at the rate that its gyroscope reads.</summary>
    public static Quaternion TurnedBy(this Quaternion orientation, Vector3 rateDps, double durationS)
    {
        // The series of the tangent keeps the angle exact to its third power, without a sine or cosine.
        var halfAngle = rateDps * (float)double.DegreesToRadians(durationS / 2);
        return Quaternion.Normalize(orientation * new Quaternion(halfAngle * (1 + halfAngle.LengthSquared() / 3), 1));
    }

    /// <summary>The device's axis that lies nearest, such as "-x".</summary>
    public static string NearestAxis(this Vector3 vector)
    {
        var axis = Enumerable.Range(0, 3).MaxBy(i => Math.Abs(vector[i]));
        return $"{(vector[axis] < 0 ? '-' : '+')}{"xyz"[axis]}";
    }
}
