using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Footfall.Devices.Tables;

/// <summary>One pass over the bytes of a text, unpacked, and with wide characters narrowed to one byte.</summary>
internal sealed class TextBytes : IDisposable
{
    private readonly string name;
    private readonly Stream file;
    private readonly Stream content;
    private long total;

    public TextBytes(string name, Stream file, Func<Stream, Stream> unpack)
    {
        (this.name, this.file) = (name, file);
        try
        {
            content = unpack(file);
        }
        catch (InvalidDataException error)
        {
            file.Dispose();
            throw Damage.Of(name, "it cannot be unpacked", error);
        }
    }

    public double ShareRead => (double)file.Position / Math.Max(1, file.Length);

    /// <summary>Fills the buffer unless the text ends first.</summary>
    public int Read(Span<byte> buffer)
    {
        try
        {
            var count = content.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
            Limits.CheckUnpacked(name, total += count);
            return count;
        }
        catch (InvalidDataException error)
        {
            throw Damage.Of(name, "it cannot be unpacked", error);
        }
    }

    /// <summary>As <see cref="Read"/>, but a byte for each character. Rows of numbers lose nothing by it.</summary>
    public int ReadNarrowed(Span<byte> buffer, Encoding encoding)
    {
        if (encoding is UTF8Encoding)
        {
            return Read(buffer);
        }

        const int Piece = 4096;
        var (width, isBigEndian) = (encoding.Preamble.Length, encoding.Preamble[0] != 0xFF);
        Span<byte> wide = stackalloc byte[Piece * 4];
        var count = 0;
        for (int units; (units = Read(wide[..(Math.Min(Piece, buffer.Length - count) * width)]) / width) > 0;)
        {
            for (var i = 0; i < units; i++)
            {
                var unit = wide[(i * width)..];
                var code = isBigEndian
                    ? BinaryPrimitives.ReadUInt16BigEndian(unit[(width - 2)..])
                    : BinaryPrimitives.ReadUInt16LittleEndian(unit);
                buffer[count++] = (byte)((char)code switch
                {
                    < '\u0080' => code,
                    '\u2212' or '\u2013' => '-',
                    '\u00A0' or '\u202F' or '\uFEFF' => ' ',
                    _ => '?',
                });
            }
        }

        return count;
    }

    /// <summary>
    /// Asked at the end. Inflating a cut-off gzip simply stops, so the length in its trailer is compared with what came out.
    /// A file of several members states only the last one's length, but it ends on a whole line.
    /// </summary>
    public bool WasCutOff(bool endsOnWholeLine)
    {
        if (content is not GZipStream || file is UnpackedStream)
        {
            return false;
        }

        Span<byte> trailer = stackalloc byte[4];
        file.Seek(-trailer.Length, SeekOrigin.End);
        file.ReadExactly(trailer);
        var stated = BinaryPrimitives.ReadUInt32LittleEndian(trailer);
        return stated != (uint)total && (stated > total || !endsOnWholeLine);
    }

    public void Dispose()
    {
        content.Dispose();
        file.Dispose();
    }
}
