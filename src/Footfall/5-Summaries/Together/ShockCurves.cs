using System.Numerics;
using Footfall.Recordings;

namespace Footfall.Together;

/// <summary>How much a sensor is shaken just before and after given moments.</summary>
internal static class ShockCurves
{
    public const double RateHz = 500;

    /// <summary>Each curve runs from this long before its moment to this long after.</summary>
    public const double ReachS = 0.3;

    private const double DifferenceS = 0.01;

    /// <summary>About a sensor's noise. It keeps the logarithm finite.</summary>
    private const double FloorG = 0.005;

    /// <summary>A curve for each moment that has unbroken signal around it. Only a moment's samples are held at a time.</summary>
    /// <param name="source">The raw signal. Nothing here depends on how its axes lie.</param>
    /// <param name="momentsS">In order, on the source's clock.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static List<float[]> Around(ISampleSource source, IReadOnlyList<double> momentsS, CancellationToken cancellation)
    {
        const double MarginS = ReachS + 0.06;
        var lag = Math.Max(1, (int)Math.Round(DifferenceS * source.Info.RateHz));
        var (curves, held, next) = (new List<float[]>(), new List<Reading>(), 0);
        foreach (var block in source.Read(new()).TakeWhile(_ => next < momentsS.Count))
        {
            cancellation.ThrowIfCancellationRequested();
            for (var i = block.RowAt(momentsS[next] - MarginS); i < block.Count && next < momentsS.Count; i++)
            {
                if (block.TimeS[i] >= momentsS[next] - MarginS)
                {
                    held.Add(new(block.TimeS[i], new(block.X[i], block.Y[i], block.Z[i])));
                }

                while (next < momentsS.Count && block.TimeS[i] >= momentsS[next] + MarginS)
                {
                    var startS = momentsS[next++] - MarginS;
                    held.RemoveAll(reading => reading.TimeS < startS);
                    if (held.Count >= 0.9 * 2 * MarginS * source.Info.RateHz)
                    {
                        curves.Add(Curve(held, lag, startS + MarginS));
                    }
                }
            }
        }

        return curves;
    }

    /// <summary>
    /// The mean logarithm of three measures of jolt. In logarithms the faint start of a shock in a quiet leg stands out as much
    /// as the violence of its own push-off.
    /// </summary>
    private static float[] Curve(List<Reading> held, int lag, double momentS)
    {
        var curve = new float[(int)(2 * ReachS * RateHz)];
        Add(lag, i => (held[i + lag].AccG - held[i].AccG).Length());
        Add(lag, i => Math.Abs(held[i + lag].AccG.Length() - held[i].AccG.Length()));
        Add(2 * lag, i => (held[i + 2 * lag].AccG - 2 * held[i + lag].AccG + held[i].AccG).Length());
        return curve;

        void Add(int width, Func<int, double> joltG)
        {
            double TimeS(int i) => (held[i].TimeS + held[i + width].TimeS) / 2 - momentS;

            double[] jolts = [.. Enumerable.Range(0, held.Count - width).Select(i => Math.Log(joltG(i) + FloorG))];
            for (int point = 0, i = 0; point < curve.Length; point++)
            {
                var timeS = point / RateHz - ReachS;
                while (i + 2 < jolts.Length && TimeS(i + 1) < timeS)
                {
                    i++;
                }

                var share = Math.Clamp((timeS - TimeS(i)) / (TimeS(i + 1) - TimeS(i)), 0, 1);
                curve[point] += (float)double.Lerp(jolts[i], jolts[i + 1], share) / 3;
            }
        }
    }

    private readonly record struct Reading(double TimeS, Vector3 AccG);
}
