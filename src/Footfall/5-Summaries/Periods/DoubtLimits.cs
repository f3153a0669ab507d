using System.ComponentModel;

namespace Footfall.Summaries;

/// <summary>The limits by which single bouts and outcomes are doubted.</summary>
internal sealed record DoubtLimits
{
    [Description("A bout is doubted when the method's confidence in it is lower")]
    public double MinBoutConfidence { get; init; } = 0.5;

    [Description("A shorter bout is not judged alone: its uncertain start and end decide its confidence")]
    public double MinJudgedBoutS { get; init; } = 10;

    [Description("A period's amounts and gait are doubted when more than this share of its stepping lies in doubted bouts")]
    public double MaxDoubtedShare { get; init; } = 0.1;

    [Description("A period's amounts are doubted when signal is missing, in or beside walks, for more than this share of their time")]
    public double MaxMissingShare { get; init; } = 0.05;

    [Description("Variability is doubted when more than this share of the walking had to be interpolated")]
    public double MaxInterpolatedShare { get; init; } = 0.15;

    [Description("Gait quality is doubted when holes in the signal take up more than this share of the walking")]
    public double MaxHoleShare { get; init; } = 0.01;
}
