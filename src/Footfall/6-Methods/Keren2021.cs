using System.ComponentModel;
using Footfall.Contacts;
using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Preparation;
using Footfall.Quality;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Strides;
using Footfall.Summaries;
using Footfall.Walking;

namespace Footfall.Methods;

/// <summary>The amount and quality of daily walking from the wrist, made for Huntington's disease.</summary>
internal sealed record Keren2021 : IMethod
{
    public string Name => "keren2021";

    public string Citation =>
        "Keren K et al. Quantification of daily-living gait quantity and quality using a wrist-worn accelerometer in "
        + "Huntington's disease. Front Neurol 12, 719442, 2021.";

    public IReadOnlyList<Site> Sites => [Site.Wrist];

    [Description("How walking bouts are found")]
    public ConsistentArmSwing Walking { get; init; } = new();

    [Description("How steps are counted")]
    public NormPeakSteps Steps { get; init; } = new();

    [Description("Each bout's gait quality. Its filter also serves walking and steps")]
    public WristQuality Quality { get; init; } = new();

    [Description("How bouts and days are summed up")]
    public WristSummary Summary { get; init; } = new();

    public StrideSelection Strides => new();

    public WristSummary WristRules => Summary;

    public ValidDayRule ValidDays => ValidDayRule.Keren2021;

    public bool Finds(EventKind kind, Site site, bool hasGyro) => kind == EventKind.Walking;

    public IEnumerable<string> Caveats(RecordingInfo info, Placement placement) =>
    [
        "keren2021 counts rhythmic hand work, such as washing or eating, as walking. The default method counts far less of it.",
        QualityOutcomes.IrregularRuleCaveat,
    ];

    public Findings Detect(Segment segment)
    {
        var filteredG = segment.AccG.Filter(Quality.Filter.Design());
        var normG = filteredG.Norm();
        var bouts = Walking.Detect(normG).Select(span => new Bout(span, Steps.Detect(normG.Slice(span))));
        return new() { Bouts = [.. bouts.Select(bout => bout with { Measures = Quality.MeasureFiltered(filteredG, bout) })] };
    }
}
