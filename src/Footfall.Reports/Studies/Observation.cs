using Footfall.Methods;
using Footfall.Outcomes;
using Footfall.Reports.Shell;
using Footfall.Studies.Results;
using Footfall.Summaries;
using Footfall.Together;

namespace Footfall.Reports.Studies;

/// <summary>A dot in the study's figures: one test and condition of a recording, of sensors together, or of a Romberg pair.</summary>
/// <param name="Name">Of the recording, or of what was worn together.</param>
/// <param name="Row">Gives the subject, visit, cohort and method.</param>
/// <param name="Kind">What was measured and where, such as "clinic walk, thigh".</param>
/// <param name="Condition">Such as "dual task".</param>
/// <param name="Outcomes">With its trials pooled. A doubtful verdict doubts them all.</param>
internal sealed record Observation(string Name, StudyRow Row, string Kind, string? Condition, OutcomeValues Outcomes)
{
    /// <summary>Picks the main outcomes from those that have a value.</summary>
    public required Func<Func<Outcome, bool>, IReadOnlyList<Outcome>> Headlines { get; init; }

    /// <summary>The outcomes that a table of all should list.</summary>
    public IReadOnlyList<Outcome> Columns { get; init; } = RecordingColumns;

    private static IReadOnlyList<Outcome> RecordingColumns { get; } = Catalogue.At(Levels.Recording);

    /// <summary>Nothing that is unusable is among them.</summary>
    public static IEnumerable<Observation> In(StudyResults study) =>
        OfRecordings(study).Concat(OfSensorsTogether(study)).Concat(RombergPairs(study));

    /// <summary>A ratio for each subject, visit, site and stance. Without a subject, a pair must share its file.</summary>
    public static IEnumerable<Observation> RombergPairs(StudyResults study) =>
        from stand in OfRecordings(study)
        where (stand.Outcomes[ClinicOutcomes.SwayEyesOpen] ?? stand.Outcomes[ClinicOutcomes.SwayEyesClosed]) is not null
        let row = stand.Row
        group stand by (row.Subject, row.Subject is null ? row.Recording : row.Visit, row.Site, row.Method) into occasion
        let first = occasion.First().Row
        from pair in RombergRatios.Of(occasion.Select(stand => (stand.Condition, stand.Outcomes)))
        let kind = $"Romberg ratio, {first.Site?.InWords()}"
        select new Observation(first.Subject ?? first.Recording, first, kind, pair.Stance, pair.Outcomes)
        {
            Headlines = hasValue => [.. RombergRatios.Shown.Where(hasValue)],
            Columns = RombergRatios.Shown,
        };

    private static IEnumerable<Observation> OfRecordings(StudyResults study)
    {
        foreach (var row in study.Rows.Where(row => row.Site is not null && Standing.Of(row).HasOutcomes))
        {
            var parts = row.IsToldByTrial
                ? row.Trials.Select(trial =>
                    new Part(trial.Test, trial.Condition ?? row.Condition, trial.Verdict.Usability, trial.Outcomes))
                : [new(row.Test, row.Condition, row.Verdict?.Usability ?? Usability.Usable, row.Outcomes)];
            foreach (var (test, condition, _, outcomes) in Pooled(parts, row, study))
            {
                yield return new(row.Recording, row, $"{Phrases.Of(test)}, {row.Site?.InWords()}", condition, outcomes)
                {
                    Headlines = hasValue => Shell.Headlines.For(row.Site!.Value, test, hasValue),
                };
            }
        }
    }

    private static IEnumerable<Observation> OfSensorsTogether(StudyResults study) =>
        from together in study.Combined.GroupBy(combined => combined.Together)
        let members = together.First().Members
        let row = members.FirstOrDefault(member => member.Status == RecordingStatus.Ok) ?? members[0]
        let parts = together.Select(one => new Part(one.Test, one.Condition, one.Verdict.Usability, one.Outcomes))
        from part in Pooled(parts, row, study)
        select new Observation(together.Key, row, $"{Phrases.Of(part.Test)}, sensors together", part.Condition, part.Outcomes)
        {
            Headlines = hasValue => [.. CombinedOutcomes.Headlines.Where(hasValue)],
            Columns = CombinedOutcomes.All,
        };

    /// <summary>One part for each test and condition. As in a recording's row, a doubtful trial counts only if none is usable.</summary>
    private static IEnumerable<Part> Pooled(IEnumerable<Part> parts, StudyRow row, StudyResults study)
    {
        var method = MethodCatalogue.Named(row.Method);
        var kinds = parts.Where(part => part.Usability != Usability.Unusable)
            .GroupBy(part => (part.Test, Spelling.Bare(part.Condition ?? "")));
        foreach (var kind in kinds)
        {
            var soundest = Pooling.WithBestVerdict(kind, part => part.Usability);
            var values = soundest is [var only]
                ? only.Outcomes
                : Pooling.Of(soundest.ConvertAll(part => new PooledTrial(part.Outcomes, row.Side, IsClinicTest: true)), [], method);
            if (study.WithoutDoubted)
            {
                values = values.WithDoubtedEmpty();
            }

            yield return soundest[0] with { Outcomes = Verdicts.CarriedBy(values, soundest[0].Usability) };
        }
    }

    /// <summary>A trial, or a whole recording.</summary>
    private sealed record Part(ClinicTest? Test, string? Condition, Usability Usability, OutcomeValues Outcomes);
}
