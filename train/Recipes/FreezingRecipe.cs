using Footfall.Freezing;
using Footfall.Networks;
using Footfall.Simulation;
using Footfall.Train.Augmentation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;
using Footfall.Walking;

namespace Footfall.Train.Recipes;

/// <summary>Teaches the freezing network, with other people's slow gait, rest and chorea as examples of what is not freezing.</summary>
internal sealed class FreezingRecipe : IRecipe
{
    private const int Frames = 96;
    private const double PieceS = Frames * BodySignal.GridS;

    public FreezingRecipe(IReadOnlyList<CorpusRecording> recordings)
    {
        var worn = recordings.Where(recording => FreezingInputs.Suits(recording.Site)).ToList();
        var studies = worn.Where(recording => recording.Reference.During(Label.Freezing).Count > 0).Select(r => r.Study).ToHashSet();
        var patients = worn.FindAll(recording => studies.Contains(recording.Study));
        var others = worn.Except(patients).ToList();
        Sources = new(
        [
            .. Pool.Of(34, patients, Label.Freezing), .. Pool.Of(10, patients, Label.Turning), .. Pool.Of(10, patients, Label.Walking),
            .. Pool.Of(12, patients, Label.Shuffling), .. Pool.Of(14, others, Label.Stepping), .. Pool.Of(8, worn, Label.Rest),
            .. Pool.Moving(12, others, Label.Rest | Label.Shuffling | Label.Cycling | Label.Other),
        ]);
    }

    public Lottery<Source> Sources { get; }

    public Schedule Schedule =>
        new(FreezingInputs.Count, Outputs: 4, Frames, Width: 16, [1, 2, 4, 8, 16, 1], Steps: 8000) { WeightDecay = 0.15f };

    public Example Draw(Seeded random)
    {
        var source = Sources.Draw(random);
        var (recording, middleS) = (source.Recording, source.AnyMoment(random));

        // One person's trembling is many times another's, so its size must count for little.
        var gain = MathF.Exp(random.Normal(0.55));
        var middle = recording.Reference.At(middleS);
        var rests = middle.Has(Label.Rest)
            && recording.Reference.During(Label.Freezing).OverlapS(new Interval(middleS, middleS).Widened(PieceS)) == 0;
        var involuntary = random.Happens(rests ? 0.4 : 0.1) ? Involuntary.Chorea(random, recording.Site.IsLeg() ? 1 : 0.55f) : new();
        var distortion = new Distortion
        {
            Pace = random.Factor(0.78, 1.28),
            Unevenness = random.Even(0, 0.1),
            UpGain = gain * MathF.Exp(random.Normal(0.2)),
            LevelGain = gain,
            Involuntary = rests && random.Happens(0.1) ? involuntary.WithTremor(random) : involuntary,
            Halts = middle.Has(Label.Walking) && random.Happens(0.25) ? Halts.Drawn(PieceS, random) : Halts.None,
            Surroundings = !rests || random.Happens(0.6) ? Surroundings.Still
                : random.Happens(0.5) ? Surroundings.Vehicle : Surroundings.Machine,
            KeepsGyro = recording.Site.IsLowerLeg() && random.Happens(0.6),
        };
        var piece = distortion.OnAnyDevice(random, 50).Apply(recording, middleS, PieceS, random);
        var body = BodySignal.Of(piece.Segment, new(0, PieceS), ActivityInputs.RateHz, withGyro: true)!;
        var example = new Example(FreezingInputs.Of(body.Skewed(random, 0.3).FlippedAnyWay(random)), Schedule.Outputs);
        for (var frame = 0; frame < example.Inputs.Length; frame++)
        {
            var timeS = (frame + 0.5) * BodySignal.GridS;
            var labels = piece.WithHalts(recording.Reference.At(piece.SourceAt(timeS)), timeS);
            example.Set(0, frame, labels.Has(Label.Freezing) ? 1 : 0, labels.Has(Label.ActivityScored | Label.Stepping) ? 1 : 0);
        }

        return example;
    }
}
