namespace Footfall;

/// <summary>Finds walking. It may be called on several threads at once.</summary>
public interface IWalkingDetector
{
    /// <summary>The stretches of walking, in seconds from the recording's first sample. Footfall joins those that cross a cut.</summary>
    /// <param name="signal">A stretch without a gap, of up to about ten minutes in free living. Long stillness is left out.</param>
    IEnumerable<(double StartS, double EndS)> FindWalking(SignalWindow signal);
}

/// <summary>Finds foot contacts. It may be called on several threads at once.</summary>
public interface IContactDetector
{
    /// <summary>
    /// Initial contacts and, on a leg, final contacts. On a leg give that leg's only; elsewhere give both feet's, with their
    /// sides if you know them.
    /// </summary>
    /// <param name="walk">One stretch of walking, with up to two seconds on each side.</param>
    IEnumerable<MobilityEvent> FindContacts(SignalWindow walk);
}

/// <summary>Measures strides. It may be called on several threads at once.</summary>
public interface IStrideLengthEstimator
{
    /// <summary>The stride's length in metres, or null if it cannot be had.</summary>
    /// <param name="stride">From a foot's landing to its next.</param>
    double? LengthM(SignalWindow stride);
}
