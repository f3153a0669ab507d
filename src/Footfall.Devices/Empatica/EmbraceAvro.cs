using Footfall.Recordings;

namespace Footfall.Devices.Empatica;

/// <summary>Avro, in which the EmbracePlus keeps its raw data. It is recognised only to say what would serve.</summary>
internal sealed class EmbraceAvro : IDeviceFormat
{
    public bool Recognises(FileProbe file) => file.Head.AsSpan().StartsWith("Obj\x01"u8);

    public ISampleSource Open(FileProbe file, ReadOptions options) => throw new BadInputException(
        $"{file.Name} is an Avro file, such as the Empatica EmbracePlus writes, which Footfall does not read. Export its accelerometer "
        + "as a CSV table of time, x, y and z in g, and give that.");
}
