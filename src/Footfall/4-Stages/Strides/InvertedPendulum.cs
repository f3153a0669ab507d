using System.ComponentModel;
using Footfall.Events;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Strides;

/// <summary>Each step's length and side, from the trunk's path as it vaults over the standing leg (Zijlstra's model).</summary>
internal sealed record InvertedPendulum
{
    [Description("Factor for the part of a step that the pendulum leaves out")]
    public double Correction { get; init; } = 1.25;

    [Description("The pendulum's length as a share of body height, when neither the leg nor a lower-back sensor's height is given")]
    public double ShareOfHeight { get; init; } = 0.53;

    /// <summary>A bout's contacts, two or more, with their sides and, if the person's size is known, their lengths.</summary>
    public IReadOnlyList<Contact> Describe(double[] contactsS, Signal upM, Signal leftM, Placement placement)
    {
        var pendulumM = placement.LegLengthM
            ?? (placement.Site == Site.LowerBack ? placement.SensorHeightM : null)
            ?? ShareOfHeight * placement.HeightM;

        // The last contact has no next one; a step as long as the one before still shows its side.
        double[] endsS = [.. contactsS[1..], 2 * contactsS[^1] - contactsS[^2]];
        var stepsM = contactsS[..^1].Select((startS, i) => StepLengthM(Step(upM, startS, endsS[i]), pendulumM)).ToArray();
        return
        [
            .. contactsS.Select((startS, i) => new Contact(startS, ContactKind.Initial, SideOf(Step(leftM, startS, endsS[i])))
            {
                StepLengthM = stepsM.ElementAtOrDefault(i),
                StrideLengthM = stepsM.ElementAtOrDefault(i) + stepsM.ElementAtOrDefault(i + 1),
            })
        ];
    }

    private float? StepLengthM(ReadOnlySpan<float> upM, double? pendulumM)
    {
        var (lowest, highest, slope) = (0f, 0f, (upM[^1] - upM[0]) / Math.Max(1, upM.Length - 1));
        for (var i = 0; i < upM.Length; i++)
        {
            var height = upM[i] - upM[0] - slope * i;
            (lowest, highest) = (float.MinNative(lowest, height), float.MaxNative(highest, height));
        }

        var riseM = highest - lowest;
        return pendulumM is { } lengthM && riseM < lengthM
            ? (float)(Correction * 2 * Math.Sqrt(2 * lengthM * riseM - riseM * riseM))
            : null;
    }

    /// <summary>The trunk swings out over the standing foot and back, so a left step's ends lie right of its mean.</summary>
    private static Side SideOf(ReadOnlySpan<float> leftM) => (leftM[0] + leftM[^1]) / 2 < leftM.Mean() ? Side.Left : Side.Right;

    private static ReadOnlySpan<float> Step(Signal path, double startS, double endS) =>
        path.Values.AsSpan(Math.Min(path.IndexAt(startS), path.Length - 1)..Math.Min(path.IndexAt(endS) + 1, path.Length));
}
