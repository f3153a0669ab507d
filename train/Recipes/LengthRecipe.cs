using Footfall.Contacts;
using Footfall.Events;
using Footfall.Networks;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Strides;
using Footfall.Train.Augmentation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;

namespace Footfall.Train.Recipes;

/// <summary>
/// Fits the pendulum's two corrections. With only some fifty people who have known lengths, a ridge regression carries over
/// to new people better than a network or a kernel model does.
/// </summary>
/// <param name="recordings">To learn from.</param>
/// <param name="models">Find the contacts of the walks of which only the distance and the number of steps are known.</param>
internal sealed class LengthRecipe(IReadOnlyList<CorpusRecording> recordings, Models models)
{
    private const int Pieces = 3000;
    private const double PieceS = 100 * BodySignal.GridS;
    private const double UsualHeightM = 1.72;
    private const double MaxCountErrorShare = 0.1;

    /// <summary>To the model for slow walkers, a faster stride than this counts for little.</summary>
    private const double SlowMps = 0.65, FastWeight = 0.15;

    /// <summary>The slowest walkers are all among the measured walks, so each counts for two people with known strides.</summary>
    private const double WalkWeight = 2;

    /// <summary>Between people and between paces, a stride grows with about this power of the trunk's rise.</summary>
    private const float RisePower = 0.55f;

    /// <summary>What is to be learned differs between people, so each counts the same.</summary>
    private readonly Lottery<Source> sources = new(recordings.Where(recording => recording.Site == Site.LowerBack)
        .GroupBy(recording => recording.Person)
        .SelectMany(person => Pool.Of(1, person, recording => StridesOf(recording).Select(mark => mark.Span).ToIntervals())));

    private readonly CorpusRecording[] measuredWalks =
        [.. recordings.Where(recording => recording.Site == Site.LowerBack && recording.Reference.Of("test").Any(test => test.Value > 0))];

    public IEnumerable<CorpusRecording> Recordings => sources.Items.Select(source => source.Recording).Concat(measuredWalks);

    public Network Fit(Seeded random)
    {
        var strides = Enumerable.Range(0, Pieces).SelectMany(_ => Draw(random)).ToList();
        var piecesEach = (double)Pieces / sources.Items.DistinctBy(source => source.Recording.Person).Count();
        var walks = measuredWalks.SelectMany(walk => OfWholeWalk(walk, WalkWeight * piecesEach));
        var layer = new Layer(StrideShapes.Count, Layer.OutputBlock, 1, 1);
        new Ridge(Penalty: 0.003, OutlierSize: 0.03).Fit(
            [.. strides.Select(stride => stride.Seen with { Inputs = stride.Seen.Inputs[..StrideShapes.UsualCount] })],
            layer, CorrectedPendulum.Usual);
        new Ridge(Penalty: 0.01, OutlierSize: 0.05).Fit([.. strides.Concat(walks).Select(ForSlowGait)], layer, CorrectedPendulum.Slow);
        return new([layer]);
    }

    private static Observation ForSlowGait((Observation Seen, double SpeedMps) stride) => stride.Seen with
    {
        Inputs = [.. stride.Seen.Inputs.Select((input, k) => k == StrideShapes.Sway ? 0 : input)],
        Weight = stride.Seen.Weight * (stride.SpeedMps < SlowMps ? 1 : FastWeight),
    };

    /// <summary>One observation, of the mean stride. None if the contacts found are not the steps that were taken.</summary>
    private IEnumerable<(Observation Seen, double SpeedMps)> OfWholeWalk(CorpusRecording recording, double weight)
    {
        var (test, steps) = (recording.Reference.Of("test").Single(), recording.Reference.Of("steps").Single());
        var heightM = recording.Placement.HeightM ?? UsualHeightM;
        var (accG, site) = (recording.Samples.AccG(), recording.Site);
        var body = BodySignal.Of(new(accG, null, new(site)), test.Span, ContactInputs.RateHz(site))!;
        var contacts = new LearnedContacts().Detect(body, models).ConvertAll(found => found.Contact);
        var strides = new CorrectedPendulum().Strides(contacts, body, heightM);
        if (Math.Abs(contacts.Count / steps.Value!.Value - 1) > MaxCountErrorShare || strides.Count < steps.Value / 2)
        {
            return [];
        }

        using var inputs = StrideShapes.Of(strides, heightM);
        float[] means = [.. Enumerable.Range(0, inputs.Count).Select(row => (float)inputs[row].Mean())];
        var logCorrection = Math.Log(2 * test.Value!.Value / steps.Value.Value)
            - strides.Average(one => Math.Log(heightM * one.ShareOfHeight));
        return [(new(means, logCorrection, weight), test.Value.Value / test.Span.DurationS)];
    }

    private static IEnumerable<Mark> StridesOf(CorpusRecording recording) =>
        recording.Reference.Of("stride").Where(mark => mark.Value > 0.15);

    private List<(Observation Seen, double SpeedMps)> Draw(Seeded random)
    {
        var source = sources.Draw(random);
        var recording = source.Recording;

        // Slower gait has shorter steps, and so less rise; shuffling has them at any pace.
        var pace = random.Happens(0.03) ? random.Factor(0.6, 1) : random.Factor(0.97, 1.03);
        var rise = MathF.Pow(pace, random.Even(0.5, 2));
        rise *= random.Happens(0.02) ? random.Factor(0.25, 1) : 1;
        var distortion = new Distortion
        {
            Pace = pace,
            Unevenness = random.Even(0, 0.03),
            UpGain = rise * pace * pace,
            LevelGain = rise * pace * pace * MathF.Exp(random.Normal(0.3)),
            Involuntary = random.Happens(0.05) ? Involuntary.Chorea(random, 0.4f) : new(),
            RateHz = random.Happens(0.15) ? 25 : 50,
        };
        var piece = distortion.Apply(recording, source.AnyMoment(random), PieceS, random);
        var body = BodySignal.Of(piece.Segment, new(0, PieceS), ContactInputs.RateHz(recording.Site))!;
        var marks = recording.Reference.Landings.Within(piece.SourceSpan);
        var contacts = Array.ConvertAll(marks, mark => new Contact(piece.TimeOf(mark.Span.StartS), ContactKind.Initial, mark.Side));
        var heightM = recording.Placement.HeightM ?? UsualHeightM;
        var strides = new CorrectedPendulum().Strides(contacts, body, heightM);
        using var inputs = StrideShapes.Of(strides, heightM);
        var observations = new List<(Observation Seen, double SpeedMps)>();
        foreach (var truth in StridesOf(recording).ToArray().Within(piece.SourceSpan))
        {
            var k = strides.FindIndex(stride =>
                Math.Abs(marks[stride.Index].Span.StartS - truth.Span.StartS)
                + Math.Abs(marks[stride.Index + 2].Span.StartS - truth.Span.EndS) < 0.1);
            if (k >= 0)
            {
                var lengthM = truth.Value!.Value * Math.Pow(rise, RisePower);
                float[] shape = [.. Enumerable.Range(0, inputs.Count).Select(row => inputs[row][k])];
                var logCorrection = Math.Log(lengthM / (heightM * strides[k].ShareOfHeight));
                observations.Add((new(shape, logCorrection, 1), lengthM / strides[k].Span.DurationS));
            }
        }

        // A short walk counts as much as a long one, and a walker of unknown height for half.
        var weight = (recording.Placement.HeightM is null ? 0.5 : 1) / observations.Count;
        return observations.ConvertAll(one => (one.Seen with { Weight = weight }, one.SpeedMps));
    }
}
