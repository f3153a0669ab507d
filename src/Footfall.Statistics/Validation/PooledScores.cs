using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;
using Footfall.Statistics.Tables;
using static Footfall.Statistics.Validation.ScoreRows;

namespace Footfall.Statistics.Validation;

/// <summary>A pair of values, with whose it is.</summary>
/// <param name="Card">The recording's or, for the mean of several, the first one's.</param>
/// <param name="Pair">The values.</param>
/// <param name="Name">For the plots.</param>
internal readonly record struct OwnedPair(Scorecard Card, Pairing Pair, string Name);

/// <summary>The figures of some recordings together: all of a study's, or a subgroup's.</summary>
internal sealed class PooledScores
{
    private readonly ILookup<(string, Statistic), StatisticRow> lookup;
    private readonly List<IGrouping<string, OwnedPair>> whole;

    public PooledScores(IReadOnlyList<Scorecard> cards, string subgroup, Repeats repeats)
    {
        (Cards, Subgroup) = (cards, subgroup);
        Events = Pool(cards.SelectMany(card => card.Events));
        Time = Pool(cards.SelectMany(card => card.Time));
        Timed =
        [
            .. cards.SelectMany(card => card.Pairs).Where(pair => pair.Grain < Grain.Recording).GroupBy(pair => pair.Outcome)
                .OrderBy(pairs => pairs.First().Grain),
        ];
        var totals = PairsWhere(pair => pair.Grain >= Grain.Recording);
        whole = [.. (repeats == Repeats.Mean ? MeansOfSubjects(totals) : totals).GroupBy(entry => entry.Pair.Outcome)];
        Totals = [.. whole.Where(pairs => pairs.Any(IsKnown)).Select(Paired)];

        // Where only some recordings look for an activity, the others must not pass for having missed it.
        var sought = Time.Select(found => found.Outcome).ToHashSet();
        Confusion = cards
            .SelectMany(card => card.Confusion.Where(cell => card.Time.ContainsKey(cell.Truth) || !sought.Contains(cell.Truth)))
            .GroupBy(cell => (cell.Truth, cell.Found))
            .ToDictionary(cells => cells.Key, cells => cells.Sum(cell => cell.DurationS));
        EpisodeConfusions =
        [
            .. cards.SelectMany(card => card.EpisodeConfusions).GroupBy(cell => (cell.Truth, cell.Found)).Select(cells =>
                new EpisodeConfusion(cells.Key.Truth, cells.Key.Found, cells.Sum(cell => cell.Taken), cells.Sum(cell => cell.Episodes))),
        ];
        Rows = [.. AllRows().Select(row => row with { Subgroup = subgroup })];
        lookup = Rows.ToLookup(row => (row.Outcome, row.Analysis));
    }

    public IReadOnlyList<Scorecard> Cards { get; }

    public string Subgroup { get; }

    public int Subjects => Cards.DistinctBy(card => card.Subject).Count();

    public IReadOnlyList<(string Outcome, Detection Counts)> Events { get; }

    public IReadOnlyList<(string Outcome, Detection Seconds)> Time { get; }

    /// <summary>The paired contacts, cycles and episodes, by outcome.</summary>
    public IReadOnlyList<IGrouping<string, Pairing>> Timed { get; }

    /// <summary>The outcomes of whole recordings and days.</summary>
    public IReadOnlyList<PairedColumns> Totals { get; }

    /// <summary>Seconds, by what the reference says and what Footfall says.</summary>
    public IReadOnlyDictionary<(string Truth, string Found), double> Confusion { get; }

    public IReadOnlyList<EpisodeConfusion> EpisodeConfusions { get; }

    public IReadOnlyList<StatisticRow> Rows { get; }

    public IEnumerable<string> Warnings
    {
        get
        {
            var outcomes = whole.ConvertAll(all => (all.Key, All: all.Count(), Known: all.Where(IsKnown).ToList()));
            if (outcomes.Exists(outcome => outcome.Known.DistinctBy(entry => entry.Card.Subject).Count() < outcome.Known.Count))
            {
                yield return "Some subjects have several recordings or days. These repeated measurements are not independent, "
                    + "so the confidence intervals of agreement are too narrow and its p-values too small. "
                    + "--repeats mean gives one pair for each subject.";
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

    /// <summary>The complete pairs of an outcome, as its statistics count them.</summary>
    public IReadOnlyList<OwnedPair> PairsOf(string outcome) =>
        [.. (whole.Find(pairs => pairs.Key == outcome) ?? PairsWhere(pair => pair.Outcome == outcome)).Where(IsKnown)];

    private static List<(string, Detection)> Pool(IEnumerable<KeyValuePair<string, Detection>> found) =>
        [.. found.AggregateBy(each => each.Key, default(Detection), (sum, each) => sum + each.Value).Select(sum => (sum.Key, sum.Value))];

    private static bool IsKnown(OwnedPair entry) => entry.Pair.Measured is not null;

    private static PairedColumns Paired(IGrouping<string, OwnedPair> all)
    {
        var both = all.Where(IsKnown).ToList();
        var pairs = new Agreement([.. both.Select(entry => entry.Pair.Reference)], [.. both.Select(entry => entry.Pair.Measured!.Value)]);
        return new(all.Key, Contrast, pairs, [.. both.Select(entry => entry.Name)]);
    }

    /// <summary>Both means are over the same recordings: those for which Footfall has a value.</summary>
    private static IEnumerable<OwnedPair> MeansOfSubjects(IEnumerable<OwnedPair> all) =>
        all.GroupBy(entry => (entry.Pair.Outcome, entry.Card.Subject)).Select(own =>
        {
            var pairs = own.Where(IsKnown).DefaultIfEmpty(own.First()).Select(entry => entry.Pair).ToList();
            var mean = pairs[0] with { Reference = pairs.Average(pair => pair.Reference), Measured = pairs.Average(pair => pair.Measured) };
            return new OwnedPair(own.First().Card, mean, own.Key.Subject);
        });

    private IEnumerable<OwnedPair> PairsWhere(Func<Pairing, bool> test) =>
        Cards.SelectMany(
            card => card.Pairs.Where(test).Select(pair => new OwnedPair(card, pair, $"{card.Recording} {pair.Date}".TrimEnd())));

    private IEnumerable<StatisticRow> AllRows()
    {
        var sides = Cards.Aggregate(default(Detection), (sum, card) => sum + card.Sides);
        var timed = Cards.Count(card => card.Time.Count > 0);
        var unsought = Cards.SelectMany(card => card.Unsought).Except(Events.Concat(Time).Select(found => found.Item1));
        return
        [
            .. Events.SelectMany(found => OfDetection(found.Outcome, found.Counts, (int)(found.Counts.Hits + found.Counts.Missed))),
            .. sides.Sensitivity is { } share
                ? [Row(EventKind.InitialContact.Snake(), Statistic.SideAccuracy, (int)(sides.Hits + sides.Missed), share)]
                : Array.Empty<StatisticRow>(),
            .. Timed.SelectMany(pairs => OfErrors(pairs.Key, [.. pairs])),
            .. Time.SelectMany(found => OfTime(found.Outcome, found.Seconds, Cards.Count(card => card.Time.ContainsKey(found.Outcome)))),
            .. unsought.SelectMany(OfUnsought),
            .. Confusion.Select(cell => Row(cell.Key.Truth, Statistic.Confusion, timed, cell.Value) with { Contrast = cell.Key.Found }),
            .. OfEpisodes(EpisodeConfusions),
            .. Totals.SelectMany(paired => paired.Rows),
            .. whole.SelectMany(pairs => OfErrors(pairs.Key, [.. pairs.Select(entry => entry.Pair)])),
            .. Cards.Count == 1 ? [] : Cards.SelectMany(card => card.Figures).GroupBy(figure => figure.Name, figure => figure.Value)
                .SelectMany(values => GroupRows.Describe(values.Key, "recordings", new(values))),
        ];
    }
}
