using Footfall.Outcomes;
using Footfall.Results.Output;

namespace Footfall.Studies.Batches;

/// <summary>The values of a trial, a state or a recording as summary.json holds them: by name, in the order of the columns.</summary>
internal sealed class SummaryOutcomes(OutcomeValues values, IEnumerable<Outcome> columns)
{
    private readonly List<Outcome> applicable = [.. columns.Intersect(values.Outcomes)];

    public Dictionary<string, double?> Numbers => applicable.ToDictionary(outcome => outcome.Name, outcome => Rounded(values[outcome]));

    public Dictionary<string, string> Doubts => Reasons(values.WhyDoubted);

    public Dictionary<string, string> WhyEmpty => Reasons(values.WhyEmpty);

    public static SummaryOutcomes OfRecording(OutcomeValues values) => new(values, Catalogue.At(Levels.Recording));

    private static double? Rounded(double? value) => value is { } known ? Rounding.ToDigits(known) : null;

    private Dictionary<string, string> Reasons(Func<Outcome, string?> reasonFor) =>
        applicable.Where(outcome => reasonFor(outcome) is not null).ToDictionary(outcome => outcome.Name, outcome => reasonFor(outcome)!);
}
