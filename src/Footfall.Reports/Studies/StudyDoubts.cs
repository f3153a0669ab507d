using Footfall.Outcomes;
using Footfall.Reports.Shell;
using Footfall.Results.Wording;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>How many of the study's values are doubted, of which outcomes, and why.</summary>
internal sealed class StudyDoubts(StudyResults study)
{
    private const int MaxNames = 5, MaxOpenRows = 8;

    private static readonly Column[] Columns =
    [
        new("Outcomes") { IsProse = true },
        new("Commonest reason") { IsProse = true },
        new("Recordings", IsNumber: true),
        new("Which") { IsProse = true },
    ];

    private readonly List<StudyRow> rows = [.. study.Rows.Where(row => Standing.Of(row).HasOutcomes)];

    /// <summary>Null if nothing is doubted.</summary>
    public string? Sentence()
    {
        var (doubted, touched) = (rows.Sum(row => row.Outcomes.Doubted.Count()), rows.Count(row => row.Outcomes.Doubted.Any()));
        var all = rows.Sum(row => row.Outcomes.Outcomes.Count(outcome => row.Outcomes[outcome] is not null));
        return doubted == 0 ? null
            : $"{Numbers.Text(doubted)} of {Numbers.Count(all, "value")} {(doubted == 1 ? "is" : "are")} doubted, "
                + $"in {Numbers.Count(touched, "recording")}.";
    }

    public Section ToSection(IReadOnlyList<Series> series)
    {
        var headlines = series.SelectMany(one => one.Headlines).ToHashSet();
        var outcomes = Catalogue.At(Levels.Recording).OrderByDescending(headlines.Contains).Select(Doubts).OfType<OutcomeDoubts>();

        // One fault doubts many outcomes of the same recordings, and these share a row.
        var alike = outcomes.GroupBy(one => (one.Reason, string.Join('/', one.Rows.Select(row => row.Recording))))
            .OrderByDescending(same => same.Any(one => headlines.Contains(one.Outcome)))
            .ThenByDescending(same => same.First().Rows.Count)
            .Select(same => Row([.. same]))
            .ToList();
        var rest = Parts.Folded($"{alike.Count - MaxOpenRows} more", new Table(Columns, alike.Skip(MaxOpenRows)).ToHtml());
        return new("Doubted values", Html.Join(new Table(Columns, alike.Take(MaxOpenRows)).ToHtml(), rest))
        {
            Lead = $"{Sentence()} A doubted value may be wrong although the rest of its recording is sound. "
                + "The column doubtful_outcomes of outcomes.csv names them.",
        };
    }

    private static IReadOnlyList<Cell> Row(List<OutcomeDoubts> same) =>
    [
        Lists.Some(same.ConvertAll(one => one.Outcome.Label), MaxNames, " · "),
        Phrases.Sentence(same[0].Reason),
        Cell.Number(same[0].Rows.Count),
        Links.To(same[0].Rows, MaxNames),
    ];

    private OutcomeDoubts? Doubts(Outcome outcome)
    {
        var doubted = rows.FindAll(row => row.Outcomes.WhyDoubted(outcome) is not null);
        var reasons = doubted.CountBy(row => row.Outcomes.WhyDoubted(outcome)!);
        return doubted.Count == 0 ? null : new(outcome, doubted, reasons.MaxBy(reason => reason.Value).Key);
    }

    /// <summary>The recordings in which an outcome is doubted, and the commonest reason.</summary>
    private sealed record OutcomeDoubts(Outcome Outcome, List<StudyRow> Rows, string Reason);
}
