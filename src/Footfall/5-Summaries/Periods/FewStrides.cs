namespace Footfall.Summaries;

/// <summary>When a mean or a variability rests on too few strides.</summary>
internal static class FewStrides
{
    public const string ForMean = "it rests on only one or two strides";
    public const string ForVariability = "it rests on fewer than 30 steps, too few for a reliable variability";

    /// <summary>With fewer there is no variability at all, not even a doubted one.</summary>
    public const int MinForCv = 3;

    /// <summary>Galna, Lord and Rochester 2013, Gait and Posture 37: 580.</summary>
    private const int MinStepsForVariability = 30;

    private const int MinStridesForMean = 3;

    public static string? DoubtOfMean(double strides) => strides < MinStridesForMean ? ForMean : null;

    /// <param name="strides">Those that were measured.</param>
    /// <param name="isOneLeg">One leg's strides are two steps each. On the trunk every step begins one.</param>
    public static string? DoubtOfVariability(double strides, bool isOneLeg) =>
        strides * (isOneLeg ? 2 : 1) < MinStepsForVariability ? ForVariability : null;
}
