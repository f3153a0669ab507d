using Footfall.Signals;
using static System.FormattableString;

namespace Footfall.Together;

/// <summary>How the left leg's clock relates to the right's, and how far that can be trusted.</summary>
/// <param name="LeftToRight">Null when the two legs' strides could not be paired.</param>
/// <param name="Account">How it was found, in a sentence.</param>
internal sealed record LegClock(ClockMap? LeftToRight, string Account)
{
    /// <summary>Half of the 30 ms that must not pass, and more than the felt impacts usually err by.</summary>
    private const double MaxFeltErrorS = 0.015;

    /// <summary>More than the felt impacts have been seen to err by. Within it, a likely clock is doubted but kept.</summary>
    private const double WorstFeltErrorS = 0.05;

    private const double MaxDriftS = 0.007;

    /// <summary>The matching takes steps to be even, and a limp of 50 % moves it by an eighth of a stride.</summary>
    private const double MaxMatchErrorS = 0.25;

    private const double MinAlternatingShare = 0.85;

    /// <summary>False when the map only pairs the strides, and takes the steps to be even.</summary>
    public bool TimesSteps { get; init; }

    /// <summary>Why the map may be out by enough to matter to an asymmetry.</summary>
    public string? Doubt { get; init; }

    /// <summary>Why the sensors may not have been on the two legs of one walk.</summary>
    public string? Mismatch { get; init; }

    /// <summary>The files' own clock if the signal bears it out, and otherwise the signal's.</summary>
    public static LegClock Of(WornSensor left, WornSensor right, CancellationToken cancellation)
    {
        var matched = StrideMatching.Match(left.Strides, right.Strides);
        var claim = ClockClaim.Between(left, right, cancellation);
        var claimPairsStrides = claim is not null && PairsStrides(claim, matched, left, right);
        if (claimPairsStrides && Claimed(claim!, matched, left, right, cancellation) is { } clock)
        {
            return clock;
        }

        var overruled = claim is null ? "The files do not share a clock." : "The signal does not bear out the files' clock.";
        if (matched.Pieces.Count == 0)
        {
            // At a low rate, the contacts' own errors can hide the changes of pace by which strides are recognised.
            var areTelling = new[] { left, right }.All(leg => leg.Strides.Count >= StrideMatching.TellingStrides && leg.SamplesFast);
            var shouldMatch = areTelling || claim?.Ground == ClockGround.OneSystem;
            return new(null, $"{overruled} The legs' strides could not be paired.")
            {
                Mismatch = shouldMatch && !claimPairsStrides ? "the two legs' strides do not match" : null,
            };
        }

        var felt = FeltImpacts.Of(left, right, matched, cancellation);
        var map = matched.Shifted(felt?.ErrorS ?? 0);
        var aheadS = map.Pieces[map.Pieces.Count / 2].OffsetS;
        return new(map, Invariant($"{overruled} By the signal, the right leg's times are {aheadS:+0.00;-0.00} s from the left's."))
        {
            TimesSteps = felt is not null,
            Doubt = "the legs' clocks were matched from the signal, which can be 15 ms out or more",
        };
    }

    /// <summary>Whether the claimed clock pairs the same strides as the signal does or, failing that, lets the feet take turns.</summary>
    private static bool PairsStrides(ClockClaim claim, ClockMap matched, WornSensor left, WornSensor right)
    {
        if (matched.Pieces.Count > 0)
        {
            var agreeing = matched.Pieces.Count(piece => Math.Abs(piece.OffsetS - claim.OffsetS) <= MaxMatchErrorS);
            return agreeing >= 0.9 * matched.Pieces.Count;
        }

        var moved = ClockMap.Constant(claim.OffsetS).ToOther(left.Strides);
        var alternating = moved.Count(stride => BothLegs.OnlyLandingIn(stride.Span, right.Strides) is { } landingS
            && Math.Abs(landingS - stride.Span.MiddleS) < stride.Span.DurationS / 4);
        return alternating > 0 && alternating >= MinAlternatingShare * Math.Min(moved.Count, right.Strides.Count);
    }

    /// <summary>Null if the felt impacts contradict the claim.</summary>
    private static LegClock? Claimed(
        ClockClaim claim, ClockMap matched, WornSensor left, WornSensor right, CancellationToken cancellation)
    {
        // The shocks are sought near the claim, unless the strides put them beyond that search.
        var apartS = matched.Pieces.Select(piece => piece.OffsetS - claim.OffsetS).Median() ?? 0;
        var centreS = Math.Abs(apartS) > FeltImpacts.MaxErrorS ? apartS : 0;
        var map = ClockMap.Constant(claim.OffsetS);
        var felt = FeltImpacts.Of(left, right, map.Shifted(centreS), cancellation);
        var errorS = Math.Abs(centreS + (felt?.ErrorS ?? 0));
        var contradiction = Invariant($"the shocks of the landings put the legs' clocks {1000 * errorS:0} ms apart");
        var drift = Math.Abs(felt?.DriftS ?? 0) > MaxDriftS ? "the legs' clocks seem to drift apart" : null;
        var (account, doubt) = claim.Ground switch
        {
            ClockGround.OneSystem => ("One system timed both legs.", errorS > WorstFeltErrorS ? contradiction : null),
            ClockGround.SameEnd => (
                "The files end at the same instant, and were taken to share a clock.",
                felt is null ? "the signal cannot confirm that the legs share a clock" : errorS > MaxFeltErrorS ? contradiction : drift),
            ClockGround.Stamps => (
                "The files' time stamps were used.", "separate devices' time stamps can be 15 ms apart without the signal showing it"),
        };
        var isOverruled = claim.Ground switch
        {
            ClockGround.OneSystem => false,
            ClockGround.SameEnd => errorS > WorstFeltErrorS || Math.Abs(felt?.DriftS ?? 0) > WorstFeltErrorS,
            ClockGround.Stamps => felt is null || errorS > MaxFeltErrorS || drift is not null,
        };
        return isOverruled ? null : new(map, account) { TimesSteps = true, Doubt = doubt };
    }
}
