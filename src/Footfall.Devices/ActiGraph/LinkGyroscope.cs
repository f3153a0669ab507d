using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text;
using Footfall.Devices.Binary;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Footfall.Devices.ActiGraph;

/// <summary>Where the gyroscope lies in the rows of the Link's IMU records.</summary>
internal sealed record ImuLayout(int Id, int RowBytes, IReadOnlyList<(PackedColumn Column, float DpsPerCount)> Axes)
{
    private const int ColumnBytes = 23;

    /// <summary>Null for a layout without a gyroscope.</summary>
    public static ImuLayout? Parse(ReadOnlySpan<byte> payload)
    {
        var columns = new List<(string Name, int Flags, int Bit, int Bits, double Scale)>();
        for (var at = 6; at + ColumnBytes <= payload.Length && columns.Count < ReadUInt16LittleEndian(payload[2..]); at += ColumnBytes)
        {
            var name = Encoding.ASCII.GetString(payload.Slice(at + 7, 16)).Trim(' ', '\0');
            columns.Add((name, payload[at], payload[at + 1], payload[at + 2], LogRecords.FloatAt(payload[(at + 3)..])));
        }

        var rowBytes = (columns.Sum(column => column.Bits) + 7) / 8;
        var axes = "XYZ".Select(axis => columns.Find(column => column.Name == $"Gyroscope {axis}"))
            .Where(c => c is { Bits: 16, Scale: 0 or > 0.01 } && (c.Flags & 2) != 0 && c.Bit % 8 == 0 && c.Bit / 8 + 2 <= rowBytes)
            .Select(c => (PackedColumn.Int16(rowBytes, c.Bit / 8, isBigEndian: (c.Flags & 1) != 0),
                c.Scale == 0 ? 1 : (float)(1 / c.Scale)))
            .ToList();
        return axes.Count == 3 ? new(ReadUInt16LittleEndian(payload), rowBytes, axes) : null;
    }
}

/// <summary>
/// Interpolates the Link's gyroscope, which runs on a clock of its own, at the times of the primary accelerometer. The two records of a
/// second come in either order, so each of them fills in what it can.
/// </summary>
internal sealed class LinkGyroscope(ImuLayout layout, PacketTimeline timeline)
{
    private const int MaxRows = 256;

    private readonly ImuSecond[] recent = [.. Enumerable.Range(0, 16).Select(_ => new ImuSecond())];

    /// <summary>Seconds that have acceleration, less those that have a gyroscope.</summary>
    public long MissingS { get; private set; }

    public void AddRecord(long second, ReadOnlySpan<byte> payload)
    {
        var rows = (payload.Length - 2) / layout.RowBytes;
        if (rows is < 1 or > MaxRows || ReadUInt16LittleEndian(payload) != layout.Id)
        {
            return;
        }

        var slot = recent[second % recent.Length];
        (slot.Second, slot.Rows) = (second, rows);
        for (var axis = 0; axis < 3; axis++)
        {
            layout.Axes[axis].Column.Decode(payload[2..], slot.Dps[axis].AsSpan(0, rows), layout.Axes[axis].DpsPerCount);
        }

        MissingS -= Fill(second, fromS: second) ? 1 : 0;
        Fill(second - 1, fromS: second - 0.1);
    }

    public void AddAcceleration(long second, int at, int count)
    {
        Array.Clear(timeline.Block.GyroX, at, count);
        Array.Clear(timeline.Block.GyroY, at, count);
        Array.Clear(timeline.Block.GyroZ, at, count);
        MissingS += Fill(second, fromS: second) ? 0 : 1;
    }

    /// <summary>False if either record of this second is yet to come.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Fill(long second, double fromS)
    {
        if (Find(second) is not { } now)
        {
            return false;
        }

        var (block, first, end) = (timeline.Block, timeline.IndexAt(fromS), timeline.IndexAt(second + 1));
        var after = Find(second + 1)?[0] ?? now[now.Rows - 1];
        for (var i = first; i < end; i++)
        {
            var position = Math.Max(0, block.TimeS[i] - (second - timeline.OriginS)) * now.Rows;
            var row = Math.Min((int)position, now.Rows - 1);
            var dps = Vector3.Lerp(now[row], row + 1 < now.Rows ? now[row + 1] : after, (float)(position - row));
            (block.GyroX[i], block.GyroY[i], block.GyroZ[i]) = (dps.X, dps.Y, dps.Z);
        }

        return end > first;
    }

    private ImuSecond? Find(long second) =>
        second >= 0 && recent[second % recent.Length] is var slot && slot.Second == second ? slot : null;

    private sealed class ImuSecond
    {
        public long Second { get; set; } = -1;

        public int Rows { get; set; }

        public float[][] Dps { get; } = [new float[MaxRows], new float[MaxRows], new float[MaxRows]];

        public Vector3 this[int row] => new(Dps[0][row], Dps[1][row], Dps[2][row]);
    }
}
