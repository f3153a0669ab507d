using System.ComponentModel;
using Footfall.Events;
using Footfall.Methods;
using Footfall.Pipeline;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Strides;
using Footfall.Summaries;

namespace Footfall.Tests.Pipeline;

/// <summary>Calls every peak of the norm a contact, so that the pipeline can be tested apart from any real method.</summary>
internal sealed record PeakMethod : IMethod
{
    public string Name => "peaks";

    public string Citation => "";

    public IReadOnlyList<Site> Sites => Footfall.Sites.All;

    public StrideSelection Strides { get; init; } = new();

    public ValidDayRule ValidDays => ValidDayRule.MobiliseD;

    [Description("Lowest peak")]
    public double MinPeakG { get; init; } = 1.3;

    public static Analysis Analyze(ISampleSource source, AnalysisOptions? options = null) =>
        Analyzer.Analyze(source, (options ?? new()) with { Site = options?.Site ?? Site.Thigh }, new PeakMethod());

    public bool Finds(EventKind kind, Site site, bool hasGyro) => kind is EventKind.Walking or EventKind.InitialContact;

    public IEnumerable<string> Caveats(RecordingInfo info, Placement placement) => [];

    public Findings Detect(Segment segment)
    {
        var norm = segment.AccG.Norm();
        var timesS = Enumerable.Range(1, Math.Max(0, norm.Length - 2))
            .Where(i => norm[i] > MinPeakG && norm[i] > norm[i - 1] && norm[i] >= norm[i + 1])
            .Select(i => norm.TimeAt(norm.Values.RefinePeak(i)))
            .ToList();
        var spans = new Intervals(timesS.Select(timeS => new Interval(timeS, timeS + 0.01)), maxGapS: 2);
        Bout BoutIn(Interval span) => new(span, [.. timesS.Where(span.Contains).Select(timeS => new Contact(timeS, ContactKind.Initial))]);
        return new() { Bouts = [.. spans.Select(BoutIn)] };
    }
}
