namespace Footfall.Devices;

/// <summary>Bounds far above real use. A file past them is damaged, and is refused before it costs time or memory.</summary>
internal static class Limits
{
    public const double MinRateHz = 1;

    public const double MaxRateHz = 10_000;

    public const double MaxDurationS = 800 * 86_400.0;

    /// <summary>The longest jump of a clock that is believed.</summary>
    public const double MaxGapS = 400 * 86_400.0;

    public const int MaxLineBytes = 1 << 20;

    /// <summary>Of JSON, and of MATLAB structures.</summary>
    public const int MaxNesting = 32;

    /// <summary>Of a compressed stream that is read piece by piece. A year at 100 Hz is about 150 GB as text.</summary>
    public const long MaxUnpackedBytes = 512L << 30;

    /// <summary>Of anything that has to be held in memory whole.</summary>
    public const int MaxWholeBytes = 256 << 20;

    /// <summary>How far a reader searches for the next sound record.</summary>
    public const int MaxJunkBytes = 64 << 20;

    public static double CheckRate(string name, double rateHz) =>
        rateHz is >= MinRateHz and <= MaxRateHz
            ? rateHz
            : throw new BadInputException(
                $"{name} has a sample rate of {rateHz:G6} Hz, but Footfall reads {MinRateHz} to {MaxRateHz} Hz. " +
                "Check its times and their unit, or download it again.");

    public static void CheckDuration(string name, double durationS)
    {
        if (!(durationS <= MaxDurationS))
        {
            throw new BadInputException(
                $"{name} spans {durationS / 86_400:F0} days, but Footfall reads at most {MaxDurationS / 86_400}. " +
                "Check its times, or split it.");
        }
    }

    public static void CheckUnpacked(string name, long bytes, long limit = MaxUnpackedBytes)
    {
        if (bytes < 0 || bytes > limit)
        {
            throw new BadInputException(
                $"{name} holds or claims more than {limit >> 20} MB of data, the limit for its kind. Split it, or download it again.");
        }
    }
}
