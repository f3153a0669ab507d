namespace Footfall.Recordings;

/// <summary>
/// Some consecutive samples in the device's own axes and signs, in g and deg/s. All values are finite.
/// A reader refills the same block; its times may jump where the file has a gap.
/// </summary>
internal sealed class SampleBlock(int capacity, bool hasGyro)
{
    /// <summary>Small enough to stay in the processor's cache.</summary>
    public const int UsualCapacity = 16_384;

    public int Count { get; set; }

    public int Capacity => capacity;

    public bool HasGyro => hasGyro;

    /// <summary>The best estimate of each sample's time since the first, rising strictly through the recording.</summary>
    public double[] TimeS { get; } = new double[capacity];

    public float[] X { get; } = new float[capacity];

    public float[] Y { get; } = new float[capacity];

    public float[] Z { get; } = new float[capacity];

    public float[] GyroX { get; } = new float[hasGyro ? capacity : 0];

    public float[] GyroY { get; } = new float[hasGyro ? capacity : 0];

    public float[] GyroZ { get; } = new float[hasGyro ? capacity : 0];

    public float[] Acc(int axis) => axis == 0 ? X : axis == 1 ? Y : Z;

    /// <summary>The first row from <paramref name="from"/> on whose time is not before the given one.</summary>
    public int RowAt(double timeS, int from = 0) =>
        Array.BinarySearch(TimeS, from, Count - from, timeS) is var row && row < 0 ? ~row : row;

    /// <summary>Copies rows to the end. The gyroscope is copied if this block has one.</summary>
    public void Append(SampleBlock other, int first, int count)
    {
        Array.Copy(other.TimeS, first, TimeS, Count, count);
        Array.Copy(other.X, first, X, Count, count);
        Array.Copy(other.Y, first, Y, Count, count);
        Array.Copy(other.Z, first, Z, Count, count);
        if (hasGyro)
        {
            Array.Copy(other.GyroX, first, GyroX, Count, count);
            Array.Copy(other.GyroY, first, GyroY, Count, count);
            Array.Copy(other.GyroZ, first, GyroZ, Count, count);
        }

        Count += count;
    }

    /// <summary>This block if it has room for more rows, otherwise a larger copy.</summary>
    public SampleBlock WithRoomFor(int rows)
    {
        if (Count + rows <= capacity)
        {
            return this;
        }

        var larger = new SampleBlock(Math.Max(Count + rows, 2 * capacity), hasGyro);
        larger.Append(this, 0, Count);
        return larger;
    }
}
