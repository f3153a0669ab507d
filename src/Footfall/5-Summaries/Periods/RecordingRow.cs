using Footfall.ClinicTests;
using Footfall.Outcomes;

namespace Footfall.Summaries;

/// <summary>Makes a recording's one row from its trials. Only trials of one test and condition are ever averaged.</summary>
internal static class RecordingRow
{
    public static TestResult Of(List<Trial> trials, ISummaryRules method)
    {
        if (trials is [var only])
        {
            return only.Result with { Outcomes = only.Outcomes };
        }

        List<string> missing = [.. trials.Where(IsUnusable)
            .Select(trial => $"Trial {trial.Number} ({trial.InWords}) is left out. {trial.Verdict.Reasons[0]}")];
        var families = trials.Where(trial => !IsUnusable(trial)).GroupBy(trial => trial.Family).OrderBy(family => family.Key)
            .Select(family => OfFamily([.. family], method)).ToList();
        if (families is [])
        {
            return new(null, trials[0].Outcomes) { Warnings = missing };
        }

        if (families.Exists(family => family.Warnings is []))
        {
            families = families.ConvertAll(WithDoubtsOnItsOutcomes);
        }

        // Walks come first, so that gait is theirs. The other families add their own columns.
        var values = families.Select(family => family.Outcomes).Aggregate((first, next) => first.Over(next));
        return families[0] with
        {
            Outcomes = values,
            Warnings = [.. families.SelectMany(family => family.Warnings).Distinct()],
            Notes = [.. missing.Concat(families.SelectMany(family => family.Notes)).Distinct()],
        };
    }

    private static bool IsUnusable(Trial trial) => trial.Verdict.Usability == Usability.Unusable;

    /// <summary>A doubtful test of one kind takes nothing from the sound tests of other kinds in the same visit.</summary>
    private static TestResult WithDoubtsOnItsOutcomes(TestResult family) => family.Warnings is [] ? family : family with
    {
        Outcomes = family.Outcomes.Doubt(family.Outcomes.Outcomes, "it comes from a doubtful trial; see the warnings"),
        Warnings = [],
        Notes = [.. family.Warnings, .. family.Notes],
    };

    private static TestResult OfFamily(List<Trial> trials, ISummaryRules method)
    {
        var groups = trials.GroupBy(trial => (trial.Test, Spelling.Bare(trial.Condition ?? ""), IsUnnamed(trial) ? trial.Number : 0))
            .Select(group => Pooling.WithBestVerdict(group, trial => trial.Verdict.Usability)).ToList();
        var main = Main(groups);
        var otherEyes = groups.Find(group => RombergConditions.ArePair(main[0], group[0])) ?? [];
        List<Trial> used = [.. main, .. otherEyes];
        List<Trial> shown = [main[0], .. otherEyes.Take(1)];
        var row = main[0].Result with
        {
            Outcomes = Pool(main, used, method),
            Phases = [.. shown.SelectMany(trial => trial.Result.Phases)],
            SwayPaths = [.. shown.SelectMany(trial => trial.Result.SwayPaths)],
            Warnings = [.. used.SelectMany(trial => trial.Result.Warnings)],
            Notes = [.. trials.SelectMany(trial => trial.Result.Notes)],
        };
        if (trials.ExceptBy(used.Select(trial => trial.Number), trial => trial.Number).ToList() is [_, ..] others)
        {
            row = row.Noting($"The recording's row gives the {main[0].InWords} ({Numbered(used)}), without {Numbered(others)}. "
                + "Each trial has its own outcomes.");
        }

        if (IsUnnamed(main[0]) && trials.Count > 1)
        {
            return row.Doubted($"There are {trials.Count} periods of quiet standing, and nothing says which condition each is. "
                + "Name them with AnalysisOptions.Marks.");
        }

        var isOneOfSeveral = groups.Count > (otherEyes is [] ? 1 : 2);
        row.Outcomes.Doubt(main[0].Result.Outcomes.Outcomes.Except(WalkTest.Lengths),
            isOneOfSeveral ? $"it is of the {main[0].InWords} alone, one of several such tests or conditions" : null);
        return row;
    }

    /// <summary>Periods of standing in a row are far more often different conditions than repeats of one.</summary>
    private static bool IsUnnamed(Trial trial) =>
        trial is { Family: TestFamily.QuietStanding, Mark: null } && RombergConditions.EyesOf(trial.Condition) is null;

    /// <summary>The plainest condition; of different walks the longest, whose gait rests on most strides; otherwise the first.</summary>
    private static List<Trial> Main(List<List<Trial>> groups) => groups
        .OrderBy(group => group[0].Verdict.Usability)
        .ThenBy(group => group[0].Condition is not null)
        .ThenBy(group => RombergConditions.EyesOf(group[0].Condition) == ClinicOutcomes.SwayEyesClosed)
        .ThenByDescending(group => group[0].Condition is null ? group.Max(trial => trial.Outcomes[ClinicOutcomes.WalkDuration]) : null)
        .First();

    private static OutcomeValues Pool(List<Trial> trials, List<Trial> withOtherEyes, ISummaryRules method)
    {
        static PooledTrial Pooled(Trial trial) => new(trial.Outcomes, Side: null, IsClinicTest: true);

        return Pooling.Of(trials.ConvertAll(Pooled), withOtherEyes.Select(Pooled), method);
    }

    private static string Numbered(List<Trial> trials) =>
        $"{(trials.Count == 1 ? "trial" : "trials")} {string.Join(", ", trials.Select(trial => trial.Number).Order())}";
}
