using System.Numerics;

namespace Footfall.Signals;

/// <summary>Three signals on one clock: the axes of a sensor.</summary>
internal sealed record Signal3(Signal X, Signal Y, Signal Z)
{
    public Signal3(float[] x, float[] y, float[] z, double rateHz, double startS = 0)
        : this(new Signal(x, rateHz, startS), new Signal(y, rateHz, startS), new Signal(z, rateHz, startS))
    {
    }

    public int Length => X.Length;

    public double RateHz => X.RateHz;

    public Interval Span => X.Span;

    public Vector3 this[int index] => new(X[index], Y[index], Z[index]);

    public Signal Axis(int axis) => axis == 0 ? X : axis == 1 ? Y : Z;

    public Signal3 Map(Func<Signal, Signal> change) => new(change(X), change(Y), change(Z));

    public Signal3 Slice(Interval span) => Map(axis => axis.Slice(span));

    /// <summary>One value from each sample's three.</summary>
    public Signal Select(Func<Vector3, double> measure) => X.With([.. Enumerable.Range(0, Length).Select(i => (float)measure(this[i]))]);

    public Signal Norm()
    {
        var norm = GC.AllocateUninitializedArray<float>(Length);
        Simd.Norm(X.Values, Y.Values, Z.Values, norm);
        return X.With(norm);
    }

    /// <summary>The component along a unit vector.</summary>
    public Signal Along(Vector3 direction)
    {
        var along = GC.AllocateUninitializedArray<float>(Length);
        Simd.Scale(X.Values, direction.X, 0, along);
        Simd.AddScaled(along, Y.Values, direction.Y, along);
        Simd.AddScaled(along, Z.Values, direction.Z, along);
        return X.With(along);
    }

    /// <summary>The mean over a span, or zero if it holds no sample.</summary>
    public Vector3 MeanDuring(Interval span) => new(Mean(X.During(span)), Mean(Y.During(span)), Mean(Z.During(span)));

    private static float Mean(ReadOnlySpan<float> values) => values.IsEmpty ? 0 : (float)values.Mean();
}
