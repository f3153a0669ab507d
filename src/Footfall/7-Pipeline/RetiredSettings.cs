namespace Footfall.Pipeline;

/// <summary>Settings that a release had and that have lost their meaning. A user's file may still name them.</summary>
/// <param name="WhyByName">What happened to each. It completes "Ignored, since".</param>
internal sealed record RetiredSettings(IReadOnlyDictionary<string, string> WhyByName)
{
    private const string WholeSequence = "a Timed Up and Go is now found without the thigh's rules for daily living";

    public static RetiredSettings Released { get; } = new(new Dictionary<string, string>
    {
        ["clinic_tests.tug.chair.thigh.changes.smoothing_s"] = WholeSequence,
        ["clinic_tests.tug.chair.thigh.changes.min_rate_dps"] = WholeSequence,
        ["clinic_tests.tug.chair.thigh.changes.min_change_deg"] = WholeSequence,
        ["clinic_tests.tug.chair.thigh.changes.edge_share"] = WholeSequence,
        ["clinic_tests.tug.chair.thigh.sedentary_deg"] = WholeSequence,
        ["clinic_tests.tug.chair.thigh.min_sedentary_s"] = WholeSequence,
        ["clinic_tests.tug.chair.thigh.min_upright_s"] = WholeSequence,
        ["clinic_tests.tug.chair.thigh.min_transition_deg"] = WholeSequence,
        ["clinic_tests.tug.chair.thigh.max_hesitation_s"] = WholeSequence,
    });

    public bool Has(string name) => WhyByName.ContainsKey(name);

    /// <summary>One warning for each reason, so that an earlier summary.json does not bring dozens.</summary>
    public IEnumerable<string> WarningsFor(IEnumerable<string> names) =>
        names.Where(Has).Order(StringComparer.Ordinal).GroupBy(name => WhyByName[name])
            .Select(retired => $"Ignored, since {retired.Key}: {string.Join(", ", retired)}. Remove this from the settings.");
}
