using Footfall.Results.Layout;
using Footfall.Results.Wording;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;

namespace Footfall.Statistics.Validation;

/// <summary>The results of one recording, or of a study, held against their references.</summary>
internal sealed class StudyValidation
{
    public StudyValidation(ValidateOptions options)
    {
        Options = options;
        var entries = ResultEntry.AllOf(options);
        var finder = new ReferenceFinder(options, entries.Count);
        var matched = entries.Select(entry => (Entry: entry, Own: finder.For(entry.Name)!)).Where(match => match.Own is not null).ToList();
        if (matched.Count == 0)
        {
            throw new BadInputException(
                $"{options.ReferencePath} holds no reference for {Lists.Some([.. entries.Select(entry => entry.Name)], 3)}. "
                + $"Name each after its recording, as in {entries[0].Name}.ref.csv, or give a manifest with a column \"reference\".");
        }

        // Whether a reference without turns means that there were none shows only in the others. They are read twice rather than
        // kept, since a study's weeks of events would fill the memory.
        var kinds = matched.SelectMany(match => RecordingScoring.ReferenceOf(match.Entry, match.Own).Events.Select(item => item.Kind))
            .ToHashSet();
        ScoredActivity[] labelled = [.. ScoredActivity.All.Where(activity => kinds.Overlaps(activity.Parts))];
        var ifFailed = matched.TrueForAll(match => match.Entry.HasResults)
            ? MethodScope.Everything
            : MethodScope.OfAny([.. matched.Select(match => match.Entry.ReadSummary()).OfType<SummaryFile>().Select(MethodScope.Of)]);
        var cards = matched.ConvertAll(match => RecordingScoring.Score(match.Entry, match.Own, labelled, ifFailed));
        var doubted = cards.FindAll(card => card.IsDoubted);
        var doubts = DoubtedValues.Sum(cards.SelectMany(card => card.Doubts), options.WithoutDoubted);
        cards.RemoveAll(card => options.WithoutDoubted && card.IsDoubted);
        Cards = cards.FindAll(card => !card.IsEmpty);
        var unsought = cards.SelectMany(card => card.Unsought).Where(name => !name.EndsWith("_episode", StringComparison.Ordinal))
            .CountBy(name => name).Select(count => $"{count.Key} ({Lists.Count(count.Value, "recording")})").ToList();
        if (Cards.Count == 0)
        {
            throw new BadInputException(
                cards.Count == 0 ? $"Every recording of {options.ResultsPath} was doubted. Leave out --without-doubted."
                : unsought.Count > 0 ? $"The references hold only what the method does not look for: {Lists.Some(unsought)}. "
                    + "Analyse with a method that does, or give other references."
                : $"{matched[0].Own.ReferencePath} and the results have no time or outcome in common. "
                    + "Check that they are the same session and that both clocks were right, or line them up with --offset-s.");
        }

        IsSimulated = ResultEntry.AreSimulated(entries);
        Overall = new(Cards, "", options.Repeats);
        Subgroups =
        [
            .. Cards.Where(card => card.Subgroup is not null).GroupBy(card => card.Subgroup!)
                .OrderBy(group => group.Key, StringComparer.Ordinal)
                .Select(group => new PooledScores([.. group], group.Key, options.Repeats)),
        ];
        Contrasts = SubgroupTests.Of(Subgroups);
        var unmatched = entries.Except(matched.Select(match => match.Entry)).Select(entry => entry.Name);
        var failed = matched.Where(match => !match.Entry.HasResults).Select(match => match.Entry.Name);
        var sites = matched.Select(match => match.Entry.Site?.Kebab()).OfType<string>().Distinct().ToList();
        var countsPeople = options.By is not null || options.Repeats == Repeats.Mean;
        Warnings =
        [
            .. Caveat.About("Left out because no reference was found", unmatched),
            .. Caveat.About("Left out because they share no time or outcome with their reference", Named(card => card.IsEmpty)),
            .. Caveat.About($"Not scored, because {ScoreRows.NotSought}", unsought),
            .. doubts.About(doubts.ByColumn.Keys),
            .. Caveat.About(
                options.WithoutDoubted
                    ? "Left out altogether because their verdict is doubtful or unusable, so the figures are those of the easier recordings"
                    : "Included although their verdict is doubtful or unusable",
                doubted.Select(card => card.Recording)),
            .. Caveat.About("These have no results, so their references count as missed", failed),
            .. Caveat.About("Several sites are pooled, unless you give --where site=SITE or --by site", sites.Count > 1 ? sites : []),
            .. Caveat.About("Footfalls were not compared, for want of --offset-s", Named(card => card.Alignment.By == AlignedBy.Nothing)),
            .. Caveat.About("The signals correlate weakly, so check the offset", Named(card => card.Alignment.R < Alignment.DoubtfulR)),
            .. Caveat.About(
                "These name no subject, so each counts as a different person. If they are not, give the manifest a column \"subject\"",
                matched.Where(match => countsPeople && match.Entry.Subject is null).Select(match => match.Entry.Name),
                most: 3),
            .. cards.SelectMany(card => card.Warnings).Distinct(),
            .. Overall.Warnings,
            .. SubgroupTests.Warnings(Subgroups),
        ];

        IEnumerable<string> Named(Func<Scorecard, bool> test) => cards.Where(test).Select(card => card.Recording);
    }

    public ValidateOptions Options { get; }

    public bool IsSimulated { get; }

    public IReadOnlyList<Scorecard> Cards { get; }

    public PooledScores Overall { get; }

    public IReadOnlyList<PooledScores> Subgroups { get; }

    /// <summary>The tests between subgroups.</summary>
    public IReadOnlyList<StatisticRow> Contrasts { get; }

    public IReadOnlyList<string> Warnings { get; }

    public IEnumerable<StatisticRow> Rows => [.. Overall.Rows, .. Subgroups.SelectMany(subgroup => subgroup.Rows), .. Contrasts];
}
