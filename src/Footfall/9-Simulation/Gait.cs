namespace Footfall.Simulation;

/// <summary>How a simulated person walks.</summary>
internal sealed record Gait
{
    public double CadenceSpm { get; init; } = 110;

    public double SpeedMps { get; init; } = 1.2;

    /// <summary>The coefficient of variation of stride time and length. That of a step is √2 times as large.</summary>
    public double VariabilityPct { get; init; } = 2;

    /// <summary>The step that ends on the left foot takes this much longer than the other, as a share of their mean.</summary>
    public double AsymmetryPct { get; init; }

    /// <summary>The share of a stride for which a foot is on the ground, from 52 to 80.</summary>
    public double StancePct { get; init; } = 61;

    public double StepS => 60 / CadenceSpm;

    public double StepLengthM => SpeedMps * StepS;
}
