using Footfall.Networks;
using Footfall.Signals;
using Footfall.Simulation;
using Footfall.Train.Augmentation;
using Footfall.Train.Corpus;
using Footfall.Train.Learning;
using Footfall.Walking;

namespace Footfall.Train.Recipes;

/// <summary>Teaches the activity network of the leg, the trunk or the wrist.</summary>
internal sealed class ActivityRecipe : IRecipe
{
    private const int Frames = 96;
    private const double PieceS = Frames * BodySignal.GridS;

    private static readonly int[] Dilations = [1, 2, 4, 8, 16, 2, 1];

    private readonly Model model;

    public ActivityRecipe(Model model, IReadOnlyList<CorpusRecording> recordings)
    {
        this.model = model;
        var own = recordings.Where(recording => Activities.ModelFor(recording.Site) == model).ToList();
        var (legs, trunks) = (recordings.Where(r => r.Site.IsLeg()), recordings.Where(r => r.Site.IsTrunk()));
        var shanks = recordings.Where(recording => recording.Site.IsLowerLeg());
        Sources = new(model switch
        {
            Model.LegActivity =>
            [
                .. Pool.Of(38, own, Label.Walking), .. Pool.Of(10, own, Label.Stairs), .. Pool.Of(3, own, Label.Running),
                .. Pool.Of(7, own, Label.Cycling), .. Pool.Of(11, shanks, Label.Transition), .. Pool.Of(3, own, Label.Transition),
                .. Pool.Of(7, own, Label.Shuffling), .. Pool.Of(12, own, Label.Rest), .. Pool.Moving(7, own, Label.Rest),
                .. Pool.Moving(3, own, Label.Other), .. Pool.Of(3, own, Label.Turning), .. Pool.Of(4, trunks, Label.Walking),
            ],
            Model.TrunkActivity =>
            [
                .. Pool.Of(42, own, Label.Walking), .. Pool.Of(6, own.Where(IsVerySlow), Label.Walking),
                .. Pool.Of(4, own, Label.Stairs), .. Pool.Of(2, own, Label.Running),
                .. Pool.Of(8, own, Label.Shuffling), .. Pool.Of(27, own, Label.Rest), .. Pool.Moving(10, own, Label.Rest),
                .. Pool.Of(7, own, Label.Cycling | Label.Other), .. Pool.Of(4, legs, Label.Walking),
                .. Pool.Moving(6, recordings.Except(own), Label.Transition | Label.Other),
            ],
            _ =>
            [
                .. Pool.Of(30, own, Label.Walking), .. Pool.Of(6, own, Label.Stairs), .. Pool.Of(3, own, Label.Running),
                .. Pool.Moving(44, own, Label.Other), .. Pool.Of(6, own, Label.Other), .. Pool.Of(10, trunks, Label.Walking),
                .. Pool.Of(4, trunks, Label.Rest), .. Pool.Of(2, shanks, Label.Walking),
            ],
        });
    }

    public Lottery<Source> Sources { get; }

    public Schedule Schedule => model switch
    {
        Model.LegActivity => new(ActivityInputs.Count, Outputs: 8, Frames, Width: 24, Dilations, Steps: 14_000),
        Model.TrunkActivity => new(ActivityInputs.Count, Outputs: 4, Frames, Width: 16, Dilations, Steps: 18_000),
        _ => new(ActivityInputs.Count, Outputs: 4, Frames, Width: 16, Dilations, Steps: 26_000),
    };

    private Site UsualSite => model switch { Model.LegActivity => Site.Shank, Model.TrunkActivity => Site.LowerBack, _ => Site.Wrist };

    public Example Draw(Seeded random)
    {
        var source = Sources.Draw(random);
        var (recording, middleS) = (source.Recording, source.AnyMoment(random));
        var middle = recording.Reference.At(middleS);
        var site = StatedSite(recording.Site, middle, random);

        // Few people in the corpus run with a sensor on the trunk or the wrist.
        var becomesRun = !site.IsLeg() && !recording.Site.IsLeg() && middle.Has(Label.Walking) && random.Happens(0.04);
        var distortion = Variety.Gait(random, site, choreaShare: middle.Has(Label.Rest) ? 0.7 : 0.22).OnAnyDevice(random, 50);
        distortion = becomesRun ? AsRun(distortion, random)
            : middle.Has(Label.Stairs | Label.Running) ? NearlyAsRecorded(distortion, random)
            : middle.Has(Label.Walking) ? AsAnyWalk(distortion, recording, site, random)
            : AsAnyRest(distortion, middle, site, random);
        var rateHz = random.Happens(site.IsArm() ? 0.15 : 0.04) ? 12.5 : Math.Min(distortion.RateHz, recording.RateHz);
        var piece = (distortion with { RateHz = rateHz }).Apply(recording, middleS, PieceS, random);
        var body = BodySignal.Of(piece.Segment with { Placement = new(site) }, new(0, PieceS), ActivityInputs.RateHz)!.Skewed(random, 0.25);
        var example = new Example(ActivityInputs.Of(body.FlippedAnyWay(random)), Schedule.Outputs);
        var isOtherSite = site.Part() != recording.Site.Part() && !(site.IsArm() && recording.Site.IsTrunk());
        var isForceful = body.AccG.X.Values.Maximum() > 0.8f;
        for (var frame = 0; frame < example.Inputs.Length; frame++)
        {
            var timeS = (frame + 0.5) * BodySignal.GridS;
            var sourceS = piece.SourceAt(timeS);
            var labels = recording.Reference.At(sourceS);
            labels = recording.Site.IsArm() && labels.Has(Label.Stepping) ? recording.Phases.WithoutIdling(labels, sourceS) : labels;
            labels = piece.WithHalts(labels, timeS);
            Teach(example, frame, labels, isOtherSite);
            if (!site.IsLeg() && labels.Has(Label.Stepping))
            {
                var runs = becomesRun || labels.Has(Label.Running);
                var isPlain = runs ? isForceful : !recording.Site.IsArm() || !recording.Phases.MayBeRun;
                example.Set((int)Activity.Running, frame, runs ? 1 : 0, isPlain && !isOtherSite ? 0.3f : 0);
            }
        }

        return example;
    }

    private static bool IsVerySlow(CorpusRecording recording) => recording.Reference.Of("speed").Any(mark => mark.Value < 0.3);

    private static Distortion AsAnyWalk(Distortion distortion, CorpusRecording recording, Site site, Seeded random)
    {
        var swings = site.IsArm() && !recording.Site.IsLeg() && random.Happens(recording.Site.IsTrunk() ? 0.7 : 0.08);
        var hesitation = !site.IsArm() && random.Happens(0.12) ? Variety.Hesitation(recording, random) : null;
        if (site.IsLeg() && hesitation is null && random.Happens(0.06))
        {
            var gain = random.Factor(0.2, 0.7);
            var (pace, upGain) = (random.Factor(0.28, 0.5), gain * random.Factor(0.4, 1));
            distortion = distortion with { Pace = pace, UpGain = upGain, LevelGain = gain, Involuntary = new() };
        }

        // Chorea that drowns a faint walk would teach that chorea is walking.
        var isFaint = hesitation is not null || IsVerySlow(recording) || distortion.UpGain < 0.5;
        var involuntary = isFaint && site.IsTrunk() ? new() : distortion.Involuntary;
        return distortion with
        {
            Hesitation = hesitation,
            Halts = random.Happens(site.IsArm() ? 0.25 : 0.08) ? Halts.Drawn(PieceS, random) : Halts.None,
            ArmSwing = swings ? Variety.ArmSwing(recording.Phases, random) : null,
            Involuntary = random.Happens(site.IsArm() ? 0.08 : 0.03) ? involuntary.WithTremor(random) : involuntary,
        };
    }

    /// <summary>Anything but stepping. At the wrist a slow tremor stands for scrubbing, stirring and the like.</summary>
    private static Distortion AsAnyRest(Distortion distortion, Label labels, Site site, Seeded random)
    {
        if (labels.Has(Label.Transition))
        {
            // The rises that are known at the shank are one study's, at one pace, and the ankle moves less than the shin.
            var gain = random.Factor(0.35, 1.5);
            return distortion with { Pace = random.Factor(0.6, 1.7), UpGain = gain * random.Factor(0.5, 2), LevelGain = gain };
        }

        var rests = labels.Has(Label.Standing | Label.Sitting | Label.Lying);
        if (random.Happens(site.IsArm() ? 0.12 : rests ? 0.33 : 0))
        {
            var surroundings = random.Happens(0.8) ? Surroundings.Vehicle : Surroundings.Machine;
            return distortion with { Surroundings = surroundings, Involuntary = new() };
        }

        distortion = distortion with { Leans = site.IsTrunk() && random.Happens(0.35) };
        return random.Happens(site.IsArm() ? 0.12 : 0.04)
            ? distortion with { Involuntary = distortion.Involuntary.WithTremor(random, site.IsArm() ? 1.2 : 3.5) }
            : distortion;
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
        Set(Activity.Footwork, Label.Footwork, isScored && !labels.Has(Label.Freezing), 0.2f);
        Set(Activity.Running, Label.Running, steps && !isOtherSite, 0.3f);
        example.Set((int)Activity.OtherSite, frame, isOtherSite ? 1 : 0, labels.Has(Label.Footwork) ? 0.2f : 0);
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
