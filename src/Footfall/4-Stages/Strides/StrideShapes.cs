using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Footfall.Networks;

namespace Footfall.Strides;

/// <summary>
/// The inputs of the pendulum's correction. They are few, since each further one learns the training people and not gait.
/// Even harmonics of a stride repeat with each step; odd ones come from a limp, a sway or a turn, in which the trunk rises
/// more than the length of the stride explains.
/// </summary>
internal static class StrideShapes
{
    public const int Count = 10;

    /// <summary>Gait at a usual speed is corrected by the first inputs alone.</summary>
    public const int UsualCount = 7;

    /// <summary>The input that slow gait goes without: it grows with the square of the stride's time, and would swamp the rest.</summary>
    public const int Sway = 2;

    private const float NoiseG = 0.01f;
    private const double NeighbourhoodS = 4;

    /// <summary>One frame for each stride: figures of the strides around it, and three of how it differs from them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Channels Of(List<PendulumStride> strides, double heightM)
    {
        var (inputs, shapes, near) = (new Channels(Count, strides.Count), strides.ConvertAll(Shape.Of), new List<Shape>());
        for (int i = 0, first = 0; i < strides.Count; i++)
        {
            var reach = strides[i].Span.Widened(NeighbourhoodS);
            while (strides[first].Span.StartS < reach.StartS)
            {
                first++;
            }

            near.Clear();
            for (var k = first; k < strides.Count && strides[k].Span.EndS <= reach.EndS; k++)
            {
                if ((strides[k].Index - strides[i].Index) % 2 == 0)
                {
                    near.Add(shapes[k]);
                }
            }

            var (own, usual) = (shapes[i], Median(CollectionsMarshal.AsSpan(near)));
            var secondsPerRadian = usual.DurationS / Math.Tau;
            var swayM = 2 * usual.FirstG.Length() * StandardGravity.Mps2 * secondsPerRadian * secondsPerRadian;
            inputs[0][i] = MathF.Log(usual.ShareOfHeight);
            inputs[1][i] = usual.OddShare();
            inputs[Sway][i] = (float)Math.Sqrt(swayM / heightM);
            inputs[3][i] = MathF.Log(own.ShareOfHeight / usual.ShareOfHeight);
            inputs[4][i] = MathF.Log(own.DurationS / usual.DurationS);
            inputs[5][i] = own.OddShare() - inputs[1][i];
            inputs[6][i] = MathF.Log(usual.FirstG.Length() + NoiseG);
            inputs[7][i] = MathF.Log(usual.ThirdG.Length() + NoiseG);
            inputs[8][i] = MathF.Log(MathF.Sqrt(usual.LowerImpactG.LengthSquared() + usual.HigherImpactG.LengthSquared()) + NoiseG);
            inputs[9][i] = usual.Vaulting();
        }

        return inputs;
    }

    /// <summary>
    /// The median of each number over one foot's strides. Harmonics keep their phase, so a limp, which repeats, stays in,
    /// while a turn or a choreic jerk drops out. All the numbers are sorted at once, each in a lane of its own.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Shape Median(Span<Shape> shapes)
    {
        var rows = MemoryMarshal.Cast<Shape, Vector4>(shapes);
        var width = rows.Length / shapes.Length;
        for (var end = width; end < rows.Length; end += width)
        {
            for (var i = end + width - 1; i >= width; i--)
            {
                (rows[i - width], rows[i]) = (Vector4.MinNative(rows[i - width], rows[i]), Vector4.MaxNative(rows[i - width], rows[i]));
            }
        }

        for (var i = 0; i < width; i++)
        {
            rows[i] = (rows[(shapes.Length - 1) / 2 * width + i] + rows[shapes.Length / 2 * width + i]) / 2;
        }

        return shapes[0];
    }

    /// <summary>The share of height, the duration and the rise in one vector, then the level harmonics and those of the landings.</summary>
    private readonly record struct Shape(
        Vector4 Size, Vector4 FirstG, Vector4 SecondG, Vector4 ThirdG, Vector4 FourthG, Vector4 LowerImpactG, Vector4 HigherImpactG)
    {
        public float ShareOfHeight => Size.X;

        public float DurationS => Size.Y;

        /// <summary>Along the level axis on which the steps show most. The body frame's forward can have sway leak into it.</summary>
        public float OddShare()
        {
            var (odd, even) = (Moments(FirstG) + Moments(ThirdG), Moments(SecondG) + Moments(FourthG));
            var (sin, cos) = MathF.SinCos(MathF.Atan2(2 * even.Z, even.X - even.Y) / 2);
            var along = new Vector3(cos * cos, sin * sin, 2 * sin * cos);
            return MathF.Sqrt(Math.Abs(Vector3.Dot(along, odd) / (Vector3.Dot(along, odd + even) + 1e-12f)));
        }

        /// <summary>1 where the forward movement is a quarter of a step from the vertical one, as in a true pendulum.</summary>
        public float Vaulting()
        {
            var (rise, forward) = (new Vector2(Size.Z, Size.W), new Vector2(SecondG.X, SecondG.Y));
            return Math.Abs(Vector2.Cross(rise, forward)) / (rise.Length() * forward.Length() + NoiseG * NoiseG);
        }

        public static Shape Of(PendulumStride stride) => new(
            new((float)stride.ShareOfHeight, (float)stride.Span.DurationS, stride.RiseG.X, stride.RiseG.Y),
            stride.LevelG[0], stride.LevelG[1], stride.LevelG[2], stride.LevelG[3], stride.ImpactG.Lower, stride.ImpactG.Higher);

        /// <summary>The power forwards, that to the left, and their mixed term.</summary>
        private static Vector3 Moments(Vector4 g) => new(g.X * g.X + g.Y * g.Y, g.Z * g.Z + g.W * g.W, g.X * g.Z + g.Y * g.W);
    }
}
