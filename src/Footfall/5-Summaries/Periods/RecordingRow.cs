using Footfall.ClinicTests;
using Footfall.Outcomes;
using Footfall.Signals;

namespace Footfall.Summaries;

/// <summary>Makes a recording's one row from its trials. Only trials of one test and condition are ever averaged.</summary>
internal static class RecordingRow
{
    public static (TestResult Row, IReadOnlyList<string> Notes) Of(List<Trial> trials, ISummaryRules method)
    {
        if (trials is [var only])
        {
            return (only.Result with { Outcomes = only.Outcomes }, []);
        }

        var notes = trials.Where(trial => trial.Span is null)
            .Select(trial => $"Trial {trial.Number} ({trial.InWords}) is missing. {trial.Verdict.Reasons[0]}").ToList();
        var families = trials.Where(trial => trial.Span is not null).GroupBy(trial => trial.Family).OrderBy(family => family.Key)
            .Select(family => OfFamily([.. family], method, notes)).ToList();
        if (families is [])
        {
            return (new(null, trials[0].Outcomes) { Warnings = notes }, []);
        }

        // Walks come first, so that gait is theirs. The other families add their own columns.
        var values = families.Select(family => family.Outcomes).Aggregate((first, next) => first.Over(next));
        return (families[0] with { Outcomes = values, Warnings = [.. families.SelectMany(family => family.Warnings).Distinct()] }, notes);
    }

    private static TestResult OfFamily(List<Trial> trials, ISummaryRules method, List<string> notes)
    {
        var groups = trials.GroupBy(trial => (trial.Test, Condition: Spelling.Bare(trial.Condition ?? "")))
            .Select(group => Soundest([.. group])).ToList();
        var main = Main(groups);
        var otherEyes = groups.Find(group => RombergConditions.ArePair(main[0], group[0])) ?? [];
        List<Trial> used = [.. main, .. otherEyes];
        var values = Pool(main, used, method);
        if (trials.Except(used).Select(trial => trial.Number).ToList() is [_, ..] others)
        {
            notes.Add($"The recording's row gives the {main[0].InWords} ({Numbered(main.Select(trial => trial.Number))}), "
                + $"without {Numbered(others)}. Each trial has its own outcomes.");
        }

        if (groups.Count > (otherEyes is [] ? 1 : 2))
        {
            values.Doubt(main[0].Result.Outcomes.Outcomes.Except(WalkTest.Lengths),
                $"the recording holds other tests or conditions of this kind, and this is of the {main[0].InWords} alone");
        }

        return main[0].Result with
        {
            Outcomes = values,
            Phases = [.. main.Take(1).Concat(otherEyes.Take(1)).SelectMany(trial => trial.Result.Phases)],
            SwayPaths = [.. main.Take(1).Concat(otherEyes.Take(1)).SelectMany(trial => trial.Result.SwayPaths)],
            Warnings = [.. used.SelectMany(trial => trial.Result.Warnings)],
        };
    }

    /// <summary>The usable trials or, if there are none, the doubtful ones.</summary>
    private static List<Trial> Soundest(List<Trial> trials) => [.. trials.GroupBy(trial => trial.Verdict.Usability).MinBy(same => same.Key)!];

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

    private static string Numbered(IEnumerable<int> numbers) =>
        numbers.ToList() is [var one] ? $"trial {one}" : $"trials {string.Join(", ", numbers)}";
}
