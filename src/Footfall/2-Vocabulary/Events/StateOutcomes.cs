using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Events;

/// <summary>One row of states.csv: all the time that a diary gives to one state, such as "off" medication.</summary>
internal sealed record StateOutcomes(string State, Intervals Times, OutcomeValues Outcomes);
