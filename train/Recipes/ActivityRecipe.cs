using Footfall.Networks;
using Footfall.Simulation;
using Footfall.Train.Augmentation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;
using Footfall.Walking;

namespace Footfall.Train.Recipes;

/// <summary>Teaches the activity network of the leg, the trunk or the wrist.</summary>
internal sealed class ActivityRecipe : IRecipe
{
    private const int Steps = 5000;

    /// <summary>Telling walking from hand work is the one task that still gains from more steps.</summary>
    private const int WristSteps = 15_000;

    private const int Frames = 96;
    private const double PieceS = Frames * BodySignal.GridS;

    private static readonly int[] Dilations = [1, 2, 4, 8, 16, 2, 1];

    private readonly Model model;
    private readonly Lottery<Source> sources;
    private readonly StepPhases phases = new();

    public ActivityRecipe(Model model, IReadOnlyList<CorpusRecording> recordings)
    {
        this.model = model;
        var own = recordings.Where(recording => Activities.ModelFor(recording.Site) == model).ToList();
        var (legs, trunks) = (recordings.Where(r => r.Site.IsLeg()), recordings.Where(r => r.Site.IsTrunk()));
        sources = new(model switch
        {
            Model.LegActivity =>
            [
                .. Pool.Of(36, own, Label.Walking), .. Pool.Of(10, own, Label.Stairs), .. Pool.Of(3, own, Label.Running),
                .. Pool.Of(7, own, Label.Cycling), .. Pool.Of(14, own, Label.Transition), .. Pool.Of(10, own, Label.Shuffling),
                .. Pool.Of(17, own, Label.Rest), .. Pool.Of(3, own, Label.Turning), .. Pool.Of(5, trunks, Label.Walking),
            ],
            Model.TrunkActivity =>
            [
                .. Pool.Of(48, own, Label.Walking), .. Pool.Of(3, own, Label.Stairs), .. Pool.Of(15, own, Label.Shuffling),
                .. Pool.Of(26, own, Label.Rest), .. Pool.Of(5, legs, Label.Walking),
                .. Pool.Of(9, recordings.Except(own), Label.Transition | Label.Other),
            ],
            _ =>
            [
                .. Pool.Of(36, own, Label.Stepping), .. Pool.Of(50, own, Label.Other), .. Pool.Of(14, trunks, Label.Walking),
                .. Pool.Of(5, trunks, Label.Rest), .. Pool.Of(3, legs.Where(r => r.Site != Site.Thigh), Label.Walking),
            ],
        });
    }

    public Schedule Schedule => model == Model.LegActivity
        ? new(ActivityInputs.Count, Outputs: 8, Frames, Width: 24, Dilations, Steps)
        : new(ActivityInputs.Count, Outputs: 4, Frames, Width: 16, Dilations, model == Model.WristActivity ? WristSteps : Steps);

    private Site UsualSite => model switch { Model.LegActivity => Site.Shank, Model.TrunkActivity => Site.LowerBack, _ => Site.Wrist };

    public Example Draw(Seeded random)
    {
        var source = sources.Draw(random);
        var (recording, middleS) = (source.Recording, source.AnyMoment(random));
        var middle = recording.Reference.At(middleS);
        var site = StatedSite(recording.Site, middle, random);
        var distortion = Variety.Gait(random, site, choreaShare: middle.Has(Label.Rest) ? 0.6 : 0.25).OnAnyDevice(random, 50);

        // No one in the corpus runs with a sensor on the trunk, and hardly anyone with one on the wrist.
        var becomesRun = !site.IsLeg() && !recording.Site.IsLeg() && middle.Has(Label.Walking) && random.Happens(0.06);
        distortion = becomesRun ? AsRun(distortion, random)
            : middle.Has(Label.Stairs | Label.Running) ? NearlyAsRecorded(distortion, random)
            : distortion;

        // At the wrist a slow tremor stands for scrubbing, stirring and the like.
        var isHandWork = site.IsArm() && middle.Has(Label.Other);
        if (random.Happens(isHandWork ? 0.2 : site.IsArm() ? 0.08 : 0.03))
        {
            distortion = distortion with { Involuntary = distortion.Involuntary.WithTremor(random, isHandWork ? 1.2 : 3.5) };
        }

        if (site.IsArm() && recording.Site.IsTrunk())
        {
            distortion = distortion with { ArmSwing = phases.ArmSwing(recording, random) };
        }

        var piece = (distortion with { RateHz = Math.Min(distortion.RateHz, recording.RateHz) }).Apply(recording, middleS, PieceS, random);
        var body = BodySignal.Of(piece.Segment with { Placement = new(site) }, new(0, PieceS), ActivityInputs.RateHz)!.Skewed(random, 0.25);
        var example = new Example(ActivityInputs.Of(body.FlippedAnyWay(random)), Schedule.Outputs);
        var isOtherSite = site != recording.Site && !(site.IsArm() && recording.Site.IsTrunk());
        for (var frame = 0; frame < example.Inputs.Length; frame++)
        {
            var sourceS = piece.SourceAt((frame + 0.5) * BodySignal.GridS);
            var labels = recording.Site.IsArm() ? phases.WithoutIdling(recording, sourceS) : recording.Reference.At(sourceS);
            Teach(example, frame, labels, isOtherSite);
            if (!site.IsLeg() && labels.Has(Label.Stepping))
            {
                var runs = becomesRun || labels.Has(Label.Running);
                var isPlain = runs ? body.AccG.X.Values.Max() > 0.8f : !recording.Site.IsArm() || !phases.MayBeRun(recording);
                example.Set((int)Activity.Running, frame, runs ? 1 : 0, isPlain && !isOtherSite ? 0.3f : 0);
            }
        }

        return example;
    }

    private static Distortion AsRun(Distortion distortion, Seeded random)
    {
        var gain = random.Even(2.5, 4.5);
        return distortion with { Pace = random.Even(1.35, 1.65), UpGain = gain, LevelGain = gain * random.Even(0.5, 1) };
    }

    /// <summary>Slowed or shrunken stairs and running would look like the level walking of a patient.</summary>
    private static Distortion NearlyAsRecorded(Distortion distortion, Seeded random) =>
        distortion with { Pace = random.Factor(0.85, 1.15), UpGain = random.Factor(0.8, 1.2), LevelGain = random.Factor(0.8, 1.2) };

    private static void Teach(Example example, int frame, Label labels, bool isOtherSite)
    {
        void Set(Activity activity, Label anyOf, bool isKnown, float weight) =>
            example.Set((int)activity, frame, labels.Has(anyOf) ? 1 : 0, isKnown ? weight : 0);

        var (steps, isScored) = (labels.Has(Label.Stepping), labels.Has(Label.Stepping | Label.ActivityScored));
        var isClear = isScored && !labels.Has(Label.Shuffling | Label.Freezing) && (steps || !labels.Has(Label.Turning));
        Set(Activity.Stepping, Label.Stepping, isClear, isOtherSite && steps ? 0.3f : 1);
        Set(Activity.Footwork, Label.Stepping | Label.Shuffling | Label.Turning, isScored && !labels.Has(Label.Freezing), 0.2f);
        Set(Activity.Running, Label.Running, steps && !isOtherSite, 0.3f);
        example.Set((int)Activity.OtherSite, frame, isOtherSite ? 1 : 0, labels.Has(Label.Walking) ? 0.2f : 0);
        if (example.Targets.Count > (int)Activity.Stairs)
        {
            Set(Activity.Stairs, Label.Stairs, steps && !isOtherSite, 0.4f);
            Set(Activity.Cycling, Label.Cycling, isScored && !labels.Has(Label.Other), 0.3f);
            Set(Activity.Rising, Label.SitToStand, isScored, 1);
            Set(Activity.SittingDown, Label.StandToSit, isScored, 1);
        }
    }

    /// <summary>Now and then a thigh passes for a shank, or the reverse: to learn that mistake, and since only thighs cycle here.</summary>
    private Site StatedSite(Site real, Label labels, Seeded random)
    {
        if (Activities.ModelFor(real) != model)
        {
            return model == Model.LegActivity && random.Happens(0.5) ? Site.Thigh : UsualSite;
        }

        var isSwapped = real.IsLeg() && random.Happens(labels.Has(Label.Cycling) ? 0.3 : labels.Has(Label.Walking) ? 0.1 : 0);
        return !isSwapped ? real : real == Site.Thigh ? Site.Shank : Site.Thigh;
    }
}
