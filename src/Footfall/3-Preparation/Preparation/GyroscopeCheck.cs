using System.ComponentModel;
using System.Numerics;
using Footfall.Signals;

namespace Footfall.Preparation;

/// <summary>What a gyroscope's check found in one segment's walking.</summary>
/// <param name="CheckedS">The walking that was looked at.</param>
/// <param name="FaultyS">The part of it in which the gyroscope cannot be right.</param>
/// <param name="Fault">The commonest fault, as the end of a sentence that begins with "The gyroscope". Null if there is none.</param>
internal readonly record struct GyroscopeFinding(double CheckedS, double FaultyS, string? Fault)
{
    /// <summary>So little is left that nothing is given from it.</summary>
    public bool IsUseless => FaultyS > 0.9 * CheckedS;

    public GyroscopeFinding Plus(GyroscopeFinding other) => new(CheckedS + other.CheckedS, FaultyS + other.FaultyS, Fault ?? other.Fault);
}

/// <summary>Checks a gyroscope against the accelerometer while the person walks, when both must show movement and agree.</summary>
internal sealed record GyroscopeCheck
{
    private const double PieceS = 2;

    /// <summary>A wrong scale is wrong throughout, so this many pieces of a segment are enough to see it.</summary>
    private const int MaxIntegratedPieces = 15;

    /// <summary>An axis that leans less towards the vertical carries under a tenth of a turn.</summary>
    private const double MinVerticalShare = 0.3;

    private const string Dead = "holds one value on an axis while the person walks, so it is dead or stuck";
    private const string Weak = "reads far less than any walk turns the sensor: it may be in rad/s, or hold angles";
    private const string Wild = "reads far more rotation than gravity shows: it may be in counts, or hold angles";

    [Description("A gyroscope whose SD in walking is lower is taken not to be in degrees a second; on a leg, three times this")]
    public double MinWalkingSdDps { get; init; } = 2;

    [Description("Turned back by the gyroscope, a trunk's mean acceleration may lose this share of its length; a leg's, four times it")]
    public double MaxGravityLossShare { get; init; } = 0.06;

    /// <summary>Nothing is checked at the arm, where no method uses a gyroscope.</summary>
    public GyroscopeFinding Check(Segment segment, Intervals walking)
    {
        List<Interval> pieces = [.. walking.SelectMany(walk => walk.ClippedTo(segment.Span).Windows(PieceS, PieceS))];
        if (segment.GyroDps is not { } gyroDps || segment.Site.IsArm() || pieces.Count == 0)
        {
            return default;
        }

        var checkedS = pieces.Count * PieceS;
        var sdsDps = pieces.ConvertAll(piece => new Vector3(Sd(gyroDps.X, piece), Sd(gyroDps.Y, piece), Sd(gyroDps.Z, piece)));
        var up = segment.AccG.MeanDuring(pieces[0]).UnitOr(default);

        // On the trunk only rotation about the vertical is used.
        bool IsNeeded(int axis) => segment.Site.IsLeg() || Math.Abs(up[axis]) > MinVerticalShare;
        var dead = sdsDps.Count(sd => Enumerable.Range(0, 3).Any(axis => sd[axis] < 1e-6 && IsNeeded(axis)));
        if (dead > 0)
        {
            return new(checkedS, dead * PieceS, Dead);
        }

        var isLeg = segment.Site.IsLeg();
        if (sdsDps.Select(sd => (double)sd.Length()).Percentile(75) < MinWalkingSdDps * (isLeg ? 3 : 1))
        {
            return new(checkedS, checkedS, Weak);
        }

        var spacing = (pieces.Count + MaxIntegratedPieces - 1) / MaxIntegratedPieces;
        var loss = pieces.Where((_, i) => i % spacing == 0).Select(piece => GravityLoss(segment.AccG, gyroDps, piece)).Median();
        return loss > MaxGravityLossShare * (isLeg ? 4 : 1) ? new(checkedS, checkedS, Wild) : new(checkedS, 0, null);
    }

    private static float Sd(Signal axis, Interval piece) => (float)axis.During(piece).Sd();

    /// <summary>Seen from the room, the mean acceleration is gravity. A wrong rotation smears it, and so shortens it.</summary>
    private static double GravityLoss(Signal3 accG, Signal3 gyroDps, Interval piece)
    {
        var (first, end) = (accG.X.IndexAt(piece.StartS), accG.X.IndexAt(piece.EndS));
        var (toRoom, sumG) = (Quaternion.Identity, Vector3.Zero);
        for (var i = first; i < end; i++)
        {
            sumG += Vector3.Transform(accG[i], toRoom);
            toRoom = toRoom.TurnedBy(gyroDps[i], 1 / accG.RateHz);
        }

        return 1 - sumG.Length() / (end - first) / Math.Min(1, accG.MeanDuring(piece).Length());
    }
}
