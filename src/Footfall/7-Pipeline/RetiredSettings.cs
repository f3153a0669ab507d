namespace Footfall.Pipeline;

/// <summary>Settings that a release had and that have lost their meaning. A user's file may still name them.</summary>
/// <param name="WhyByName">What happened to each. It completes "Ignored, since".</param>
internal sealed record RetiredSettings(IReadOnlyDictionary<string, string> WhyByName)
{
    public static RetiredSettings Released { get; } = new(new Dictionary<string, string>
    {
    });

    public bool Has(string name) => WhyByName.ContainsKey(name);

    /// <summary>One warning for each reason, so that an earlier summary.json does not bring dozens.</summary>
    public IEnumerable<string> WarningsFor(IEnumerable<string> names) =>
        names.Where(Has).Order(StringComparer.Ordinal).GroupBy(name => WhyByName[name])
            .Select(retired => $"Ignored, since {retired.Key}: {string.Join(", ", retired)}. Remove this from the settings.");
}
