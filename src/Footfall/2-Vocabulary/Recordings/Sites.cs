using Footfall.Recordings;

namespace Footfall;

/// <summary>Groups of sites, and questions about one, all answered from <see cref="SiteDescription"/>.</summary>
internal static class Sites
{
    public static IReadOnlyList<Site> All { get; } = Enum.GetValues<Site>();

    public static IReadOnlyList<Site> Leg { get; } = On(BodyPart.Thigh, BodyPart.LowerLeg);

    public static IReadOnlyList<Site> Thigh { get; } = On(BodyPart.Thigh);

    public static IReadOnlyList<Site> LowerLeg { get; } = On(BodyPart.LowerLeg);

    public static IReadOnlyList<Site> Trunk { get; } = On(BodyPart.Trunk);

    public static IReadOnlyList<Site> Arm { get; } = On(BodyPart.Arm);

    public static IReadOnlyList<Site> LegAndTrunk { get; } = [.. Leg, .. Trunk];

    public static BodyPart Part(this Site site) => SiteDescription.Of(site).Part;

    public static bool IsLeg(this Site site) => site.Part() is BodyPart.Thigh or BodyPart.LowerLeg;

    public static bool IsThigh(this Site site) => site.Part() == BodyPart.Thigh;

    public static bool IsLowerLeg(this Site site) => site.Part() == BodyPart.LowerLeg;

    public static bool IsTrunk(this Site site) => site.Part() == BodyPart.Trunk;

    public static bool IsArm(this Site site) => site.Part() == BodyPart.Arm;

    /// <summary>A leg sensor sees only its own foot land, so each landing stands for two steps.</summary>
    public static int StepsPerLanding(this Site site) => site.IsLeg() ? 2 : 1;

    /// <summary>The site as it is written in a sentence.</summary>
    public static string InWords(this Site site) => site.Snake().Replace('_', ' ');

    private static Site[] On(params BodyPart[] parts) => [.. All.Where(site => parts.Contains(site.Part()))];
}
