using System.Numerics;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Simulation;

/// <summary>A simulated recording whose samples are made as they are read.</summary>
internal sealed class SimulatedSource(Simulator simulator, Choreography choreography) : ISampleSource
{
    public RecordingInfo Info { get; } = new()
    {
        Name = "The simulated recording",
        Format = "simulated",
        RateHz = simulator.RateHz,
        HasGyro = simulator.HasGyro,
        Start = simulator.Start,
    };

    /// <summary>What really happened, by start time.</summary>
    public IReadOnlyList<MobilityEvent> Events => choreography.Events;

    public long Samples { get; } = (long)Math.Round(choreography.EndS * simulator.RateHz);

    public IEnumerable<SampleBlock> Read(ReadLog log)
    {
        var (block, noise) = (new SampleBlock(SampleBlock.UsualCapacity, simulator.HasGyro), new Seeded(simulator.Seed));
        for (long first = 0; first < Samples; first += block.Count)
        {
            Fill(block, first, noise);
            log.ShareRead = (double)(first + block.Count) / Samples;
            yield return block;
        }
    }

    public void Fill(SampleBlock block, long first, Seeded noise)
    {
        block.Count = (int)Math.Min(block.Capacity, Samples - first);
        var (scenes, toDevice) = (choreography.Scenes, Matrix4x4.CreateFromQuaternion(simulator.Rotation));
        var (noiseG, noiseDps, rateHz) = ((float)simulator.NoiseG, (float)simulator.NoiseDps, simulator.RateHz);
        for (var i = 0; i < block.Count;)
        {
            var startS = (first + i) / rateHz;
            var scene = scenes[scenes.PartitionPoint(scene => scene.Span.EndS <= startS)];
            for (; i < block.Count && (first + i) / rateHz is var timeS && timeS < scene.Span.EndS; i++)
            {
                var (accG, gyroDps) = scene.Sense(timeS);
                accG = Vector3.TransformNormal(accG + noiseG * noise.Normal3(), toDevice);
                (block.TimeS[i], block.X[i], block.Y[i], block.Z[i]) = (timeS, accG.X, accG.Y, accG.Z);
                if (block.HasGyro)
                {
                    gyroDps = Vector3.TransformNormal(gyroDps + noiseDps * noise.Normal3(), toDevice) + simulator.GyroBiasDps;
                    (block.GyroX[i], block.GyroY[i], block.GyroZ[i]) = (gyroDps.X, gyroDps.Y, gyroDps.Z);
                }
            }
        }
    }
}
