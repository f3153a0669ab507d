using System.ComponentModel;
using Footfall.Events;
using Footfall.Networks;
using Footfall.Recordings;
using Footfall.Signals;

namespace Footfall.Strides;

/// <summary>
/// Step lengths from the trunk. The inverted pendulum gives each stride's length from the trunk's rise and fall; a learned
/// linear model then corrects it by the stride's shape, which shows when the trunk rises for other reasons, as in a limp.
/// Slow walkers hardly vault, so they have a model of their own, which takes over by degrees.
/// </summary>
internal sealed record CorrectedPendulum
{
    /// <summary>The model's outputs.</summary>
    public const int Usual = 0, Slow = 1;

    /// <summary>Drillis and Contini's share of body height.</summary>
    private const double TrochanterShare = 0.53;

    /// <summary>A linear model knows no bounds, so on a signal unlike any gait it is held to a factor of 3.</summary>
    private const float MaxLogCorrection = 1.1f;

    [Description("A longer time between two contacts is a pause, and has no length")]
    public double MaxStepS { get; init; } = 3;

    [Description("Below this speed the model for slow walkers alone corrects the pendulum")]
    public double SlowMps { get; init; } = 0.35;

    [Description("Above this speed it has no say")]
    public double UsualMps { get; init; } = 0.6;

    /// <summary>The walk with the lengths of its steps, or as it is if nothing is known of the person's size.</summary>
    public Bout Measure(Bout walk, BodySignal body, Placement placement, Models models)
    {
        var sensorShare = SiteDescription.Of(placement.Site).ShareOfHeight;
        if ((placement.HeightM ?? placement.LegLengthM / TrochanterShare ?? placement.SensorHeightM / sensorShare) is not { } heightM)
        {
            return walk;
        }

        var strides = Strides(walk.Contacts, body, heightM);
        using var inputs = StrideShapes.Of(strides, heightM);
        using var corrections = models[Model.StepLength].Run(inputs);
        var measured = walk.Contacts.ToArray();
        for (var k = 0; k < strides.Count; k++)
        {
            var (i, span, shareOfHeight, firstShare) = strides[k];
            double LengthM(int model) =>
                heightM * shareOfHeight * Math.Exp(Math.Clamp(corrections[model][k], -MaxLogCorrection, MaxLogCorrection));
            var (usualM, slowM) = (LengthM(Usual), LengthM(Slow));
            var speedMps = (usualM + slowM) / 2 / span.DurationS;
            var lengthM = double.Lerp(slowM, usualM, Math.Clamp((speedMps - SlowMps) / Math.Max(1e-6, UsualMps - SlowMps), 0, 1));
            measured[i] = measured[i] with { StrideLengthM = (float)lengthM, StepLengthM = (float)(lengthM * firstShare) };
            measured[i + 1] = measured[i + 1] with { StepLengthM = (float)(lengthM * (1 - firstShare)) };
        }

        return walk with { Contacts = measured, BounceG = strides.Select(stride => (double)stride.RiseG.Length()).Median() };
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
