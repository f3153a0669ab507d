namespace Footfall.Devices;

/// <summary>The content of a gzip or of a member of a zip. It seeks only forward, by unpacking what lies between.</summary>
internal sealed class UnpackedStream(string name, Stream packed, Func<Stream, Stream> unpack, long length) : Stream
{
    private Stream? content;
    private long unpacked;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => Math.Max(length, Position);

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        if (Position < unpacked)
        {
            throw new NotSupportedException("Packed content is read forward only.");
        }

        var skipped = Position > unpacked ? new byte[1 << 16] : [];
        while (unpacked < Position)
        {
            if (Unpack(skipped.AsSpan(0, (int)Math.Min(skipped.Length, Position - unpacked))) == 0)
            {
                return 0;
            }
        }

        var count = Unpack(buffer);
        Position = unpacked;
        return count;
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position = offset + (origin == SeekOrigin.Begin ? 0 : origin == SeekOrigin.Current ? Position : Length);

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        content?.Dispose();
        packed.Dispose();
        base.Dispose(disposing);
    }

    private int Unpack(Span<byte> buffer)
    {
        try
        {
            content ??= unpack(packed);
            var count = content.Read(buffer);
            Limits.CheckUnpacked(name, unpacked += count);
            return count;
        }
        catch (InvalidDataException error)
        {
            throw Damage.Of(name, "it cannot be unpacked", error);
        }
    }
}
