namespace Footfall.Outcomes;

/// <summary>A walking bout by Mobilise-D's rules.</summary>
internal sealed record MobiliseDBout(Interval Span)
{
    public double DurationS => Span.DurationS;

    public double? Steps { get; init; }

    public double? Turns { get; init; }

    public double? CadenceSpm { get; init; }

    public double? StrideS { get; init; }

    public double? StrideLengthM { get; init; }

    public double? SpeedMps { get; init; }

    /// <summary>
    /// Without the values that lie outside Mobilise-D's limits for any of its cohorts. As in mobgap, an implausible cadence or
    /// stride length also takes the speed with it, and the bout itself still counts.
    /// </summary>
    public MobiliseDBout Masked(double? heightM)
    {
        static double? Within(double? value, double least, double most) => value >= least && value <= most ? value : null;

        // mobgap's pendulum at the fastest possible walk comes to 1.65 times the height.
        var lengthM = Within(StrideLengthM, 0.1505, Math.Max(2.19, 1.651 * heightM ?? 0));
        var cadenceSpm = Within(CadenceSpm, 33.8, 172.9);
        var isSpeedSound = lengthM == StrideLengthM && cadenceSpm == CadenceSpm;
        return this with
        {
            CadenceSpm = cadenceSpm,
            StrideS = Within(StrideS, 0.46, 3.2544),
            StrideLengthM = lengthM,
            SpeedMps = isSpeedSound ? Within(SpeedMps, 0.0815, 2.22) : null,
        };
    }
}
