using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Strides;

namespace Footfall.Summaries;

/// <summary>What a method says about how its findings are summed up.</summary>
internal interface ISummaryRules
{
    /// <summary>As users give it, such as "lozano2024".</summary>
    string Name { get; }

    /// <summary>Which strides count towards means and variability.</summary>
    StrideSelection Strides { get; }

    /// <summary>Whether the strides of all bouts at home, and of all trials and both legs in a clinic, are one sample.</summary>
    bool PoolsStrides => false;

    /// <summary>How days and long bouts are summed up at the wrist, for a method that measures gait quality there.</summary>
    WristSummary? WristRules => null;

    /// <summary>Whether lengths are scaled by the person's height, leg length or sensor height.</summary>
    bool LengthsNeedBodySize(Site site) => true;

    /// <summary>What the method cannot vouch for in the level walking of a period: a day, a test or the whole recording.</summary>
    IEnumerable<OutcomeDoubt> GaitDoubts(IReadOnlyList<MeasuredBout> walking, Site site, double rateHz) => [];

    /// <summary>Whether the method can find this kind of event, so that finding none means zero and not unknown.</summary>
    bool Finds(EventKind kind, Site site, bool hasGyro);
}
