using Footfall.Recordings;

namespace Footfall.Devices;

/// <summary>The site and side in a header or in a sensor's label.</summary>
internal static class SensorPlace
{
    private static readonly string[] DeviceWords =
        ["imu", "mimu", "device", "node", "unit", "opal", "apdm", "xsens", "mtw", "dot", "shimmer", "trigno", "avanti", "im", "xi"];

    /// <summary>Reads "imu_ankle_l" and "Lumbar 5718". Only numbers and words for a device are passed over.</summary>
    public static (Site Site, Side? Side)? Of(string? label) =>
        SiteNames.TryParse(label) ?? SiteNames.TryParse(string.Join(' ', Spelling.WordsOfName(label ?? "").Where(IsOfPlace)));

    public static Side? SideOf(string label) =>
        Spelling.WordsOfName(label).Select(SiteNames.TryParseSide).FirstOrDefault(side => side is not null);

    /// <summary>Adds the site and side that a header names, if it is one that Footfall knows.</summary>
    public static RecordingInfo WornAt(this RecordingInfo info, string? position) =>
        Of(position) is var (site, side) ? info with { Site = site, Side = side } : info;

    private static bool IsOfPlace(string word) =>
        !char.IsAsciiDigit(word[0]) && !DeviceWords.Contains(word.TrimEnd("0123456789".ToCharArray()));
}
