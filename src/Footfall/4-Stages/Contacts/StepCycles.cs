using System.ComponentModel;
using System.Numerics;
using Footfall.Events;
using Footfall.Networks;
using Footfall.Signals;

namespace Footfall.Contacts;

/// <summary>
/// Counts steps at the wrist as the turns of an angle, which a network gives by its cosine and sine. A strong swing of the arm
/// can hide each step's moment and make that angle slip. The network's other answer, the rate of the steps, then takes over.
/// </summary>
internal sealed record StepCycles
{
    // The network's third output spans these rates.
    private const float SlowestHz = 0.5f, FastestHz = 4;

    [Description("Where the network is less sure than this, the angle goes on at the rate that it gives")]
    public double MinSureness { get; init; } = 0.15;

    [Description("So it does where the angle's own rate differs from that by more than this share")]
    public double MaxSlipShare { get; init; } = 0.15;

    [Description("The two rates are compared over this long")]
    public double SlipWindowS { get; init; } = 3;

    /// <summary>The network's output for a rate of steps.</summary>
    public static float ShareOf(float stepsHz) => Math.Clamp((stepsHz - SlowestHz) / (FastestHz - SlowestHz), 0, 1);

    public List<Candidate> Detect(BodySignal body, Models models)
    {
        var answers = models[Model.WristSteps].Probabilities(body, ContactInputs.Of);
        var clock = answers[0];
        var points = clock.Values.Zip(answers[1].Values, (cos, sin) => new Vector2(2 * cos - 1, 2 * sin - 1)).ToArray();

        // In turns, and turns a frame.
        var angles = Array.ConvertAll(points, point => MathF.Atan2(point.Y, point.X) / MathF.Tau);
        var paces = Array.ConvertAll(answers[2].Values, share => float.Lerp(SlowestHz, FastestHz, share) / (float)clock.RateHz);
        float[] surprises = [.. angles.Select((now, i) => i == 0 ? 0 : Wrapped(now - angles[i - 1] - paces[i]))];
        var slips = clock.With(surprises).MovingMean(SlipWindowS);

        var (steps, angle, sureness) = (new List<Candidate>(), 0f, 0f);
        for (var i = 0; i < points.Length; i++)
        {
            var isFollowed = points[i].Length() > MinSureness && Math.Abs(slips[i]) < MaxSlipShare * paces[i];
            var advance = Math.Max(0, paces[i] + (isFollowed ? Wrapped(angles[i] - angle - paces[i]) : 0));
            sureness += 0.3f * (points[i].Length() - sureness);
            if (i > 0 && angle + advance >= 1)
            {
                steps.Add(new(new(clock.TimeAt(i - 1 + (1 - angle) / advance), ContactKind.Step), sureness, 0));
            }

            angle = (angle + advance) % 1;
        }

        return steps;
    }

    private static float Wrapped(float turns) => turns - MathF.Round(turns);
}
