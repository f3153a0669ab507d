using Footfall.Recordings;

namespace Footfall;

/// <summary>A row of a diary of states, such as "on" and "off" medication.</summary>
internal sealed record StateEntry(string State, GivenSpan When);
