using Footfall.Outcomes;
using Footfall.Reports.Shell;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>Observations of one site, test, condition and method. Only these may share a figure.</summary>
internal sealed record Series(string Name, IReadOnlyList<Observation> Observations)
{
    private const int MaxOpen = 3;
    private const int MaxShown = 18;

    /// <summary>Those of the site's and test's headlines that some observation has.</summary>
    public IReadOnlyList<Outcome> Headlines { get; } =
        Observations[0].Headlines(outcome => Observations.Any(one => one.Outcomes[outcome] is not null));

    /// <summary>The largest first.</summary>
    public static IReadOnlyList<Series> In(StudyResults study)
    {
        var all = Observation.In(study).ToList();
        var hasManyMethods = all.Exists(one => one.Row.Method != all[0].Row.Method);
        return
        [
            .. all.GroupBy(one => NameOf(one, hasManyMethods), StringComparer.OrdinalIgnoreCase)
                .Select(group => new Series(group.Key, [.. group]))
                .Where(series => series.Headlines.Count > 0)
                .OrderByDescending(series => series.Observations.Count)
        ];
    }

    /// <summary>Each series under its name. The later ones are folded, and past a limit they are only counted.</summary>
    public static Html Stacked(IReadOnlyList<Series> all, Func<Series, Html> render)
    {
        var stack = Html.Each(all.Take(MaxShown).Index(), entry =>
            Parts.Folded($"{entry.Item.Name} ({entry.Item.Observations.Count})", render(entry.Item), isOpen: entry.Index < MaxOpen));
        var rest = Parts.Note($"Smaller sets of recordings, {all.Count - MaxShown} in all, are only in the tables.");
        return Html.Join(stack, Html.If(all.Count > MaxShown, rest));
    }

    private static string NameOf(Observation one, bool withMethod)
    {
        string?[] parts = [one.Kind, one.Condition, withMethod ? $"method {one.Row.Method}" : null];
        return Words.Capitalised(string.Join(", ", parts.OfType<string>()));
    }
}
