using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Signals;
using Footfall.Summaries;
using static Footfall.Outcomes.GaitOutcomes;
using static Footfall.Together.CombinedOutcomes;

namespace Footfall.Together;

/// <summary>The outcomes that take a sensor on each leg.</summary>
internal sealed class BothLegs
{
    /// <summary>In fewer, one misplaced contact moves an asymmetry by several points.</summary>
    private const int MinStridesForAsymmetry = 8;

    private const double MinPairedShare = 0.5;

    /// <summary>A stance further than this from its leg's median, as a share of the stride, has a misplaced contact.</summary>
    private const double MaxStanceShareFromMedian = 0.12;

    private static readonly SidedOutcome StepTimes = BySide.Single(sided => sided.Both == StepTime);
    private static readonly SidedOutcome StepTimeCvs = BySide.Single(sided => sided.Both == StepTimeCv);

    private readonly Measurement[] legs;
    private readonly LegClock clock;
    private readonly OutcomeValues values = new();

    /// <summary>Each leg's steady strides. If paired, they are on one clock and hold the step that ends with them.</summary>
    private readonly List<Stride> left, right;

    private readonly bool arePaired;

    private BothLegs(Measurement leftLeg, Measurement rightLeg, LegClock clock)
    {
        (legs, this.clock) = ([leftLeg, rightLeg], clock);
        (left, right) = (Steady(leftLeg), Steady(rightLeg));
        if (clock.LeftToRight is { } map)
        {
            // Both legs must be steady at once, or a change of pace that one of them kept would pass for an asymmetry.
            var movedLeft = map.ToOther(left);
            var (pairedLeft, pairedRight) = (WithSteps(movedLeft, right), WithSteps(right, movedLeft));

            // One device may have been worn for longer, so the leg with less walking sets the share.
            arePaired = Math.Min(pairedLeft.Count, pairedRight.Count) >= Math.Max(1, MinPairedShare * Math.Min(left.Count, right.Count));
            (left, right) = arePaired ? (pairedLeft, pairedRight) : (left, right);
        }
    }

    private int FewestStrides => Math.Min(left.Count, right.Count);

    public static OutcomeValues Of(Measurement left, Measurement right, LegClock clock)
    {
        var both = new BothLegs(left, right, clock);
        both.SetSupport();
        both.SetSteps();
        both.DoubtAsymmetries();
        both.DoubtUnpaired();
        return both.values;
    }

    /// <summary>Null if there are enough.</summary>
    public static string? WhyTooFewForAsymmetry(int stridesOfOneLeg) =>
        stridesOfOneLeg < MinStridesForAsymmetry ? $"it rests on {Words.Count(stridesOfOneLeg, "stride", "strides")} of one leg" : null;

    /// <summary>The time at which the other foot lands during a stride. Null unless it does so just once.</summary>
    public static double? OnlyLandingIn(Interval stride, IReadOnlyList<Stride> other)
    {
        var first = other.PartitionPoint(one => one.Span.EndS <= stride.StartS);
        var landingsS = other.Skip(first).TakeWhile(one => one.Span.StartS < stride.EndS)
            .SelectMany(one => new[] { one.Span.StartS, one.Span.EndS }).Where(stride.Contains).ToList();

        // A stride's end and the next one's start are one landing, though two pieces of a clock may part them a little.
        return landingsS.Count > 0 && landingsS[^1] - landingsS[0] < 0.1 ? landingsS[0] : null;
    }

    private static List<Stride> Steady(Measurement leg) => [.. leg.Sensor.Strides.Where(stride => stride.IsSelected && leg.Holds(stride))];

    private static List<Stride> WithSteps(List<Stride> strides, IReadOnlyList<Stride> other) =>
    [
        .. strides.Select(stride => stride with { StepS = (float?)(stride.Span.EndS - OnlyLandingIn(stride.Span, other)) })
            .Where(stride => stride.StepS is not null),
    ];

    private static double? Asymmetry(double? left, double? right) =>
        left - right is { } difference ? 200 * Math.Abs(difference) / (left + right) : null;

    private static (double? StanceS, double? SwingS) Phases(List<Stride> strides)
    {
        var medianShare = strides.Select(stride => stride.StanceS / stride.Span.DurationS).Known().Median();
        var kept = strides.FindAll(
            stride => stride.StanceS / stride.Span.DurationS - medianShare is >= -MaxStanceShareFromMedian and <= MaxStanceShareFromMedian);
        return (kept.Average(stride => (double?)stride.StanceS), kept.Average(stride => stride.SwingS));
    }

    /// <summary>Each step over the mean step of its bout, so that changes of pace between bouts are no variability.</summary>
    private static IEnumerable<double> RelativeSteps(List<Stride> strides) => strides.GroupBy(stride => stride.Bout).SelectMany(bout =>
    {
        var meanStepS = bout.Average(stride => stride.Span.DurationS) / 2;
        return bout.Select(stride => stride.StepS!.Value / meanStepS);
    });

    /// <summary>The two stances overlap by as much as they together exceed the stride, so none of this needs a common clock.</summary>
    private void SetSupport()
    {
        const string Why = "too few steady strides on one of the legs";
        var (ofLeft, ofRight) = (Phases(left), Phases(right));
        var strideS = (ofLeft.StanceS + ofLeft.SwingS + ofRight.StanceS + ofRight.SwingS) / 2;
        var share = ofLeft.StanceS / (ofLeft.StanceS + ofLeft.SwingS) + ofRight.StanceS / (ofRight.StanceS + ofRight.SwingS) - 1;
        values.Set(DoubleSupport, 100 * share, Why).Set(DoubleSupportTime, share * strideS, Why)
            .Set(StanceAsymmetry, Asymmetry(ofLeft.StanceS, ofRight.StanceS), Why)
            .Set(SwingAsymmetry, Asymmetry(ofLeft.SwingS, ofRight.SwingS), Why)
            .Set(StepTime, FewestStrides > 0 ? left.Concat(right).Average(stride => stride.Span.DurationS) / 2 : null, Why)
            .Doubt([DoubleSupport, DoubleSupportTime], share <= 0 ? "the two stances do not overlap, as they must in walking" : null);
        Inherit([StanceTime, SwingTime], [DoubleSupport, DoubleSupportTime, StanceAsymmetry, SwingAsymmetry]);
        Inherit([StrideTime], [StepTime]);
    }

    private void SetSteps()
    {
        Outcome[] needingClock = [StepTimeAsymmetry, StepTimeCv, .. StepTimes.Sides];
        if (!arePaired)
        {
            values.SetAll(OutcomeValues.Empty([.. needingClock, .. StepTimeCvs.Sides], "the two legs' strides could not be paired"));
            return;
        }

        double? Cv(IEnumerable<double> steps) => FewestStrides >= FewStrides.MinForCv ? steps.CvPercent() : null;
        var (leftS, rightS) = (left.Average(stride => stride.StepS), right.Average(stride => stride.StepS));
        values.Set(StepTimes.Left, leftS).Set(StepTimes.Right, rightS).Set(StepTimeAsymmetry, Asymmetry(leftS, rightS))
            .Set(StepTimeCv, Cv(RelativeSteps(left).Concat(RelativeSteps(right))), "too few steady strides")
            .Set(StepTimeCvs.Left, Cv(RelativeSteps(left)), "too few steady strides")
            .Set(StepTimeCvs.Right, Cv(RelativeSteps(right)), "too few steady strides");

        // This catches a clock that is too far out for the felt impacts to be found.
        var landsInSwing = rightS >= Phases(left).StanceS || leftS >= Phases(right).StanceS;
        var doubt = clock.Doubt ?? (landsInSwing ? "on this clock one foot lands after the other has lifted" : null);
        values.Doubt([.. needingClock, .. StepTimeCvs.Sides], doubt);
        if (!clock.TimesSteps)
        {
            values.SetAll(OutcomeValues.Empty(needingClock, "the legs' clocks could not be matched closely enough"));
        }

        Inherit([StrideTime], [StepTimeAsymmetry, .. StepTimes.Sides]);
        Inherit([StrideTimeCv], [StepTimeCv, .. StepTimeCvs.Sides]);
    }

    private void DoubtAsymmetries()
    {
        Outcome[] asymmetries = [StepTimeAsymmetry, StanceAsymmetry, SwingAsymmetry];
        var (one, other) = (legs[0].Sensor, legs[1].Sensor);
        values.Doubt([.. asymmetries, .. StepTimes.Sides], WhyTooFewForAsymmetry(FewestStrides));
        if (one.Site != other.Site || one.Method != other.Method)
        {
            values.Doubt([.. asymmetries, StepTimeCv], "the legs differ in site or method, and so in how their contacts are timed");
        }
    }

    /// <summary>Legs whose strides are not paired can be compared only if they did about as much walking.</summary>
    private void DoubtUnpaired()
    {
        var areAlike = Math.Abs(left.Count - right.Count) <= 2 + 0.2 * FewestStrides;
        values.Doubt(values.Outcomes, clock.Mismatch ?? (arePaired || areAlike ? null : "the two legs did not record the same walking"));
    }

    private void Inherit(Outcome[] ofOneLeg, Outcome[] heirs)
    {
        foreach (var doubt in legs.SelectMany(leg => ofOneLeg.Select(leg.Outcomes.WhyDoubted)))
        {
            values.Doubt(heirs, doubt);
        }
    }
}
