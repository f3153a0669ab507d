using System.Numerics;
using Footfall.Devices;
using Footfall.Signals;

namespace Footfall.Train.Corpus;

/// <summary>A recording's samples, which lie in the store and are fetched a piece at a time.</summary>
internal sealed record Samples(SampleStore Store, long Place, int Count, double RateHz, bool HasGyro)
{
    public static Samples Read(string path, double rateHz, SampleStore store)
    {
        var source = RecordingFile.Open(path);
        var (accG, gyroDps) = (new List<Vector3>(), new List<Vector3>());
        foreach (var block in source.Read(new()))
        {
            for (var i = 0; i < block.Count; i++)
            {
                accG.Add(new(block.X[i], block.Y[i], block.Z[i]));
                gyroDps.Add(source.Info.HasGyro ? new(block.GyroX[i], block.GyroY[i], block.GyroZ[i]) : Vector3.Zero);
            }
        }

        var gravityG = ToSignal([.. accG], rateHz).Map(axis => axis.MovingMean(2).MovingMean(2));
        var place = store.Add([.. accG.Select((value, i) => new Sample(value, gravityG[i], gyroDps[i]))]);
        return new(store, place, accG.Count, rateHz, source.Info.HasGyro);
    }

    public static Signal3 ToSignal(Vector3[] values, double rateHz)
    {
        var (x, y, z) = (new float[values.Length], new float[values.Length], new float[values.Length]);
        for (var i = 0; i < values.Length; i++)
        {
            (x[i], y[i], z[i]) = (values[i].X, values[i].Y, values[i].Z);
        }

        return new(x, y, z, rateHz);
    }

    /// <summary>The samples that cover a span, with two to spare at each end, and the index of the first.</summary>
    public (Sample[] Values, int First) Around(Interval span)
    {
        var first = Math.Clamp((int)(span.StartS * RateHz) - 2, 0, Count - 1);
        var last = Math.Clamp((int)(span.EndS * RateHz) + 3, first, Count - 1);
        return (Store.Read(Place + first, last - first + 1), first);
    }

    public Signal3 AccG() => Whole(sample => sample.AccG);

    public Signal3? GyroDps() => HasGyro ? Whole(sample => sample.GyroDps) : null;

    private Signal3 Whole(Converter<Sample, Vector3> part) => ToSignal(Array.ConvertAll(Store.Read(Place, Count), part), RateHz);
}
