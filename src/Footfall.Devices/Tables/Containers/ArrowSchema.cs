using System.Text;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Footfall.Devices.Tables;

/// <summary>
/// Parquet's own schema says only that stamps are UTC. Pandas, R and Polars keep their zone in an Arrow schema beside it,
/// which is a FlatBuffer: tables whose fields are found through a list of offsets.
/// </summary>
internal sealed class ArrowSchema(byte[] bytes)
{
    private const byte TimestampType = 10;

    /// <summary>The zone of each column that has one. None if the schema cannot be read, which leaves the times in UTC.</summary>
    public static Dictionary<string, string> Zones(string? base64)
    {
        try
        {
            return base64 is null ? [] : new ArrowSchema(Convert.FromBase64String(base64)).Zones();
        }
        catch (Exception error) when (error is FormatException or ArgumentException or IndexOutOfRangeException)
        {
            return [];
        }
    }

    private Dictionary<string, string> Zones()
    {
        // The message follows its length, and in all but the oldest files a mark before that.
        var message = Follow(Int(0) == -1 ? 8 : 4);
        var columns = Follow(Field(Follow(Field(message, 2)), 1));
        var zones = new Dictionary<string, string>();
        for (var i = 0; i < Int(columns); i++)
        {
            var column = Follow(columns + 4 + (4 * i));
            if (Field(column, 2) is > 0 and var type && bytes[type] == TimestampType
                && Field(Follow(Field(column, 3)), 1) is > 0 and var zone)
            {
                zones[Text(Field(column, 0))] = Text(zone);
            }
        }

        return zones;
    }

    private int Int(int at) => ReadInt32LittleEndian(bytes.AsSpan(at));

    private int Follow(int at) => at + Int(at);

    private string Text(int at) => Encoding.UTF8.GetString(bytes, Follow(at) + 4, Int(Follow(at)));

    /// <summary>Where a table keeps a field; -1 if it has none.</summary>
    private int Field(int table, int number)
    {
        var offsets = bytes.AsSpan(table - Int(table));
        var offset = 4 + (2 * number) < ReadUInt16LittleEndian(offsets) ? ReadUInt16LittleEndian(offsets[(4 + (2 * number))..]) : 0;
        return offset == 0 ? -1 : table + offset;
    }
}
