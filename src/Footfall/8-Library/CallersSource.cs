using Footfall.Recordings;
using NodaTime;

namespace Footfall;

/// <summary>Gathers a programmer's stream of single samples into blocks, and checks each on the way.</summary>
internal sealed class CallersSource(double rateHz, IEnumerable<SensorSample> samples, DateTime? start) : ISampleSource
{
    public RecordingInfo Info { get; } = new()
    {
        Name = "The stream",
        Format = "stream",
        RateHz = rateHz,
        Start = start is { } known ? LocalDateTime.FromDateTime(known) : null,
        HasGyro = samples.FirstOrDefault().GyroDps is not null,
    };

    public IEnumerable<SampleBlock> Read(ReadLog log)
    {
        var block = new SampleBlock(SampleBlock.UsualCapacity, Info.HasGyro);
        var (number, firstS, lastS) = (0L, 0.0, double.NegativeInfinity);
        foreach (var sample in samples)
        {
            if (FaultOf(sample, lastS) is { } fault)
            {
                throw new BadInputException($"Sample {number} of the stream {fault}");
            }

            (firstS, lastS) = (number++ == 0 ? sample.TimeS : firstS, sample.TimeS);
            var row = block.Count++;
            block.TimeS[row] = sample.TimeS - firstS;
            (block.X[row], block.Y[row], block.Z[row]) = (sample.AccG.X, sample.AccG.Y, sample.AccG.Z);
            if (sample.GyroDps is { } gyroDps)
            {
                (block.GyroX[row], block.GyroY[row], block.GyroZ[row]) = (gyroDps.X, gyroDps.Y, gyroDps.Z);
            }

            if (block.Count == block.Capacity)
            {
                yield return block;
                block.Count = 0;
            }
        }

        yield return block;
    }

    private string? FaultOf(SensorSample sample, double lastS) =>
        !double.IsFinite(sample.TimeS + sample.AccG.LengthSquared() + (sample.GyroDps?.LengthSquared() ?? 0))
            ? "is not a finite number. Leave out samples that are missing."
        : sample.TimeS <= lastS ? "is not later than the one before. Give the samples in time order."
        : sample.GyroDps.HasValue != Info.HasGyro ? "differs from the first in having a gyroscope. Give it for all samples or none."
        : null;
}
