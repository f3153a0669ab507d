using Footfall.Signals;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Validation;

/// <summary>The figures of some recordings together: all of a study's, or a subgroup's.</summary>
internal sealed class PooledScores
{
    public const string Contrast = "reference";

    private readonly ILookup<(string, Statistic), StatisticRow> lookup;

    public PooledScores(IReadOnlyList<Scorecard> cards, string subgroup)
    {
        (Cards, Subgroup) = (cards, subgroup);
        Events = Pool(cards.SelectMany(card => card.Events));
        Time = Pool(cards.SelectMany(card => card.Time));
        Timed =
        [
            .. cards.SelectMany(card => card.Pairs).Where(pair => pair.Grain < Grain.Recording).GroupBy(pair => pair.Outcome)
                .OrderBy(pairs => pairs.First().Grain),
        ];
        Totals = [.. Whole().Where(pairs => pairs.Any(IsKnown)).Select(Paired)];
        Confusion = cards.SelectMany(card => card.Confusion).GroupBy(cell => (cell.Truth, cell.Found))
            .ToDictionary(cells => cells.Key, cells => cells.Sum(cell => cell.DurationS));
        Rows = [.. AllRows().Select(row => row with { Subgroup = subgroup })];
        lookup = Rows.ToLookup(row => (row.Outcome, row.Analysis));
    }

    public IReadOnlyList<Scorecard> Cards { get; }

    public string Subgroup { get; }

    public IReadOnlyList<(string Outcome, Detection Counts)> Events { get; }

    public IReadOnlyList<(string Outcome, Detection Seconds)> Time { get; }

    /// <summary>The paired contacts, cycles and episodes, by outcome.</summary>
    public IReadOnlyList<IGrouping<string, Pairing>> Timed { get; }

    /// <summary>The outcomes of whole recordings and days.</summary>
    public IReadOnlyList<PairedColumns> Totals { get; }

    /// <summary>Seconds, by what the reference says and what Footfall says.</summary>
    public IReadOnlyDictionary<(string Truth, string Found), double> Confusion { get; }

    public IReadOnlyList<StatisticRow> Rows { get; }

    public IEnumerable<string> Warnings
    {
        get
        {
            var outcomes = Whole().Select(all => (all.Key, All: all.Count(), Known: all.Where(IsKnown).ToList())).ToList();
            if (outcomes.Exists(outcome => outcome.Known.DistinctBy(entry => entry.Card.Subject).Count() < outcome.Known.Count))
            {
                yield return "Some subjects have several recordings or days. These repeated measurements are not independent, "
                    + "so the confidence intervals of agreement are too narrow and its p-values too small.";
            }

            var gaps = outcomes.Where(outcome => outcome.Known.Count < outcome.All)
                .Select(outcome => $"{outcome.Key} ({outcome.All - outcome.Known.Count} of {outcome.All})");
            foreach (var warning in Caveat.About("Left out of the agreement because Footfall has no value", gaps))
            {
                yield return warning;
            }
        }
    }

    public Inference this[string outcome, Statistic analysis] => lookup[(outcome, analysis)].FirstOrDefault()?.Result ?? new(0);

    private static List<(string, Detection)> Pool(IEnumerable<KeyValuePair<string, Detection>> found) =>
        [.. found.AggregateBy(each => each.Key, default(Detection), (sum, each) => sum + each.Value).Select(sum => (sum.Key, sum.Value))];

    private static bool IsKnown((Scorecard Card, Pairing Pair) entry) => entry.Pair.Measured is not null;

    private static PairedColumns Paired(IGrouping<string, (Scorecard Card, Pairing Pair)> all)
    {
        var both = all.Where(IsKnown).ToList();
        var pairs = new Agreement([.. both.Select(entry => entry.Pair.Reference)], [.. both.Select(entry => entry.Pair.Measured!.Value)]);
        return new(all.Key, Contrast, pairs, [.. both.Select(entry => $"{entry.Card.Recording} {entry.Pair.Date}".TrimEnd())]);
    }

    private static StatisticRow Row(string outcome, Statistic analysis, int n, double? estimate, string reason = "") =>
        new(outcome, analysis, Contrast, estimate is null ? Inference.Empty(n, reason) : new(n) { Estimate = estimate });

    private static StatisticRow[] DetectionRows(string outcome, Detection found, int n) =>
    [
        Row(outcome, Statistic.Sensitivity, n, found.Sensitivity, "the reference holds none"),
        Row(outcome, Statistic.Ppv, n, found.PositivePredictiveValue, "none was found"),
        Row(outcome, Statistic.F1, n, found.F1, "the reference holds none, and none was found"),
        Row(outcome, Statistic.TruePositives, n, found.Hits),
        Row(outcome, Statistic.FalsePositives, n, found.False),
        Row(outcome, Statistic.FalseNegatives, n, found.Missed),
    ];

    /// <summary>Bias, accuracy and precision. The time of a contact has no size for its error to be a share of.</summary>
    private static IEnumerable<StatisticRow> ErrorRows(string outcome, IReadOnlyList<Pairing> pairs)
    {
        // Times in files end at the microsecond; beyond it is only the noise of subtraction.
        var errors = new Sample(pairs.Select(pair => pair.Error).Known().Select(error => Math.Round(error, 9)));
        var shares = new Sample(pairs.Where(pair => pair.Grain != Grain.Contact).Select(pair => pair.ErrorPct).Known().Select(Math.Abs));
        if (errors.N > 0)
        {
            yield return Row(outcome, Statistic.MedianError, errors.N, errors.Median);
            yield return Row(outcome, Statistic.MedianAbsoluteError, errors.N, errors.Sorted.Select(Math.Abs).Median());
            yield return Row(outcome, Statistic.IqrError, errors.N, errors.InterquartileRange);
        }

        if (shares.N > 0)
        {
            yield return Row(outcome, Statistic.MedianAbsoluteErrorPct, shares.N, shares.Median);
            yield return Row(outcome, Statistic.IqrErrorPct, shares.N, shares.InterquartileRange);
        }

        if (pairs[0].Grain == Grain.Cycle)
        {
            var icc = new Agreement([.. pairs.Select(pair => pair.Reference)], [.. pairs.Select(pair => pair.Measured!.Value)]).IccSingle();
            var note = icc.Note ?? "no interval: one person's steps are not independent";
            yield return new(outcome, Statistic.Icc_2_1, Contrast, new(icc.N) { Estimate = icc.Estimate, Note = note });
        }
    }

    private IEnumerable<IGrouping<string, (Scorecard Card, Pairing Pair)>> Whole() =>
        Cards.SelectMany(card => card.Pairs.Where(pair => pair.Grain >= Grain.Recording).Select(pair => (Card: card, Pair: pair)))
            .GroupBy(entry => entry.Pair.Outcome);

    private IEnumerable<StatisticRow> AllRows()
    {
        var sides = Cards.Aggregate(default(Detection), (sum, card) => sum + card.Sides);
        var timed = Cards.Count(card => card.Time.Count > 0);
        return
        [
            .. Events.SelectMany(found => DetectionRows(found.Outcome, found.Counts, (int)(found.Counts.Hits + found.Counts.Missed))),
            .. sides.Sensitivity is { } share
                ? [Row(EventKind.InitialContact.Snake(), Statistic.SideAccuracy, (int)(sides.Hits + sides.Missed), share)]
                : Array.Empty<StatisticRow>(),
            .. Timed.SelectMany(pairs => ErrorRows(pairs.Key, [.. pairs])),
            .. Time.SelectMany(found => DetectionRows(found.Outcome, found.Seconds, timed)
                .Append(Row(found.Outcome, Statistic.Specificity, timed, found.Seconds.Specificity, "the reference holds nothing else"))),
            .. Confusion.Select(cell => Row(cell.Key.Truth, Statistic.Confusion, timed, cell.Value) with { Contrast = cell.Key.Found }),
            .. Totals.SelectMany(paired => paired.Rows),
            .. Whole().SelectMany(pairs => ErrorRows(pairs.Key, [.. pairs.Select(entry => entry.Pair)])),
            .. Cards.Count == 1 ? [] : Cards.SelectMany(card => card.Figures).GroupBy(figure => figure.Name, figure => figure.Value)
                .SelectMany(values => GroupRows.Describe(values.Key, "recordings", new(values))),
        ];
    }
}
