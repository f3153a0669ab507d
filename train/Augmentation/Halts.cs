using Footfall.Simulation;
using Footfall.Train.Learning;

namespace Footfall.Train.Augmentation;

/// <summary>Stops put into a steady walk, since most walks in the corpus have none and most in daily life do.</summary>
internal sealed class Halts(Interval[] stops)
{
    private const double SlowingS = 0.8;
    private const float LeastGoing = 0.02f;

    public static Halts None { get; } = new([]);

    public static Halts Drawn(double durationS, Seeded random)
    {
        var stops = new List<Interval>();
        for (double startS = random.Even(-2, 9); startS < durationS; startS = stops[^1].EndS + random.Even(3.5, 10))
        {
            stops.Add(new(startS, startS + random.Factor(1, 5)));
        }

        return new([.. stops]);
    }

    /// <summary>From 1 in full stride to nearly 0 in a stop.</summary>
    public float GoingAt(double timeS)
    {
        var going = 1f;
        foreach (var stop in stops)
        {
            var outsideS = Math.Max(stop.StartS - timeS, timeS - stop.EndS);
            going = Math.Min(going, (float)(0.5 + outsideS / SlowingS));
        }

        return Math.Max(LeastGoing, going);
    }
}
