using Footfall.Recordings;

namespace Footfall.Summaries;

/// <summary>What this method can find with this sensor, which decides between zero and empty.</summary>
internal sealed record Abilities(ISummaryRules Method, Placement Placement, bool HasGyro)
{
    public Site Site => Placement.Site;

    public bool CountsSteps => Site.IsArm() || Finds(EventKind.InitialContact);

    public string WhyNoGyro { get; init; } = "it needs a gyroscope";

    public string WhyNoSteps => $"{Method.Name} does not find steps";

    public string WhyNoLength =>
        Finds(EventKind.Speed)
            ? "no height was given (AnalysisOptions.HeightM, AnalysisOptions.SensorHeightM or AnalysisOptions.LegLengthM)"
        : FindsWithGyro(EventKind.Speed) ? WhyNoGyro
        : $"{Method.Name} gives no lengths";

    public bool MeasuresLength => Finds(EventKind.Speed) && (Placement.HasBodySize || !Method.LengthsNeedBodySize(Site));

    public WristSummary? WristRules => Site.IsArm() ? Method.WristRules : null;

    public bool Finds(EventKind kind) => Method.Finds(kind, Site, HasGyro);

    /// <summary>Whether it would, if the sensor had a working gyroscope.</summary>
    public bool FindsWithGyro(EventKind kind) => Method.Finds(kind, Site, hasGyro: true);

    public string WhyNot(EventKind kind) =>
        FindsWithGyro(kind) ? WhyNoGyro : $"the method {Method.Name} does not find this at the {Site.InWords()}";
}
