using Footfall.Signals;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Mathematics;

namespace Footfall.Statistics.Validation;

/// <summary>The rows of statistics.csv for what was detected, and for the errors of what was paired.</summary>
internal static class ScoreRows
{
    public const string Contrast = "reference";
    public const string NotSought = "the method does not look for it with this site and sensor";

    private const string NotIndependent = "one person's events are not independent, so p is too small";

    public static StatisticRow Row(string outcome, Statistic analysis, int n, double? estimate, string reason = "") =>
        new(outcome, analysis, Contrast, estimate is null ? Inference.Empty(n, reason) : new(n) { Estimate = estimate });

    public static StatisticRow[] OfDetection(string outcome, Detection found, int n)
    {
        return
        [
            Share(Statistic.Sensitivity, found.Sensitivity, "the reference holds none"),
            Share(Statistic.Ppv, found.PositivePredictiveValue, "none was found"),
            Share(Statistic.F1, found.F1, "the reference holds none, and none was found"),
            Row(outcome, Statistic.TruePositives, n, found.Hits),
            Row(outcome, Statistic.FalsePositives, n, found.False),
            Row(outcome, Statistic.FalseNegatives, n, found.Missed),
        ];

        StatisticRow Share(Statistic analysis, double? share, string whyEmpty) =>
            new(outcome, analysis, Contrast, new(n) { Estimate = share, Note = share is null ? whyEmpty : WhyZero(found) });
    }

    public static IEnumerable<StatisticRow> OfTime(string outcome, Detection seconds, int recordings) =>
        OfDetection(outcome, seconds, recordings)
            .Append(Row(outcome, Statistic.Specificity, recordings, seconds.Specificity, "the reference holds nothing else"));

    public static IEnumerable<StatisticRow> OfUnsought(string outcome) =>
        new[] { Statistic.Sensitivity, Statistic.Ppv, Statistic.F1 }.Select(analysis => Row(outcome, analysis, 0, null, NotSought));

    /// <summary>Null unless there was something to find or something was found, and nothing was right.</summary>
    public static string? WhyZero(Detection found) => found switch
    {
        { Hits: > 0 } or { False: 0, Missed: 0 } => null,
        { False: 0 } => "0 because Footfall found none",
        { Missed: 0 } => "0 because the reference holds none",
        _ => "0 because none found meets one of the reference's: check how the two are lined up",
    };

    /// <summary>Bias, accuracy and precision. The time of a contact has no size for its error to be a share of.</summary>
    public static IEnumerable<StatisticRow> OfErrors(string outcome, IReadOnlyList<Pairing> pairs)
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
            var cycles = new Agreement([.. pairs.Select(pair => pair.Reference)], [.. pairs.Select(pair => pair.Measured!.Value)]);
            var icc = cycles.IccSingle();
            var note = icc.Note ?? "no interval: one person's steps are not independent";
            yield return new(outcome, Statistic.Icc_2_1, Contrast, new(icc.N) { Estimate = icc.Estimate, Note = note });
            yield return new(outcome, Statistic.BlandAltman, Contrast, cycles.BlandAltman());
        }

        if (pairs[0].Grain <= Grain.Cycle)
        {
            var test = RankTests.Wilcoxon(errors);
            yield return new(
                outcome, Statistic.Wilcoxon, Contrast, test.IsEmpty ? test : test with { Low = null, High = null, Note = NotIndependent });
        }
    }

    /// <summary>Each cell, and for each activity the share of the other activities' episodes that were not taken for it.</summary>
    public static IEnumerable<StatisticRow> OfEpisodes(IReadOnlyList<EpisodeConfusion> cells)
    {
        foreach (var cell in cells)
        {
            yield return Row($"{cell.Truth}_episode", Statistic.EpisodeConfusion, cell.Episodes, cell.Taken) with { Contrast = cell.Found };
        }

        foreach (var others in cells.Where(cell => cell.Truth != cell.Found).GroupBy(cell => cell.Found))
        {
            var episodes = others.Sum(cell => cell.Episodes);
            var share = episodes == 0 ? (double?)null : 1 - (double)others.Sum(cell => cell.Taken) / episodes;
            yield return Row($"{others.Key}_episode", Statistic.Specificity, episodes, share, "the reference holds no other episodes");
        }
    }
}
