using Footfall.Outcomes;

namespace Footfall;

/// <summary>The outcomes of a recording, a day or a bout. One that cannot be had is null, never 0.</summary>
public sealed class OutcomeSet
{
    private readonly OutcomeValues values;

    internal OutcomeSet(OutcomeValues values) => this.values = values;

    /// <summary>Steps of both feet.</summary>
    public double? Steps => values[AmountOutcomes.Steps];

    /// <summary>Minutes of level walking.</summary>
    public double? WalkingMin => values[AmountOutcomes.Walking];

    /// <summary>Steps a minute while walking.</summary>
    public double? CadenceSpm => values[GaitOutcomes.Cadence];

    /// <summary>Mean stride time in seconds.</summary>
    public double? StrideTimeS => values[GaitOutcomes.StrideTime];

    /// <summary>The standard deviation of stride time, in per cent of its mean.</summary>
    public double? StrideTimeCvPct => values[GaitOutcomes.StrideTimeCv];

    /// <summary>Walking speed in m/s.</summary>
    public double? SpeedMps => values[GaitOutcomes.Speed];

    /// <summary>The column names of the outcomes that apply to this site, method and test.</summary>
    public IEnumerable<string> Names => Catalogue.All.Intersect(values.Outcomes).Select(outcome => outcome.Name);

    /// <summary>Any outcome, by the name of its column.</summary>
    /// <exception cref="KeyNotFoundException">No outcome has this name.</exception>
    public double? this[string name] => values[Find(name)];

    /// <summary>An outcome's unit, such as "m/s". Empty for counts and ratios.</summary>
    /// <exception cref="KeyNotFoundException">No outcome has this name.</exception>
    public static string UnitOf(string name) => Find(name).Unit;

    /// <summary>Why an outcome is null, or null if it has a value.</summary>
    /// <exception cref="KeyNotFoundException">No outcome has this name.</exception>
    public string? WhyEmpty(string name) =>
        this[name] is null ? values.WhyEmpty(Find(name)) ?? "it does not apply to this site, method or test" : null;

    /// <summary>Why an outcome's value may be wrong even in a usable recording, or null if it is sound or has no value.</summary>
    /// <exception cref="KeyNotFoundException">No outcome has this name.</exception>
    public string? WhyDoubted(string name) => values.WhyDoubted(Find(name));

    private static Outcome Find(string name) => Catalogue.Find(name)
        ?? throw new KeyNotFoundException(
            $"No outcome is called \"{name}\".{Spelling.DidYouMean(name, Catalogue.All.Select(o => o.Name))}");
}
