using Footfall.Outcomes;
using Footfall.Reports.Shell;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>Recordings of one site, test, condition and method. Only these may share a figure.</summary>
internal sealed record Series(string Name, IReadOnlyList<StudyRow> Rows)
{
    private const int MaxOpen = 3;
    private const int MaxShown = 18;

    /// <summary>Those of the site's and test's headlines that some recording has.</summary>
    public IReadOnlyList<Outcome> Headlines { get; } =
        Shell.Headlines.For(Rows[0].Site!.Value, Rows[0].Test, outcome => Rows.Any(row => row.Outcomes[outcome] is not null));

    /// <summary>The largest first. Recordings that cannot be used are in none.</summary>
    public static IReadOnlyList<Series> In(StudyResults study)
    {
        var usable = study.Rows.Where(row => row.Site is not null && Standing.Of(row).HasOutcomes).ToList();
        var hasManyMethods = usable.Exists(row => row.Method != usable[0].Method);
        return
        [
            .. usable.GroupBy(row => NameOf(row, hasManyMethods), StringComparer.OrdinalIgnoreCase)
                .Select(group => new Series(group.Key, [.. group]))
                .OrderByDescending(series => series.Rows.Count)
        ];
    }

    /// <summary>Each series under its name. The later ones are folded, and past a limit they are only counted.</summary>
    public static Html Stacked(IReadOnlyList<Series> all, Func<Series, Html> render)
    {
        var stack = Html.Each(all.Take(MaxShown), series => Parts.Folded(
            $"{series.Name} ({Numbers.Count(series.Rows.Count, "recording")})", render(series), all.Take(MaxOpen).Contains(series)));
        var rest = Parts.Note($"Smaller sets of recordings, {all.Count - MaxShown} in all, are only in outcomes.csv.");
        return Html.Join(stack, Html.If(all.Count > MaxShown, rest));
    }

    private static string NameOf(StudyRow row, bool withMethod)
    {
        string?[] parts = [Phrases.Of(row.Test), row.Site!.Value.InWords(), row.Condition, withMethod ? $"method {row.Method}" : null];
        return Phrases.Capitalised(string.Join(", ", parts.OfType<string>()));
    }
}
