using Footfall.Recordings;

namespace Footfall.Devices;

/// <summary>A kind of file that holds raw acceleration.</summary>
internal interface IDeviceFormat
{
    /// <summary>Decides by content: makers share extensions.</summary>
    bool Recognises(FileProbe file);

    /// <summary>Reads as little as is needed to fill in the source's info.</summary>
    ISampleSource Open(FileProbe file, ReadOptions options);

    /// <summary>The paths of the other files that may be read with this one; for a folder, of all that may be read.</summary>
    IEnumerable<string> Companions(FileProbe file) => [];
}
