using System.Numerics;
using Footfall.Recordings;
using Footfall.Signals;
using NodaTime;

namespace Footfall.Simulation;

/// <summary>
/// A person who wears one sensor and follows a <see cref="Script"/>. The same settings and script give the same samples, and
/// the same events at every site and rate. Unless it is rotated, the sensor has x up, y forward and z left.
/// </summary>
internal sealed record Simulator(Site Site)
{
    /// <summary>The leg or wrist that wears the sensor.</summary>
    public Side Side { get; init; } = Side.Left;

    public double RateHz { get; init; } = 100;

    public long Seed { get; init; } = 1;

    public Gait Gait { get; init; } = new();

    public double HeightM { get; init; } = 1.75;

    public bool HasGyro { get; init; } = true;

    /// <summary>Turns the body's axes into the device's, such as <c>new Seeded(3).Rotation()</c>.</summary>
    public Quaternion Rotation { get; init; } = Quaternion.Identity;

    public double NoiseG { get; init; } = 0.002;

    public double NoiseDps { get; init; } = 0.2;

    public Vector3 GyroBiasDps { get; init; }

    public LocalDateTime? Start { get; init; }

    /// <summary>The truth about the sensor, with its axes stated.</summary>
    public Placement Placement => new(Site)
    {
        Side = Site.IsTrunk() ? null : Side,
        Up = Vector3.Transform(Vector3.UnitX, Rotation),
        Forward = Vector3.Transform(Vector3.UnitY, Rotation),
        HeightM = HeightM,
    };

    /// <summary>Makes the samples as they are read, so that a recording of days needs no memory.</summary>
    public SimulatedSource Stream(Script script) => new(this, new Choreography(script, this));

    /// <summary>Makes all the samples now.</summary>
    public SimulatedRecording Record(Script script)
    {
        var source = Stream(script);
        var all = new SampleBlock((int)source.Samples, HasGyro);
        source.Fill(all, 0, new Seeded(Seed));
        var gyroDps = HasGyro ? new Signal3(all.GyroX, all.GyroY, all.GyroZ, RateHz) : null;
        return new(source.Info, Placement, new(all.X, all.Y, all.Z, RateHz), gyroDps, source.Events);
    }
}
