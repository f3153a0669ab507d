using System.ComponentModel;
using Footfall.Events;
using Footfall.Networks;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>Times contacts by the peaks of a network's output: both of a leg's, or each foot's landing from the trunk.</summary>
internal sealed record LearnedContacts
{
    private const double MinPeakDistanceS = 0.2;

    /// <summary>Where the rhythm says that a step must be, this share of the least peak will do.</summary>
    private const double FaintShare = 0.1;

    [Description("A lower peak of the network's output is no contact")]
    public double MinProbability { get; init; } = 0.1;

    [Description("The weight of the network's view of a contact's side, against alternation")]
    public double SideWeight { get; init; } = 0.1;

    [Description("How a leg's landings and lifts alternate")]
    public AlternatingChain Leg { get; init; } = new();

    [Description("How left and right alternate on the trunk")]
    public AlternatingChain Trunk { get; init; } = new() { MinAlternationS = 0.22, MinRepeatS = 0.3, PauseS = 1.5 };

    [Description("How the rhythm mends an unsure count of steps, on the trunk")]
    public StrideRhythm Rhythm { get; init; } = new();

    public List<Candidate> Detect(BodySignal body, Models models) =>
        body.Site.IsLeg() ? OfLeg(body, models[Model.LegContacts]) : OfTrunk(body, models[Model.TrunkContacts]);

    private List<Candidate> OfLeg(BodySignal body, Network network)
    {
        // Forward may have been found either way round: the network was trained on both.
        var answers = network.Probabilities(body, ContactInputs.Of);
        IEnumerable<Candidate> Of(ContactOutput output, ContactKind kind) => Peaks(answers[(int)output], kind, MinProbability);
        return Leg.Choose([.. Of(ContactOutput.Initial, ContactKind.Initial), .. Of(ContactOutput.Final, ContactKind.Final)]);
    }

    private List<Candidate> OfTrunk(BodySignal body, Network network)
    {
        var answers = network.Probabilities(body, ContactInputs.Of);
        var (landing, isLeft) = (answers[(int)ContactOutput.Initial], answers[(int)ContactOutput.Left]);
        Candidate[] OnEitherSide(Candidate peak)
        {
            var left = Math.Clamp(isLeft.During(new Interval(peak.TimeS, peak.TimeS).Widened(0.06)).Mean(), 0.02, 0.98);
            Candidate On(Side side, double probability) => peak with
            {
                Contact = peak.Contact with { Side = side },
                Gain = peak.Gain + SideWeight * Math.Log(probability / Math.Max(left, 1 - left)),
            };
            return [On(Side.Left, left), On(Side.Right, 1 - left)];
        }

        var contacts = Trunk.Choose(Peaks(landing, ContactKind.Initial, MinProbability).SelectMany(OnEitherSide));
        if (Rhythm.OverrulingStrideS(contacts, body.AccG) is not { } strideS)
        {
            return contacts;
        }

        var peaks = Peaks(landing, ContactKind.Initial, MinProbability * FaintShare);
        return StrideRhythm.Choose([.. peaks.Select(peak => OnEitherSide(peak).MaxBy(side => side.Gain))], strideS);
    }

    /// <summary>Each peak is timed by the centre of its five samples, which is far finer than the samples' spacing.</summary>
    private static IEnumerable<Candidate> Peaks(Signal probability, ContactKind kind, double minProbability)
    {
        foreach (var peak in probability.FindPeaks(minProbability, MinPeakDistanceS))
        {
            double sum = 0, moment = 0;
            for (var i = Math.Max(0, peak - 2); i <= Math.Min(probability.Length - 1, peak + 2); i++)
            {
                var weight = probability[i] * probability[i];
                (sum, moment) = (sum + weight, moment + weight * i);
            }

            var time = sum > 0 ? moment / sum : peak;
            yield return new(new(probability.TimeAt(time), kind), probability[peak], probability[peak] - minProbability);
        }
    }
}
