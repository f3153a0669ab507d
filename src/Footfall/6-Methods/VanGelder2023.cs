using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Contacts;
using Footfall.Events;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Strides;
using Footfall.Summaries;
using Footfall.Walking;

namespace Footfall.Methods;

/// <summary>Initial contacts and step times from the lower back, validated in hereditary spastic paraplegia.</summary>
internal sealed record VanGelder2023 : IMethod
{
    public string Name => "vangelder2023";

    public string Citation =>
        "van Gelder LMA et al. A single-sensor approach to quantify gait in patients with hereditary spastic paraplegia. "
        + "Sensors 23(14), 6563, 2023.";

    public IReadOnlyList<Site> Sites => [Site.LowerBack];

    [Description("How initial contacts are found")]
    public WaveletContacts Contacts { get; init; } = new();

    [Description("How contacts make bouts; the paper has none")]
    public ContactRuns Walking { get; init; } = new();

    [Description("A ten-metre walk test that takes longer than this is resampled to the slow rate")]
    public double SlowWalkS { get; init; } = 180;

    [Description("The rate for such a slow walk. The longest time between its contacts grows in proportion")]
    [Range(10.0, 250)]
    public double SlowRateHz { get; init; } = 20;

    [Description("Rests up to this long count towards a ten-metre walk's time")]
    public double MaxRestS { get; init; } = 10;

    [Description("Which strides count towards means and variability")]
    public StrideSelection Strides { get; init; } = new();

    public ValidDayRule ValidDays => ValidDayRule.MobiliseD;

    public bool Finds(EventKind kind, Site site, bool hasGyro) => kind is EventKind.Walking or EventKind.InitialContact or EventKind.Stride;

    public IEnumerable<string> Caveats(RecordingInfo info, Placement placement) => [];

    public Findings Detect(Segment segment)
    {
        var moving = Walking.Moving(segment);
        if (moving.Count == 0)
        {
            return Findings.None;
        }

        var isSlow = segment.Test == ClinicTest.TenMetreWalk && moving.Bridging(MaxRestS).Any(walk => walk.DurationS > SlowWalkS);
        var contacts = isSlow ? Contacts with { RateHz = SlowRateHz } : Contacts;
        var walking = Walking with { MaxGapS = Walking.MaxGapS * Contacts.RateHz / contacts.RateHz };
        return new() { Bouts = [.. walking.Group(contacts.Detect(segment.AccG), moving).Select(ToBout)] };
    }

    private static Bout ToBout(double[] contactsS) =>
        new(new(contactsS[0], contactsS[^1]), [.. contactsS.Select(timeS => new Contact(timeS, ContactKind.Initial))]);
}
