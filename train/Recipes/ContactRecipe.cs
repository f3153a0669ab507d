using Footfall.Contacts;
using Footfall.Networks;
using Footfall.Simulation;
using Footfall.Train.Augmentation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;

namespace Footfall.Train.Recipes;

/// <summary>Teaches the contact network of the leg or of the trunk to give a narrow bell at each contact.</summary>
internal sealed class ContactRecipe : IRecipe
{
    private const double FrameS = 0.04;
    private const int Frames = 96;
    private const double PieceS = Frames * FrameS;

    /// <summary>More signal on each side, from which the frame and the sizes are found as they would be in a longer walk.</summary>
    private const int SpareFrames = 24;
    private const double SpareS = SpareFrames * FrameS;

    private const double BellSdS = 0.04;

    private readonly bool isLeg;
    private readonly Dictionary<CorpusRecording, (Mark[] Initial, Mark[] Final)> contacts;

    public ContactRecipe(Model model, IReadOnlyList<CorpusRecording> recordings)
    {
        isLeg = model == Model.LegContacts;
        var own = recordings.Where(recording => isLeg ? recording.Site.IsLeg() : recording.Site.IsTrunk()).ToList();
        Sources = new([.. Pool.Of(95, own, Label.ContactsScored), .. Pool.Moving(5, own, Label.Standing | Label.Transition)]);
        Mark[] Of(CorpusRecording r, string kind) => [.. r.Reference.Of(kind).Where(mark => !isLeg || mark.Side == r.Placement.Side)];
        contacts = own.ToDictionary(r => r, r => (Of(r, "initial_contact"), Of(r, "final_contact")));
    }

    public Lottery<Source> Sources { get; }

    public Schedule Schedule => new(ContactInputs.Count, Outputs: 4, Frames, Width: 20, [1, 2, 4, 8, 16, 2, 1], Steps: 14_000)
    {
        // So that no bias between the feet can pass for the walker's asymmetry.
        Symmetry = isLeg ? null : new(ContactInputs.SidewaysRows, [(int)ContactOutput.Left]),
    };

    public Example Draw(Seeded random)
    {
        var source = Sources.Draw(random);
        var recording = source.Recording;
        var distortion = Variety.Gait(random, recording.Site, choreaShare: 0.25).OnAnyDevice(random, recording.RateHz > 60 ? 100 : 50);

        // At the leg, hesitant examples only blur the timing.
        if (!isLeg && random.Happens(0.2))
        {
            distortion = distortion with { Hesitation = Variety.Hesitation(recording, random) };
        }

        var piece = distortion.Apply(recording, source.AnyMoment(random), PieceS + 2 * SpareS, random);
        var body = BodySignal.Of(piece.Segment, new(0, PieceS + 2 * SpareS), ContactInputs.RateHz(recording.Site))!
            .Skewed(random, isLeg ? 0.3 : 0.2);
        var isMirrored = random.Happens(0.5);
        body = isMirrored ? body.Mirrored() : body;

        // Half a turn about up: on the trunk, forward is found the wrong way round only now and then.
        body = random.Happens(isLeg ? 0.5 : 0.1) ? body.Mirrored().Reversed() : body;
        using var inputs = ContactInputs.Of(body);
        var first = Math.Clamp((int)random.Between(-0.5 * SpareFrames, 2.5 * SpareFrames), 0, 2 * SpareFrames);
        var example = new Example(inputs.Slice(first, Frames), Schedule.Outputs);
        Mark[] InPiece(Mark[] marks) =>
            Array.ConvertAll(marks.Within(piece.SourceSpan.Widened(1)), mark => mark with { Span = piece.SpanOf(mark.Span) });
        var (initial, final) = (InPiece(contacts[recording].Initial), InPiece(contacts[recording].Final));
        for (var frame = 0; frame < example.Inputs.Length; frame++)
        {
            var timeS = (first + frame) * FrameS;
            var sourceS = piece.SourceAt(timeS);
            var labels = recording.Reference.At(sourceS);
            var isScored = labels.Has(Label.ContactsScored);
            var isResting = !isScored && labels.Has(Label.Rest) && recording.Reference.At(sourceS - 1).Has(Label.Rest)
                && recording.Reference.At(sourceS + 1).Has(Label.Rest);
            if (!isScored && !isResting)
            {
                continue;
            }

            var landing = initial.Nearest(timeS);
            var (sinceLandingS, sinceLiftS) = (timeS - landing?.Span.StartS, timeS - final.Nearest(timeS)?.Span.StartS);
            example.Set((int)ContactOutput.Initial, frame, Bell(sinceLandingS), 1);
            example.Set((int)ContactOutput.Final, frame, Bell(sinceLiftS), isLeg ? 1 : 0.2f);
            if (!isLeg && isScored && landing?.Side is { } side && Math.Abs(sinceLandingS ?? 1) < 0.14)
            {
                example.Set((int)ContactOutput.Left, frame, side == Side.Left != isMirrored ? 1 : 0, 0.3f);
            }
        }

        return example;
    }

    private static float Bell(double? distanceS) => distanceS / BellSdS is > -4 and < 4 and { } z ? MathF.Exp((float)(-z * z / 2)) : 0;
}
