using System.ComponentModel;
using Footfall.Events;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>Counts steps as peaks of the norm of wrist acceleration above its mean (Keren 2021).</summary>
internal sealed record NormPeakSteps
{
    [Description("Prominence that a step's peak needs")]
    public double MinProminenceG { get; init; } = 0.1;

    [Description("Most steps a second")]
    public double MaxStepRateHz { get; init; } = 3;

    /// <summary>From the norm of one bout.</summary>
    public IReadOnlyList<Contact> Detect(Signal normG) =>
    [
        .. normG.FindPeaks(normG.Values.Mean(), 1 / MaxStepRateHz, MinProminenceG)
            .Select(peak => new Contact(normG.TimeAt(peak), ContactKind.Step))
    ];
}
