using System.Numerics;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>Calibrates a device from a recording in which it rests on each of its six faces (Dalton 2013).</summary>
internal static class SixPositionCalibration
{
    private const double MaxStillSdG = 0.03;
    private const float OnFaceG = 0.8f;

    public static Calibration From(ISampleSource source)
    {
        var stillG = StillSeconds(source).ToList();
        var faces = new[] { Vector3.UnitX, Vector3.UnitY, Vector3.UnitZ }.SelectMany(axis => new[] { axis, -axis })
            .Select(up => (Name: up.NearestAxis(), Seconds: stillG.FindAll(second => Vector3.Dot(second, up) > OnFaceG)))
            .ToList();
        const string Remedy = "Record the device lying still on each of its six faces for at least five seconds.";
        if (faces.Where(face => face.Seconds.Count == 0).Select(face => face.Name).ToList() is [_, ..] missing)
        {
            throw new BadInputException($"{source.Info.Name} never rests with {string.Join(" or ", missing)} up. {Remedy}");
        }

        var (found, reason) = new SphereCalibration().Fit(faces.SelectMany(face => face.Seconds));
        return found ?? throw new BadInputException($"{source.Info.Name} gives no calibration: {reason}. {Remedy}");
    }

    private static IEnumerable<Vector3> StillSeconds(ISampleSource source)
    {
        var second = new List<Vector3>();
        foreach (var block in new SampleCleaner(source, calibration: null).Read(double.PositiveInfinity, default))
        {
            for (var row = 0; row < block.Count; row++)
            {
                second.Add(new(block.X[row], block.Y[row], block.Z[row]));
                if (second.Count >= source.Info.RateHz)
                {
                    var meanG = second.Aggregate(Vector3.Add) / second.Count;
                    if (second.Average(sample => Vector3.DistanceSquared(sample, meanG)) < MaxStillSdG * MaxStillSdG)
                    {
                        yield return meanG;
                    }

                    second.Clear();
                }
            }
        }
    }
}
