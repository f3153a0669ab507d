using Footfall.Events;
using Footfall.Preparation;

namespace Footfall.Pipeline;

/// <summary>What the second pass over a recording gives.</summary>
/// <param name="Found">The method's findings, joined over all windows.</param>
/// <param name="Epochs">The survey's epochs, with the calibration applied.</param>
/// <param name="Segments">In a clinic test, each stretch without a gap.</param>
/// <param name="Axes">How the stated axes fit the walking.</param>
/// <param name="Gyroscope">How the gyroscope fits the walking.</param>
/// <param name="Excerpts">Signal for the report, if it was asked for.</param>
internal sealed record Detections(
    Findings Found, Epochs Epochs, IReadOnlyList<Segment> Segments, AxisCheck Axes, GyroscopeFinding Gyroscope,
    IReadOnlyList<Excerpt> Excerpts);
