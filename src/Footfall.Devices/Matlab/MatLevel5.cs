using System.Runtime.InteropServices;
using System.Text;
using Footfall.Devices.Binary;

namespace Footfall.Devices.Matlab;

/// <summary>Reads a MAT-file of level 5, which MATLAB writes unless asked for version 7.3. Long arrays stay in the file.</summary>
internal sealed class MatLevel5(FileProbe file)
{
    private const int HeaderBytes = 128;
    private const int ArrayType = 14;
    private const int CompressedType = 15;

    /// <summary>About what a value costs in memory beyond its numbers.</summary>
    private const int ValueBytes = 256;

    /// <summary>Signals are kept while memory is cheap: to fetch one later, all that lies before it has to be unpacked again.</summary>
    private const int KeptSignalBytes = 48 << 20;

    private long keptBytes;
    private bool hasEnded;

    /// <summary>Whether the file ends within a variable. What lies before the cut is kept.</summary>
    public bool IsCutOff { get; private set; }

    /// <summary>The variables, as the fields of a structure.</summary>
    public MatValue Read()
    {
        var variables = new List<(string, MatValue)>();
        try
        {
            for (long offset = HeaderBytes; offset + 8 <= file.Length;)
            {
                using var outer = new MatStream(file, offset, isCompressed: false);
                var (type, length, end) = outer.Tag();
                var (isCompressed, start) = (type == CompressedType, type == CompressedType ? offset + 8 : offset);
                IsCutOff = offset + 8 + length > file.Length;
                var variable = new StoredVariable(() => new(file, start, isCompressed));
                using var stream = variable.Open();
                variables.Add(ArrayOrRest(variable, stream, depth: 0));
                if (isCompressed && !IsCutOff)
                {
                    stream.CheckSum();
                }

                offset += isCompressed ? 8 + length : end;
            }
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            throw Damage.Of(file.Name, "its MATLAB structure cannot be read", error);
        }

        return new() { Fields = variables };
    }

    private static (int Type, byte[] Bytes) Element(MatStream stream)
    {
        var (type, length, end) = stream.Tag();
        var bytes = stream.Bytes(length).ToArray();
        stream.SkipTo(end);
        return (type, bytes);
    }

    private static string Text(int type, ReadOnlySpan<byte> bytes) =>
        (type is 3 or 4 or 17 ? Encoding.Unicode : Encoding.UTF8).GetString(bytes).Split('\0')[0].Trim();

    private (string Name, MatValue Value) ArrayOrRest(StoredVariable variable, MatStream stream, int depth)
    {
        try
        {
            return hasEnded ? ("", MatValue.Empty) : Array(variable, stream, depth);
        }
        catch (EndOfStreamException) when (IsCutOff)
        {
            hasEnded = true;
            return ("", MatValue.Empty);
        }
    }

    private (string Name, MatValue Value) Array(StoredVariable variable, MatStream stream, int depth)
    {
        var (type, length, _) = stream.Tag();
        var end = stream.Position + length;
        Keep(ValueBytes);
        if (type != ArrayType || depth > Limits.MaxNesting)
        {
            throw new InvalidDataException();
        }

        // Objects, such as a datetime, and sparse arrays are of no use here.
        var (name, value) = ("", MatValue.Empty);
        if (length > 0 && Element(stream).Bytes is [var kind and (1 or 2 or 4 or (>= 6 and <= 15)), ..])
        {
            var size = MemoryMarshal.Cast<byte, uint>(Element(stream).Bytes).ToArray();
            var count = (long)Math.Min(size.Aggregate(1.0, (all, one) => all * one), uint.MaxValue);
            name = Text(1, Element(stream).Bytes);
            value = kind switch
            {
                _ when count == 0 => value,
                1 => new() { Items = Repeat(count, () => ArrayOrRest(variable, stream, depth + 1).Value) },
                2 => Structures(variable, stream, count, depth),
                4 => Characters(stream),
                _ => Numbers(variable, stream, size.FirstOrDefault(1u), count),
            };
        }

        if (!hasEnded)
        {
            stream.SkipTo(stream.Position <= end + 7 ? end : throw new InvalidDataException());
        }

        return (name, value);
    }

    private MatValue Characters(MatStream stream)
    {
        var (type, length, _) = stream.Tag();
        var bytes = stream.Bytes(Math.Min(length, ValueBytes));
        Keep(2 * bytes.Length);
        return new() { Text = Text(type, bytes) };
    }

    private MatValue Structures(StoredVariable variable, MatStream stream, long count, int depth)
    {
        var width = Element(stream).Bytes is [> 0 and var bytes, 0, 0, 0] ? bytes : 1;
        var names = Element(stream).Bytes.Chunk(width).Select(name => Text(1, name)).ToList();
        return names.Count == 0
            ? MatValue.Empty
            : MatValue.OfStructures(Repeat(count, () => new()
            {
                Fields = names.ConvertAll(name => (name, ArrayOrRest(variable, stream, depth + 1).Value)),
            }));
    }

    private MatValue Numbers(StoredVariable variable, MatStream stream, long rows, long count)
    {
        var (type, length, _) = stream.Tag();
        if (MatStream.SizeOf(type) * count != length || length == 0)
        {
            throw new InvalidDataException();
        }

        var (columns, start) = (count / rows, stream.Position);
        if (count > Matrix.SlabRows / 8 && keptBytes + 8 * count > KeptSignalBytes)
        {
            return new() { Matrix = new(rows, columns, () => Streamed(variable, start, type, rows, columns)) };
        }

        Keep(8 * count);
        var values = new double[count];
        stream.Numbers(type, values);
        void Fill(long first, double[][] slab)
        {
            for (var column = 0; column < columns; column++)
            {
                values.AsSpan((int)(column * rows + first), slab[column].Length).CopyTo(slab[column]);
            }
        }

        return new() { Numbers = values, Matrix = new(rows, columns, () => Matrix.InSlabs(rows, columns, Fill)) };
    }

    /// <summary>The columns lie one after another, so each gets a stream of its own.</summary>
    private static IEnumerable<double[][]> Streamed(StoredVariable variable, long start, int type, long rows, long columns)
    {
        var streams = Enumerable.Range(0, (int)columns).Select(_ => variable.Open()).ToList();
        void Fill(long first, double[][] slab)
        {
            for (var column = 0; column < columns; column++)
            {
                streams[column].SkipTo(start + column * rows * MatStream.SizeOf(type));
                streams[column].Numbers(type, slab[column]);
            }
        }

        try
        {
            foreach (var slab in Matrix.InSlabs(rows, columns, Fill))
            {
                yield return slab;
            }
        }
        finally
        {
            streams.ForEach(stream => stream.Dispose());
        }
    }

    /// <summary>The list grows only as far as there are bytes to fill it.</summary>
    private List<MatValue> Repeat(long count, Func<MatValue> read)
    {
        var items = new List<MatValue>();
        while (items.Count < count && !hasEnded)
        {
            items.Add(read());
        }

        return items;
    }

    private void Keep(long bytes) => Limits.CheckUnpacked(file.Name, keptBytes += bytes, Limits.MaxWholeBytes);

    private sealed record StoredVariable(Func<MatStream> Open);
}
