using System.ComponentModel;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>
/// In very slow gait one foot is set down so softly, and the trunk is jolted so often by a stick or a lurch, that the peaks
/// alone give a wrong count. Such gait still repeats plainly, stride by stride, and each repeat holds two steps.
/// </summary>
internal sealed record StrideRhythm
{
    private const double RateHz = 12.5;
    private const double SmoothingS = 0.26;
    private const double LongestLagS = 5;

    /// <summary>A shorter lag with this share of the likeness leaves it open how many steps a repeat holds.</summary>
    private const double RivalShare = 0.8;

    private const double MinStepS = 0.25;

    /// <summary>What a stride costs that is a factor of e from the usual one, against a gain of up to 1 for a contact.</summary>
    private const double UnevennessCost = 2, PauseCost = 0.5;

    [Description("The rhythm is consulted only when the contacts' mean peak is lower than this")]
    public double MaxProbability { get; init; } = 0.7;

    [Description("It must have a stride of at least this long")]
    public double MinStrideS { get; init; } = 0.9;

    [Description("The walk must hold this many strides")]
    public double MinStrides { get; init; } = 6;

    [Description("The movement must be this like itself a stride later")]
    public double MinCorrelation { get; init; } = 0.3;

    [Description("It overrules the peaks when their count differs from its own by more than this share")]
    public double MaxCountErrorShare { get; init; } = 0.06;

    /// <summary>The length of a stride, if the contacts are unsure and do not fit a plain rhythm.</summary>
    public double? OverrulingStrideS(IReadOnlyList<Candidate> contacts, Signal3 bodyG)
    {
        if (contacts.Count < MinStrides || contacts.Average(contact => contact.Probability) >= MaxProbability
            || StrideS(bodyG) is not { } strideS || strideS < MinStrideS || bodyG.Span.DurationS < MinStrides * strideS)
        {
            return null;
        }

        // About one to a repeat would mean that the repeat is a step.
        var stepsEach = strideS * (contacts.Count - 1) / (contacts[^1].TimeS - contacts[0].TimeS);
        return Math.Abs(stepsEach / 2 - 1) > MaxCountErrorShare && stepsEach > 1.3 ? strideS : null;
    }

    /// <summary>The plainer foot's landings, a stride apart, and the highest peak between each two of them.</summary>
    /// <param name="peaks">In time order, each with its likelier side.</param>
    /// <param name="strideS">The usual stride.</param>
    public static List<Candidate> Choose(List<Candidate> peaks, double strideS)
    {
        var plain = AStrideApart(peaks, strideS);
        var isLeft = plain.Sum(i => peaks[i].Contact.Side == Side.Left ? peaks[i].Probability : -peaks[i].Probability) > 0;
        var (plainSide, otherSide) = isLeft ? (Side.Left, Side.Right) : (Side.Right, Side.Left);
        static Candidate On(Side side, Candidate peak) => peak with { Contact = peak.Contact with { Side = side } };
        var others = plain.Zip(plain.Skip(1), (from, to) => peaks[from..to]
            .Where(peak => peak.TimeS - peaks[from].TimeS > MinStepS && peaks[to].TimeS - peak.TimeS > MinStepS)
            .OrderByDescending(peak => peak.Probability).Take(1));
        return
        [
            .. plain.Select(i => On(plainSide, peaks[i])).Concat(others.SelectMany(one => one).Select(peak => On(otherSide, peak)))
                .OrderBy(contact => contact.TimeS)
        ];
    }

    /// <summary>The indices of the chain with the highest peaks and the most even spacing, by dynamic programming.</summary>
    private static List<int> AStrideApart(List<Candidate> peaks, double strideS)
    {
        var (totals, previous) = (new double[peaks.Count], new int[peaks.Count]);
        for (var i = 0; i < peaks.Count; i++)
        {
            previous[i] = -1;
            for (var j = 0; peaks[i].TimeS - peaks[j].TimeS > 0.7 * strideS; j++)
            {
                var unevenness = Math.Log((peaks[i].TimeS - peaks[j].TimeS) / strideS);
                var total = totals[j] - Math.Min(PauseCost, UnevennessCost * unevenness * unevenness);
                (totals[i], previous[i]) = total > totals[i] ? (total, j) : (totals[i], previous[i]);
            }

            totals[i] += peaks[i].Probability;
        }

        var chain = new List<int>();
        for (var i = Array.IndexOf(totals, totals.Max()); i >= 0; i = previous[i])
        {
            chain.Insert(0, i);
        }

        return chain;
    }

    /// <summary>The lag at which the three axes together are most like themselves, if no shorter one rivals it.</summary>
    private double? StrideS(Signal3 bodyG)
    {
        static Signal Likeness(Signal axis) => axis.MovingMean(SmoothingS).Resample(RateHz).WithoutMean().Autocorrelate(LongestLagS);
        var likeness = bodyG.Map(Likeness).Select(axes => (axes.X + axes.Y + axes.Z) / 3);
        var peaks = likeness.FindPeaks(RivalShare * MinCorrelation);
        if (peaks is [])
        {
            return null;
        }

        var best = peaks.MaxBy(peak => likeness[peak]);
        var hasRival = peaks.Any(peak => peak < best && likeness[peak] > RivalShare * likeness[best]);
        return likeness[best] >= MinCorrelation && !hasRival ? likeness.TimeAt(likeness.Values.RefinePeak(best)) : null;
    }
}
