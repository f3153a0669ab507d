using System.Numerics;
using Footfall.Simulation;
using Footfall.Train.Learning;

namespace Footfall.Train.Augmentation;

/// <summary>Made-up bends and chair transitions. No trunk that may be trained on shows one, and they can pass for slow steps.</summary>
internal static class Leaning
{
    public static void Add(Vector3[] accG, Vector3[] anglesRad, Vector3 up, double rateHz, Seeded random)
    {
        var axis = Vector3.Normalize(Vector3.Cross(up, random.Direction()));
        for (double startS = random.Even(0, 6); startS * rateHz < accG.Length; startS += random.Even(4, 12))
        {
            var (durationS, leanRad, riseM) = (random.Factor(1.3, 4), random.Even(0.2, 0.8), random.Even(-0.45, 0.45));
            var (jolt, joltShare) = ((up + random.Normal3(0.5)) * random.Factor(0.02, 0.5), random.Even(0.3, 0.9));
            var liftG = (float)(riseM * Math.Tau / (durationS * durationS) / StandardGravity.Mps2);
            for (var i = (int)(startS * rateHz) + 1; i < Math.Min(accG.Length, (startS + durationS) * rateHz); i++)
            {
                var share = (float)((i / rateHz - startS) / durationS);
                var (arch, fromJolt) = (MathF.Sin(MathF.PI * share), (share - joltShare) * durationS / 0.07f);
                anglesRad[i] += axis * (leanRad * arch * arch);
                accG[i] += up * (liftG * MathF.Sin(MathF.Tau * share))
                    + jolt * ((1 - fromJolt * fromJolt) * MathF.Exp(-fromJolt * fromJolt / 2));
            }
        }
    }
}
