using Footfall.Outcomes;
using static Footfall.Outcomes.ClinicOutcomes;

namespace Footfall.Summaries;

/// <summary>The outcomes of one trial or recording, as pooling needs them.</summary>
internal sealed record PooledTrial(OutcomeValues Outcomes, Side? Side, bool IsClinicTest);

/// <summary>Makes one set of outcomes from a subject's repeated trials and both legs.</summary>
internal static class Pooling
{
    private static readonly (Outcome Mean, Outcome Cv)[] StrideTimes =
    [
        (GaitOutcomes.StrideTime, GaitOutcomes.StrideTimeCv),
        (GaitOutcomes.StanceTime, GaitOutcomes.StanceTimeCv),
        (GaitOutcomes.SwingTime, GaitOutcomes.SwingTimeCv),
    ];

    /// <summary>The mean over the recordings that have each outcome, as in Dalton 2013, unless the method's paper says otherwise.</summary>
    /// <param name="rows">The recordings to pool.</param>
    /// <param name="bothConditions">For a Romberg test, these and the recordings with the eyes the other way.</param>
    /// <param name="method">The method of them all, if it is one that this release has.</param>
    public static OutcomeValues Of(IReadOnlyList<PooledTrial> rows, IEnumerable<PooledTrial> bothConditions, ISummaryRules? method)
    {
        var values = new OutcomeValues();
        foreach (var outcome in rows.SelectMany(row => row.Outcomes.Outcomes).Distinct())
        {
            SetMean(values, outcome, rows);
        }

        if (rows.Count > 1 && method is { PoolsStrides: true })
        {
            PoolStrides(rows, values);
        }

        var both = bothConditions.Where(row => (row.Outcomes[SwayEyesOpen] ?? row.Outcomes[SwayEyesClosed]) is not null).ToList();
        if (both.Count > 0)
        {
            SetMean(values, SwayEyesOpen, both);
            SetMean(values, SwayEyesClosed, both);
            values.Set(RombergRatio, values[SwayEyesClosed] / values[SwayEyesOpen], values.WhyEmpty(RombergRatio) ?? "too little data")
                .Doubt(RombergRatio, values.WhyDoubted(SwayEyesOpen)).Doubt(RombergRatio, values.WhyDoubted(SwayEyesClosed));
        }

        return values;
    }

    /// <summary>The usable trials or, if there are none, the doubtful ones.</summary>
    public static List<T> WithBestVerdict<T>(IEnumerable<T> trials, Func<T, Usability> usabilityOf) =>
        [.. trials.GroupBy(usabilityOf).MinBy(alike => alike.Key)!];

    /// <summary>The rows whose value is not doubted or, if there are none, those whose value is.</summary>
    private static List<PooledTrial> Soundest(IEnumerable<PooledTrial> rows, Outcome outcome)
    {
        var known = rows.Where(row => row.Outcomes[outcome] is not null).ToList();
        return known.FindAll(row => row.Outcomes.WhyDoubted(outcome) is null) is [_, ..] sound ? sound : known;
    }

    private static void SetMean(OutcomeValues values, Outcome outcome, IReadOnlyList<PooledTrial> rows)
    {
        var used = Soundest(rows, outcome);
        var whyEmpty = rows.Select(row => row.Outcomes.WhyEmpty(outcome)).FirstOrDefault(why => why is not null);
        values.Set(outcome, used.Average(row => row.Outcomes[outcome]), whyEmpty ?? "too little data");

        // Short walks are repeated so that together they have enough strides. Both legs of one walk have no more steps than one.
        var strides = used.GroupBy(row => row.Side).Max(leg => leg.Sum(row => row.Outcomes[GaitOutcomes.Strides])) ?? 0;
        var isOneLeg = used.TrueForAll(row => row.Outcomes[GaitOutcomes.StepTime] is null);
        var settled = FewStrides.DoubtOfVariability(strides, isOneLeg) is null && used.Count > 1 ? FewStrides.ForVariability : null;
        foreach (var doubt in used.Select(row => row.Outcomes.WhyDoubted(outcome)).Where(doubt => doubt != settled))
        {
            values.Doubt(outcome, doubt);
        }
    }

    /// <summary>As Lozano-García 2024: all trials and both legs are one sample of strides, and steps are summed over trials.</summary>
    private static void PoolStrides(IReadOnlyList<PooledTrial> rows, OutcomeValues values)
    {
        foreach (var (mean, cv) in StrideTimes)
        {
            Replace(values, mean, OneSample(Soundest(rows, mean), mean, cv).Mean);
            Replace(values, cv, OneSample(Soundest(rows, cv), mean, cv).CvPct);
        }

        if (rows[0].IsClinicTest)
        {
            // Each leg's count is already doubled.
            var legs = rows.Where(row => row.Outcomes[AmountOutcomes.Steps] is not null).GroupBy(row => row.Side);
            Replace(values, AmountOutcomes.Steps, values[AmountOutcomes.Steps] * legs.Max(leg => (int?)leg.Count()));
        }
    }

    private static (double Mean, double CvPct) OneSample(List<PooledTrial> rows, Outcome mean, Outcome cv)
    {
        var parts = rows.Where(row => row.Outcomes[mean] is not null && row.Outcomes[GaitOutcomes.Strides] > 0)
            .Select(row => (N: row.Outcomes[GaitOutcomes.Strides]!.Value, Mean: row.Outcomes[mean]!.Value, Cv: row.Outcomes[cv] / 100 ?? 0))
            .ToList();
        var count = parts.Sum(part => part.N);
        var pooled = parts.Sum(part => part.N * part.Mean) / count;
        var squares = parts.Sum(part => (part.N - 1) * Math.Pow(part.Cv * part.Mean, 2) + part.N * Math.Pow(part.Mean - pooled, 2));
        return (pooled, 100 * Math.Sqrt(squares / (count - 1)) / pooled);
    }

    /// <summary>An empty outcome keeps its reason, and a doubted one its doubt.</summary>
    private static void Replace(OutcomeValues values, Outcome outcome, double? value)
    {
        if (values[outcome] is not null)
        {
            var doubt = values.WhyDoubted(outcome);
            values.Set(outcome, value).Doubt(outcome, doubt);
        }
    }
}
