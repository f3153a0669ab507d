using System.Text;
using Footfall.Recordings;
using Parquet;
using Parquet.Schema;

namespace Footfall.Devices.Tables;

/// <summary>The flat columns of a Parquet file, read a row group at a time.</summary>
internal sealed class ParquetTable : ITable
{
    /// <summary>The largest row group that common writers make.</summary>
    private const int MaxGroupRows = 64 << 20;

    private readonly FileProbe file;

    private ParquetTable(FileProbe file)
    {
        this.file = file;
        using var stream = file.OpenRead();
        var (reader, fields) = OpenReader(stream);
        var top = new List<SheetRow> { new(1, [.. fields.Select(field => field.Name)]) };
        for (var group = 0; group < reader.RowGroupCount && top.Count < DelimitedTable.TopLines; group++)
        {
            var count = Math.Min(RowsOf(reader, group), DelimitedTable.TopLines - top.Count);
            var columns = fields.Select(field => Read(reader, group, field))
                .Select(column => Enumerable.Range(0, count).Select(column.Text).ToList()).ToList();
            for (var row = 0; row < count; row++)
            {
                top.Add(new(top.Count + 1, columns.ConvertAll(column => column[row])));
            }
        }

        Top = top;
    }

    public string Name => file.Name;

    public string Part => TableFiles.PartOf(file.Name);

    public string Container => "parquet";

    public IReadOnlyList<SheetRow> Top { get; }

    /// <summary>Returns the interface, so that the library is loaded only for a Parquet file.</summary>
    public static ITable Open(FileProbe file) => new ParquetTable(file);

    public IEnumerable<RowBatch> Rows(RowLayout layout, ReadLog log)
    {
        using var stream = file.OpenRead();
        var (reader, fields) = OpenReader(stream);
        using var batch = new RowBatch(layout.Columns.Count, 0);
        for (var group = 0; group < reader.RowGroupCount; group++)
        {
            batch.Count = 0;
            batch.Resize(RowsOf(reader, group));
            batch.Count = batch.Capacity;
            foreach (var (place, column) in layout.Columns.Index())
            {
                Read(reader, group, fields[column]).CopyNumbers(batch.Values[place]);
            }

            if (layout.Stamp is { } style)
            {
                var dates = Read(reader, group, fields[style.Column]);
                var times = style.TakesNextColumn ? Read(reader, group, fields[style.Column + 1]) : null;
                var parser = new StampParser(style, (byte)',');
                for (var row = 0; row < batch.Count; row++)
                {
                    var stamp = times is null
                        ? dates.Stamp(row, parser)
                        : parser.Read(Encoding.UTF8.GetBytes($"{dates.Text(row)} {times.Text(row)}"));
                    batch.Stamps[row] = stamp ?? RowBatch.NoStamp;
                }
            }

            log.ShareRead = (group + 1.0) / reader.RowGroupCount;
            yield return batch;
        }
    }

    /// <summary>The reader holds nothing but the stream, which its caller closes.</summary>
    private (ParquetReader Reader, DataField[] Fields) OpenReader(Stream stream) => Guarded(() =>
    {
        var reader = ParquetReader.CreateAsync(stream).GetAwaiter().GetResult();
        return (reader, reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray).ToArray());
    });

    private int RowsOf(ParquetReader reader, int group) =>
        Guarded(() => reader.OpenRowGroupReader(group).RowCount) is >= 0 and <= MaxGroupRows and var rows && rows <= 1000 * file.Length
            ? (int)rows
            : throw new BadInputException(
                $"{Name} claims a row group of an impossible size. Write it again, in row groups of a million rows.");

    private IParquetColumn Read(ParquetReader reader, int group, DataField field) => Guarded<IParquetColumn>(() =>
    {
        var rows = reader.OpenRowGroupReader(group);
        return Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Single => new NumberColumn<float>(Values<float>(rows, field)),
            TypeCode.Double => new NumberColumn<double>(Values<double>(rows, field)),
            TypeCode.Decimal => new NumberColumn<decimal>(Values<decimal>(rows, field)),
            TypeCode.Int16 => new NumberColumn<short>(Values<short>(rows, field)),
            TypeCode.Int32 => new NumberColumn<int>(Values<int>(rows, field)),
            TypeCode.Int64 => new NumberColumn<long>(Values<long>(rows, field)),
            TypeCode.UInt32 => new NumberColumn<uint>(Values<uint>(rows, field)),
            TypeCode.UInt64 => new NumberColumn<ulong>(Values<ulong>(rows, field)),
            TypeCode.DateTime => new DateColumn(Values<DateTime>(rows, field), ZoneSuffix(reader, field)),
            _ when field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>) =>
                new TextColumn([.. Values<ReadOnlyMemory<char>>(rows, field).Select(text => text?.ToString() ?? "")]),
            _ => new TextColumn([.. Enumerable.Repeat("", (int)rows.RowCount)]),
        };
    });

    private static string ZoneSuffix(ParquetReader reader, DataField field) =>
        ArrowSchema.Zones(reader.CustomMetadata.GetValueOrDefault("ARROW:schema")).TryGetValue(field.Name, out var zone) ? $"Z[{zone}]"
        : field is DateTimeDataField { IsAdjustedToUTC: true } ? "Z"
        : "";

    private static T?[] Values<T>(ParquetRowGroupReader rows, DataField field) where T : struct
    {
        // A null has a level below the field's, and no entry among the stored values.
        var (stored, levels) = (new T[rows.RowCount], new int[field.IsNullable ? rows.RowCount : 0]);
        rows.ReadRawAsync<T>(field, stored, field.IsNullable ? levels : default(Memory<int>?), null).AsTask().GetAwaiter().GetResult();
        var values = new T?[stored.Length];
        for (int row = 0, next = 0; row < values.Length; row++)
        {
            values[row] = field.IsNullable && levels[row] < field.MaxDefinitionLevel ? null : stored[next++];
        }

        return values;
    }

    /// <summary>The library and its codecs report damage with whatever exception it happens to cause.</summary>
    private T Guarded<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception error) when (error is not BadInputException)
        {
            throw IsWhole()
                ? new BadInputException(
                    $"{Name} uses a Parquet encoding or type that is not supported, such as delta-encoded times or 16-bit floats. "
                    + "Write it again with the default encodings and 32-bit floats, or as CSV. If it has those, copy it again.",
                    error)
                : Damage.Of(Name, "it is not a whole Parquet file", error);
        }
    }

    /// <summary>A Parquet file ends as it begins.</summary>
    private bool IsWhole()
    {
        using var stream = file.OpenRead();
        Span<byte> end = stackalloc byte[4];
        stream.Seek(-end.Length, SeekOrigin.End);
        stream.ReadExactly(end);
        return end.SequenceEqual("PAR1"u8);
    }
}
