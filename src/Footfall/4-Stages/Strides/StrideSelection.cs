using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Footfall.Strides;

/// <summary>Which strides count towards means and variability.</summary>
internal sealed record StrideSelection
{
    /// <summary>Mobilise-D's limit.</summary>
    public const double MinStrideS = 0.2;

    [Description("A time further than this share from its bout's median is left out; 0 keeps all")]
    public double MaxShareFromMedian { get; init; }

    [Description("Leave out strides that overlap a turn or a freeze")]
    public bool StraightOnly { get; init; }

    [Description("On the trunk, two steps make a stride only if their sides alternate")]
    public bool AlternatingOnly { get; init; } = true;

    [Description("Strides left out at each end of a bout, where people speed up and slow down")]
    [Range(0, 100)]
    public int EdgeStrides { get; init; }

    [Description("Speeding up or slowing down by more than this share, next to a start, a stop or a turn, is left out; 0 keeps all")]
    public double MinPaceChangeShare { get; init; }

    [Description("Take variability about each bout's own mean, so that changes of pace between bouts do not count")]
    public bool VariabilityWithinBouts { get; init; }

    [Description("A longer time between a foot's contacts is no stride. Mobilise-D's limit is 3 s")]
    [Range(0.5, 30)]
    public double MaxStrideS { get; init; } = 3;

    public bool IsStride(double durationS) => durationS >= MinStrideS && durationS <= MaxStrideS;

    public bool IsNear(double value, double? median) =>
        MaxShareFromMedian == 0 || Math.Abs(value - (median ?? value)) <= MaxShareFromMedian * median;
}
