using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using Footfall.Signals;

namespace Footfall.Strides;

/// <summary>The elliptic high-pass filter that removes gravity, and the drift of each integration (Dalton 2013, 2.2.1).</summary>
internal sealed record DriftFilter
{
    [Description("Order of the elliptic high-pass filter")]
    [Range(1, 8)]
    public int Order { get; init; } = 3;

    [Description("Edge of its pass band")]
    public double CutoffHz { get; init; } = 0.25;

    [Description("Ripple in its pass band")]
    [Range(0.001, 3)]
    public double RippleDb { get; init; } = 0.01;

    [Description("Attenuation in its stop band")]
    [Range(20.0, 150)]
    public double StopDb { get; init; } = 100;

    [Description("Signal before and after a bout in which the filter settles")]
    public double SettlingS { get; init; } = 10;

    public Signal Apply(Signal signal) => signal.Filter(Elliptic.HighPass(Order, RippleDb, StopDb, CutoffHz), Edge.Even, SettlingS);

    /// <summary>The position about its slow course, from acceleration that has been through <see cref="Apply"/>.</summary>
    public Signal PositionM(Signal filteredG) => Apply(Apply(filteredG.Integrate()).Integrate()).Times(StandardGravity.Mps2);
}
