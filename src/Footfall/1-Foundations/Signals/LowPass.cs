using System.ComponentModel;
using System.ComponentModel.DataAnnotations;

namespace Footfall.Signals;

/// <summary>A Butterworth low-pass filter as a pair of settings.</summary>
internal sealed record LowPass
{
    [Description("Cut-off of the Butterworth low-pass filter")]
    public required double CutoffHz { get; init; }

    [Description("Order of the Butterworth low-pass filter")]
    [Range(1, 12)]
    public int Order { get; init; } = 4;

    public IirDesign Design() => Butterworth.LowPass(Order, CutoffHz);
}
