namespace Footfall.Recordings;

/// <summary>Sites and sides in the words that people and devices use.</summary>
internal static class SiteNames
{
    private static readonly string[] Fillers =
        ["the", "on", "of", "worn", "sensor", "side", "non", "dominant", "nondominant", "front", "anterior", "lateral", "mid"];

    /// <summary>Reads "left wrist", "R_Thigh", "LowerBack" or "L5". Null for a place that is no site, such as the hip.</summary>
    public static (Site Site, Side? Side)? TryParse(string? text)
    {
        var words = Spelling.WordsOfName(text ?? "");
        words.RemoveAll(Fillers.Contains);
        if (Named(string.Concat(words)) is { } whole)
        {
            return (whole, null);
        }

        var sides = words.Select(TryParseSide).OfType<Side>().Distinct().ToList();
        var rest = string.Concat(words.Where(word => TryParseSide(word) is null));
        if (sides.Count == 0 && Array.Find(["left", "right"], side => rest.StartsWith(side, StringComparison.Ordinal)) is { } joined)
        {
            (sides, rest) = ([ParseSide(joined)], rest[joined.Length..]);
        }

        return sides.Count == 1 && Named(rest) is { } site ? (site, site.IsTrunk() ? null : sides[0]) : null;
    }

    /// <summary>As <see cref="TryParse"/>, but an unknown site is bad input.</summary>
    public static (Site Site, Side? Side) Parse(string text) =>
        TryParse(text) ?? throw new BadInputException(
            $"\"{text}\" is not a site that Footfall can analyse.{Spelling.DidYouMean(text, Sites.All.Select(site => site.Kebab()))} "
            + $"The sites are {string.Join(", ", Sites.All.Select(site => site.Kebab()))}.");

    public static Side? TryParseSide(string? text) => Spelling.Bare(text ?? "") switch
    {
        "left" or "l" or "lt" => Side.Left,
        "right" or "r" or "rt" => Side.Right,
        _ => null,
    };

    public static Side ParseSide(string text) =>
        TryParseSide(text) ?? throw new BadInputException($"\"{text}\" is not a side. Write left or right.");

    private static Site? Named(string bare) =>
        Sites.All.Where(site => SiteDescription.Of(site).Synonyms.Contains(bare)).Cast<Site?>().FirstOrDefault();
}
