using Footfall.Contacts;
using Footfall.Networks;
using Footfall.Simulation;
using Footfall.Train.Augmentation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;

namespace Footfall.Train.Recipes;

/// <summary>Teaches the wrist's step network to give the cosine and the sine of an angle that goes round once a step.</summary>
internal sealed class WristStepRecipe : IRecipe
{
    private const double FrameS = 0.08;
    private const int Frames = 96;
    private const double PieceS = Frames * FrameS;

    private readonly StepPhases phases = new();
    private readonly Lottery<Source> sources;

    public WristStepRecipe(IReadOnlyList<CorpusRecording> recordings) => sources = new(
    [
        .. Pool.Of(75, recordings.Where(recording => recording.Site.IsArm()), phases.Known),
        .. Pool.Of(25, recordings.Where(recording => recording.Site.IsTrunk()), phases.Known),
    ]);

    public Schedule Schedule => new(ContactInputs.Count, Outputs: 4, Frames, Width: 16, [1, 2, 4, 8, 16, 2, 1], Steps: 3000);

    public Example Draw(Seeded random)
    {
        var source = sources.Draw(random);
        var recording = source.Recording;
        var distortion = Variety.Gait(random, Site.Wrist, choreaShare: 0.2).OnAnyDevice(random, 25) with
        {
            RateHz = 25,
            ArmSwing = recording.Site.IsTrunk() ? phases.ArmSwing(recording, random) : null,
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
        var known = phases.Known(recording);
        for (var frame = 0; frame < example.Inputs.Length; frame++)
        {
            var sourceS = piece.SourceAt(frame * FrameS);
            var (sin, cos) = MathF.SinCos(MathF.Tau * phases.StepsAt(recording, sourceS));
            var weight = known.Contains(sourceS) ? 1 : 0;
            example.Set(0, frame, (1 + 0.9f * cos) / 2, weight);
            example.Set(1, frame, (1 + 0.9f * sin) / 2, weight);
        }

        return example;
    }
}
