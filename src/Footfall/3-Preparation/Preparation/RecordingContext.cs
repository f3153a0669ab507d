using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>What is known of the whole recording once its walking has been found.</summary>
/// <param name="Placement">The site, the stated axes and the person.</param>
/// <param name="Epochs">The calibrated signal in brief.</param>
/// <param name="Worn">The analysed time, less gaps, invalid samples and non-wear.</param>
/// <param name="Wearings">Upright, from the walking or else the stated axis. Empty when there is neither.</param>
internal sealed record RecordingContext(Placement Placement, Epochs Epochs, Intervals Worn, IReadOnlyList<Wearing> Wearings);
