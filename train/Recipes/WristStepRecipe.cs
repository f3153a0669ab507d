using Footfall.Contacts;
using Footfall.Networks;
using Footfall.Simulation;
using Footfall.Train.Augmentation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;

namespace Footfall.Train.Recipes;

/// <summary>Teaches the wrist's step network the cosine and the sine of an angle that goes round once a step, and its rate.</summary>
internal sealed class WristStepRecipe(IReadOnlyList<CorpusRecording> recordings) : IRecipe
{
    private const double FrameS = 0.08;
    private const int Frames = 96;
    private const double PieceS = Frames * FrameS;

    public Lottery<Source> Sources { get; } = new(
    [
        .. Pool.Of(78, recordings.Where(recording => recording.Site.IsArm() && HasSteps(recording)), recording => recording.Phases.Known),
        .. Pool.Of(22, recordings.Where(recording => recording.Site.IsTrunk() && HasSteps(recording)), recording => recording.Phases.Known),
    ]);

    public Schedule Schedule => new(ContactInputs.Count, Outputs: 4, Frames, Width: 16, [1, 2, 4, 8, 16, 2, 1], Steps: 10_000);

    public Example Draw(Seeded random)
    {
        var source = Sources.Draw(random);
        var (recording, phases) = (source.Recording, source.Recording.Phases);
        var distortion = Variety.Gait(random, Site.Wrist, choreaShare: 0.2).OnAnyDevice(random, 25) with
        {
            RateHz = random.Happens(0.15) ? 12.5 : 25,
            ArmSwing = random.Happens(recording.Site.IsTrunk() ? 0.75 : 0.15) ? Variety.ArmSwing(phases, random) : null,
        };
        if (random.Happens(0.08))
        {
            distortion = distortion with { Pace = random.Even(1.2, 1.65), UpGain = random.Even(2, 4), LevelGain = random.Even(2, 4) };
        }
        else if (random.Happens(0.1))
        {
            distortion = distortion with { Involuntary = distortion.Involuntary.WithTremor(random) };
        }

        var piece = distortion.Apply(recording, source.AnyMoment(random), PieceS, random);
        var body = BodySignal.Of(piece.Segment with { Placement = new(Site.Wrist) }, new(0, PieceS), ContactInputs.RateHz(Site.Wrist))!;
        var example = new Example(ContactInputs.Of(body.Skewed(random, 0.3).FlippedAnyWay(random)), Schedule.Outputs);
        for (var frame = 0; frame < example.Inputs.Length; frame++)
        {
            var sourceS = piece.SourceAt(frame * FrameS);
            var (sin, cos) = MathF.SinCos(MathF.Tau * phases.StepsAt(sourceS));
            var weight = phases.Known.Contains(sourceS) ? 1 : 0;
            example.Set(0, frame, (1 + 0.9f * cos) / 2, weight);
            example.Set(1, frame, (1 + 0.9f * sin) / 2, weight);
            var (beforeS, afterS) = (piece.SourceAt(frame * FrameS - 0.5), piece.SourceAt(frame * FrameS + 0.5));
            var share = StepCycles.ShareOf(phases.StepsAt(afterS) - phases.StepsAt(beforeS));
            example.Set(2, frame, share, phases.Known.Contains(beforeS) && phases.Known.Contains(afterS) ? 4 : 0);
        }

        return example;
    }

    /// <summary>Stairs, with their landings, and walks between freezes are too broken for their cycles to be trusted.</summary>
    private static bool HasSteps(CorpusRecording recording) =>
        recording.Reference.During(Label.Walking | Label.Running).Count > 0 && recording.Task != DerivedMarks.FreezingCourse;
}
