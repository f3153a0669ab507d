using Footfall.Events;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Summaries;

namespace Footfall.Methods;

/// <summary>
/// A way from a segment to its events. A method is an immutable record that only wires stages together. Its public
/// init properties, and those of the records it holds, are its settings: give each a <c>[Description]</c>.
/// </summary>
internal interface IMethod : ISummaryRules
{
    string Citation { get; }

    IReadOnlyList<Site> Sites { get; }

    /// <summary>The valid-day rule that applies unless the user chooses one.</summary>
    ValidDayRule ValidDays { get; }

    /// <summary>What the user should know before trusting the result, such as a low rate or a missing gyroscope.</summary>
    IEnumerable<string> Caveats(RecordingInfo info, Placement placement);

    /// <summary>Runs on many segments at once. Long stillness is never passed in.</summary>
    Findings Detect(Segment segment);

    /// <summary>The steps that need the whole recording, such as postures.</summary>
    Findings Complete(Findings joined, RecordingContext context) => joined;

    /// <summary>What makes the whole recording doubtful, now that its gait is known.</summary>
    IEnumerable<string> Doubts(Summary summary, Site site) => [];

    /// <summary>What makes some walking doubtful: that of one trial, or all of it in free living.</summary>
    IEnumerable<string> PaceDoubts(IReadOnlyList<MeasuredBout> bouts) => [];

    /// <summary>What the user should know of the outcomes that were found.</summary>
    IEnumerable<string> Warnings(Summary summary, Site site) => [];
}
