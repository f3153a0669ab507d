namespace Footfall.Simulation;

/// <summary>A script laid out in time: its scenes, which follow each other without a gap, and its true events.</summary>
internal sealed class Choreography
{
    private const double FidgetS = 2;

    private readonly List<Scene> scenes = [];
    private readonly List<MobilityEvent> events = [];
    private readonly Simulator simulator;
    private readonly Seeded random;

    public Choreography(Script script, Simulator simulator)
    {
        (this.simulator, random) = (simulator, new Seeded(simulator.Seed, stream: 1));
        var shape = new GaitShape(simulator.Site);
        var acts = script.Acts.ToArray();
        for (var i = 0; i < acts.Length; i++)
        {
            if (acts[i] is not Stepping)
            {
                Add(acts[i]);
                continue;
            }

            Stepping[] run = [.. acts.Skip(i).TakeWhile(act => act is Stepping).Cast<Stepping>()];
            var bout = new SimulatedBout(EndS, run, simulator, shape, random);
            scenes.Add(new(bout.Span, bout.Sense));
            events.AddRange(bout.Events());
            i += run.Length - 1;
        }

        Events = [.. events.OrderBy(e => e.StartS)];
    }

    public IReadOnlyList<Scene> Scenes => scenes;

    public IReadOnlyList<MobilityEvent> Events { get; }

    public double EndS => scenes.Count > 0 ? scenes[^1].Span.EndS : 0;

    private static EventKind? KindOf(Act act) => (act, act.From, act.To) switch
    {
        (Rest, Stance.Standing, _) => EventKind.Standing,
        (Rest, Stance.Sitting, _) => EventKind.Sitting,
        (Rest, Stance.Lying, _) => EventKind.Lying,
        (Rest, _, _) => EventKind.NonWear,
        (Change, Stance.Sitting, Stance.Standing) => EventKind.SitToStand,
        (Change, Stance.Standing, Stance.Sitting) => EventKind.StandToSit,
        _ => null,
    };

    private void Add(Act act)
    {
        var span = new Interval(EndS, EndS + act.DurationS);
        var (from, to) = (Pose.Of(act.From, simulator.Site), Pose.Of(act.To, simulator.Site));
        if (KindOf(act) is { } kind)
        {
            events.Add(new(kind, span.StartS, span.EndS));
        }

        if (act is Rest { Stance: Stance.Sitting or Stance.Lying })
        {
            while (random.Between(120, 900) is var waitS && EndS + waitS + FidgetS < span.EndS)
            {
                scenes.Add(Scene.Still(new(EndS, EndS + waitS), from));
                scenes.Add(Scene.Fidget(new(EndS, EndS + FidgetS), from, random));
            }
        }

        scenes.Add(act switch
        {
            Rest { Stance: Stance.Standing } rest => Scene.Sway(span, rest, random),
            Change change => Scene.Change(span, change, simulator.Site),
            Handling => Scene.Handling(span, from, to, random),
            _ => Scene.Still(span with { StartS = EndS }, from),
        });
    }
}
