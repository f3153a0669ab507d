using System.ComponentModel;
using Footfall.Contacts;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Signals;
using Footfall.Strides;
using Footfall.Summaries;
using Footfall.Walking;

namespace Footfall.Methods;

/// <summary>Walking bouts and foot contacts from the thigh or shank, made for Huntington's disease.</summary>
internal sealed record Lozano2024 : IMethod
{
    /// <summary>The paper's slower sensor.</summary>
    private const double LowestTestedRateHz = 40;

    public string Name => "lozano2024";

    public string Citation =>
        "Lozano-García M et al. Estimation of gait parameters in Huntington's disease using wearable sensors in the clinic and "
        + "free-living conditions. IEEE Trans Neural Syst Rehabil Eng, 2024.";

    public IReadOnlyList<Site> Sites => [Site.Thigh, Site.Shank];

    [Description("Which way the filters run; the paper does not say")]
    public FilterPasses Passes { get; init; } = FilterPasses.ForwardAndBack;

    [Description("How walking bouts are found")]
    public RhythmicActivity Walking { get; init; } = new();

    [Description("How initial and final contacts are found")]
    public TeagerKaiserContacts Contacts { get; init; } = new();

    [Description("The authors' correction of stance and swing time")]
    public StanceCorrection StanceCorrection { get; init; } = new();

    [Description("Which strides count towards means and variability")]
    public StrideSelection Strides { get; init; } = new() { MaxShareFromMedian = 0.25 };

    public bool PoolsStrides => true;

    public ValidDayRule ValidDays => ValidDayRule.MobiliseD;

    public bool Finds(EventKind kind, Site site, bool hasGyro) =>
        kind is EventKind.Walking or EventKind.InitialContact or EventKind.FinalContact or EventKind.Stride;

    public IEnumerable<string> Caveats(RecordingInfo info, Placement placement)
    {
        // A device's clock may run a little slow.
        if (info.RateHz < 0.95 * LowestTestedRateHz)
        {
            yield return $"lozano2024 was validated at {LowestTestedRateHz} Hz and above. At {info.RateHz:0.#} Hz it misses and "
                + "mislabels more contacts; record at a higher rate, or use the default method.";
        }
    }

    public Findings Detect(Segment segment)
    {
        var walking = Walking.Detect(segment, Passes);
        if (walking.Count == 0)
        {
            return Findings.None;
        }

        var forwardG = segment.AccG.Along(Orientation.FrameOf(segment).Forward);
        Bout WithContacts(Interval span) => new(span, StanceCorrection.Apply(Contacts.Detect(forwardG.Slice(span), Passes), segment.Site));
        return new() { Bouts = [.. walking.Select(WithContacts)] };
    }
}
