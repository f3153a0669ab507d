namespace Footfall.Recordings;

/// <summary>The one interface that readers implement. A source holds no open file between reads.</summary>
internal interface ISampleSource
{
    RecordingInfo Info { get; }

    /// <summary>
    /// Streams the stored samples from the first, with nothing filled in. A block is valid until the next is asked for.
    /// Every call gives the same samples, and writes what it meets on the way to its own log.
    /// </summary>
    IEnumerable<SampleBlock> Read(ReadLog log);
}
