using System.ComponentModel;
using Footfall.Events;
using Footfall.Networks;

namespace Footfall.Contacts;

/// <summary>Counts steps at the wrist as the turns of an angle, which a network gives by its cosine and sine.</summary>
internal sealed record StepCycles
{
    [Description("Where the network is less sure than this, the angle goes on at the pace of the last steps")]
    public double MinSureness { get; init; } = 0.15;

    public List<Candidate> Detect(BodySignal body, Models models)
    {
        var answers = models[Model.WristSteps].Probabilities(body, ContactInputs.Of);
        var steps = new List<Candidate>();

        // In turns, and turns a frame. The pace begins at a usual cadence.
        var (angle, pace, sureness) = (0.0, 1.8 / answers[0].RateHz, 0.0);
        for (var i = 0; i < answers[0].Length; i++)
        {
            var (cos, sin) = (2 * answers[0][i] - 1, 2 * answers[1][i] - 1);
            var length = MathF.Sqrt(cos * cos + sin * sin);
            var surprise = Math.IEEERemainder(MathF.Atan2(sin, cos) / Math.Tau - angle - pace, 1);
            var advance = Math.Max(0, pace + (length > MinSureness ? surprise : 0));
            sureness += 0.3 * (length - sureness);
            if (i > 0 && angle + advance >= 1)
            {
                steps.Add(new(new(answers[0].TimeAt(i - 1 + (1 - angle) / advance), ContactKind.Step), (float)sureness, 0));
            }

            angle = (angle + advance) % 1;
            pace += 0.1 * length * (advance - pace);
        }

        return steps;
    }
}
