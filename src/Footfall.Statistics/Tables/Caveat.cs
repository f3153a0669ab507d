using Footfall.Results.Wording;

namespace Footfall.Statistics.Tables;

internal static class Caveat
{
    /// <summary>A warning that lists whom it concerns; none if it concerns nobody.</summary>
    public static string[] About(string what, IEnumerable<string> names, int most = 10) =>
        names.ToList() is [_, ..] all ? [$"{what}: {Lists.Some(all, most)}."] : [];
}
