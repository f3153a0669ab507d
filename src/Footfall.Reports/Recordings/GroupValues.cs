using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Shell;

namespace Footfall.Reports.Recordings;

/// <summary>The papers' group values beside the recording's, only where site, setting, method and unit are the paper's.</summary>
internal static class GroupValues
{
    private const string Caution = "These values are context, not normal ranges, and no diagnosis follows from them.";

    private static readonly string[] DaltonGroups =
        ["Healthy (n = 10)", "Premanifest Huntington's (n = 10)", "Manifest Huntington's (n = 14)"];

    public static Section ToSection(Analysis analysis)
    {
        var paper = (analysis.Placement.Site, analysis.Method.Name, analysis.Family) switch
        {
            _ when analysis.Verdict.Usability == Usability.Unusable || HasChangedMethod(analysis) => null,
            (Site.Sternum, "dalton2013", TestFamily.Walk) => DaltonGait(),
            (Site.Sternum, _, TestFamily.QuietStanding) => DaltonSway(analysis.Outcomes),
            (Site.Wrist, "keren2021", null) => Keren(),
            _ => null,
        };
        if (paper is null)
        {
            return Section.None;
        }

        var table = new Table(
            [new("Outcome"), new("This recording", IsNumber: true), .. paper.Groups.Select(name => new Column(name, IsNumber: true))],
            paper.Rows.Where(row => analysis.Outcomes[row.Outcome] is not null).Select(row => (IReadOnlyList<Cell>)
            [
                Html.Of($"{OutcomeText.WithUnit(row.Outcome)}{Html.If(row.Case is not null, $"<small>{row.Case}</small>")}"),
                new Cell($"<b>{Numbers.Text(analysis.Outcomes[row.Outcome])}</b>") { Doubt = analysis.Outcomes.WhyDoubted(row.Outcome) },
                .. row.Values
            ]));
        return new("Published groups", table.ToHtml()) { Lead = $"{paper.Source} {Caution}" };
    }

    private static bool HasChangedMethod(Analysis analysis) => analysis.Options.Settings.Keys.Any(name =>
        name.StartsWith(analysis.Method.Name + '.', StringComparison.Ordinal) || name.Contains(".sway.", StringComparison.Ordinal));

    /// <summary>Sway is measured Dalton's way whichever method finds the walking.</summary>
    private static Paper DaltonSway(OutcomeValues values)
    {
        var (open, closed) = (values[ClinicOutcomes.SwayEyesOpen] ?? values[ClinicOutcomes.SwayEyesClosed]) is null
            ? (ClinicOutcomes.SwayTotal, ClinicOutcomes.SwayTotal)
            : (ClinicOutcomes.SwayEyesOpen, ClinicOutcomes.SwayEyesClosed);
        return new(
            "Mean ± SD of small groups in Dalton et al. 2013, Table 3: the same site and measure. The paper prints no unit, and g is "
                + "assumed. A sensor's own noise adds to sway, so another device can read lower throughout.",
            DaltonGroups,
            [
                new(open, ["0.025 ± 0.003", "0.026 ± 0.004", "0.035 ± 0.003"], "Groups: eyes open, feet together"),
                new(open, ["0.020 ± 0.005", "0.022 ± 0.005", "0.029 ± 0.005"], "Groups: eyes open, feet apart"),
                new(closed, ["0.026 ± 0.004", "0.031 ± 0.004", "0.038 ± 0.005"], "Groups: eyes closed, feet together"),
                new(closed, ["0.023 ± 0.003", "0.025 ± 0.003", "0.034 ± 0.004"], "Groups: eyes closed, feet apart"),
            ]);
    }

    private static Paper DaltonGait()
    {
        var (step, stride) = (QualityOutcomes.StepRegularityByAxis, QualityOutcomes.StrideRegularityByAxis);
        return new(
            "Mean ± SD of small groups in Dalton et al. 2013, Table 3: the same site and method, on a 4.8 m walkway at a "
                + "comfortable pace. Longer walks and turns add variability.",
            DaltonGroups,
            [
                new(GaitOutcomes.Speed, ["1.44 ± 0.15", "1.30 ± 0.21", "0.96 ± 0.29"]),
                new(GaitOutcomes.Cadence, ["110.7 ± 8.0", "111.8 ± 15.8", "105.2 ± 18.3"]),
                new(GaitOutcomes.StepLength, ["0.65 ± 0.06", "0.64 ± 0.10", "0.48 ± 0.13"]),
                new(GaitOutcomes.StrideLength, ["1.38 ± 0.10", "1.33 ± 0.15", "1.02 ± 0.19"]),
                new(GaitOutcomes.StepTime, ["0.51 ± 0.03", "0.52 ± 0.06", "0.60 ± 0.11"]),
                new(GaitOutcomes.StepTimeCv, ["2.61 ± 0.51", "5.45 ± 2.40", "11.78 ± 6.21"]),
                new(GaitOutcomes.StepLengthCv, ["2.13 ± 0.39", "5.34 ± 2.82", "16.31 ± 10.70"]),
                new(GaitOutcomes.StrideLengthCv, ["2.01 ± 0.25", "4.70 ± 2.29", "13.81 ± 8.64"]),
                new(GaitOutcomes.StepTimeAsymmetry, ["2.17 ± 1.39", "3.54 ± 2.11", "5.43 ± 3.08"]),
                new(step[0], ["0.78 ± 0.09", "0.58 ± 0.09", "0.37 ± 0.13"]),
                new(step[1], ["0.81 ± 0.09", "0.67 ± 0.05", "0.50 ± 0.14"]),
                new(step[2], ["-0.75 ± 0.10", "-0.54 ± 0.12", "-0.35 ± 0.10"]),
                new(stride[0], ["0.72 ± 0.09", "0.52 ± 0.12", "0.29 ± 0.16"]),
                new(stride[1], ["0.79 ± 0.08", "0.57 ± 0.12", "0.50 ± 0.11"]),
                new(stride[2], ["0.69 ± 0.10", "0.53 ± 0.10", "0.34 ± 0.13"]),
            ]);
    }

    private static Paper Keren()
    {
        static Outcome OfDays(Outcome daily) => WristOutcomes.OverDays.First(pair => pair.Daily == daily).Median;
        static Outcome OfBouts(Outcome measure) => WristOutcomes.OverRegularBouts.First(across => across.Measure == measure).Median;

        return new(
            "Mean ± SD, or median (width of the interquartile range), of small groups in Keren et al. 2021, Table 2: the same site and "
                + $"method, in daily life. {QualityOutcomes.IrregularRuleCaveat}",
            ["Peers without Huntington's (n = 21)", "Huntington's (n = 24 to 28)"],
            [
                new(OfDays(AmountOutcomes.Walking), ["80.9 ± 18.3", "73.2 ± 31.8"]),
                new(OfDays(AmountOutcomes.Steps), ["8758 ± 2041", "7458 ± 3368"]),
                new(OfDays(AmountOutcomes.Bouts), ["217 ± 65", "244 ± 87"]),
                new(OfDays(WristOutcomes.LongBouts), ["30.1 ± 10.0", "22.9 ± 13.5"]),
                new(OfBouts(GaitOutcomes.Cadence), ["109.8 ± 5.4", "105.0 ± 9.0"]),
                new(OfBouts(QualityOutcomes.DominantFrequency), ["1.86 ± 0.12", "1.81 ± 0.18"]),
                new(OfBouts(QualityOutcomes.DominantAmplitude), ["0.87 ± 0.14", "0.67 ± 0.15"]),
                new(OfBouts(QualityOutcomes.DominantWidth), ["0.70 (0.02)", "0.83 (0.21)"]),
                new(OfBouts(QualityOutcomes.AccelerationRange), ["1.66 ± 0.24", "1.74 ± 0.35"]),
                new(OfBouts(QualityOutcomes.AccelerationRms), ["0.30 ± 0.06", "0.26 ± 0.05"]),
                new(OfBouts(QualityOutcomes.StepRegularity), ["0.66 ± 0.07", "0.40 ± 0.15"]),
                new(OfBouts(QualityOutcomes.StrideRegularity), ["0.70 (0.08)", "0.33 (0.24)"]),
                new(OfBouts(QualityOutcomes.StepTimeVariability), ["18.6 ± 6.6", "26.3 ± 5.2"]),
            ]);
    }

    private sealed record Paper(string Source, string[] Groups, Row[] Rows);

    /// <summary>A line of a paper's table, with the condition that it holds for where there are several.</summary>
    private sealed record Row(Outcome Outcome, string[] Values, string? Case = null);
}
