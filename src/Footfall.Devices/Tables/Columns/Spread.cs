using System.Numerics;

namespace Footfall.Devices.Tables;

/// <summary>The mean and scatter of some vectors. It sums about the first value, so that a constant has no deviation at all.</summary>
internal struct Spread
{
    private Vector3 origin;
    private Vector3 sum;
    private double squares;
    private double lengths;

    public int Count { get; private set; }

    /// <summary>How far each axis has strayed from its first value.</summary>
    public Vector3 Reach { get; private set; }

    public readonly Vector3 Mean => origin + (sum / Count);

    /// <summary>The mean of the single vectors' lengths.</summary>
    public readonly double SampleLength => lengths / Count;

    public readonly double Deviation => Math.Sqrt(Math.Max(0, (squares / Count) - (sum / Count).LengthSquared()));

    public void Add(Vector3 value)
    {
        origin = Count++ == 0 ? value : origin;
        sum += value - origin;
        squares += (value - origin).LengthSquared();
        lengths += value.Length();
        Reach = Vector3.Max(Reach, Vector3.Abs(value - origin));
    }
}
