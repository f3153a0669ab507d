using System.ComponentModel;
using Footfall.Events;
using Footfall.Networks;
using Footfall.Recordings;

namespace Footfall.Strides;

/// <summary>
/// Step lengths from the trunk. The inverted pendulum gives each stride's length from the trunk's rise and fall; a learned
/// linear model then corrects it by the stride's shape, which shows when the trunk rises for other reasons, as in a limp.
/// </summary>
internal sealed record CorrectedPendulum
{
    /// <summary>Drillis and Contini's share of body height.</summary>
    private const double TrochanterShare = 0.53;

    /// <summary>A linear model knows no bounds, so on a signal unlike any gait it is held to a factor of about 2.</summary>
    private const float MaxLogCorrection = 0.7f;

    [Description("A longer time between two contacts is a pause, and has no length")]
    public double MaxStepS { get; init; } = 2;

    /// <summary>The contacts with the lengths of their steps, or as they are if nothing is known of the person's size.</summary>
    public IReadOnlyList<Contact> Measure(IReadOnlyList<Contact> contacts, BodySignal body, Placement placement, Models models)
    {
        var sensorShare = SiteDescription.Of(placement.Site).ShareOfHeight;
        if ((placement.HeightM ?? placement.LegLengthM / TrochanterShare ?? placement.SensorHeightM / sensorShare) is not { } heightM)
        {
            return contacts;
        }

        var strides = Strides(contacts, body, heightM);
        using var inputs = StrideShapes.Of(strides, heightM);
        using var corrections = models[Model.StepLength].Run(inputs);
        var measured = contacts.ToArray();
        for (var k = 0; k < strides.Count; k++)
        {
            var (i, _, shareOfHeight, firstShare) = strides[k];
            var lengthM = heightM * shareOfHeight * Math.Exp(Math.Clamp(corrections[0][k], -MaxLogCorrection, MaxLogCorrection));
            measured[i] = measured[i] with { StrideLengthM = (float)lengthM, StepLengthM = (float)(lengthM * firstShare) };
            measured[i + 1] = measured[i + 1] with { StepLengthM = (float)(lengthM * (1 - firstShare)) };
        }

        return measured;
    }

    /// <summary>The pairs of steps in a row. Two contacts of one foot make no step.</summary>
    public List<PendulumStride> Strides(IReadOnlyList<Contact> contacts, BodySignal body, double heightM)
    {
        Interval Step(int i) => new(contacts[i].TimeS, contacts[i + 1].TimeS);
        bool IsStep(int i) => Step(i).DurationS <= MaxStepS && (contacts[i].Side is null || contacts[i].Side != contacts[i + 1].Side);
        return
        [
            .. Enumerable.Range(0, Math.Max(0, contacts.Count - 2)).Where(i => IsStep(i) && IsStep(i + 1))
                .Select(i => PendulumStride.Of(body.AccG, i, Step(i), Step(i + 1), heightM))
        ];
    }
}
