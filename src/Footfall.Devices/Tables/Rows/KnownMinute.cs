using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using NodaTime;

namespace Footfall.Devices.Tables;

/// <summary>A stamp that was parsed in full. Its neighbours differ from it only in their seconds, so only those need be read.</summary>
internal readonly struct KnownMinute
{
    /// <summary>How much text <see cref="TryRead"/> looks at.</summary>
    public const int Length = 48;

    private const long Minute = NodaConstants.NanosecondsPerMinute;
    private const ulong EveryByte = 0x0101010101010101;

    private readonly Vector128<byte> text0, text1, text2;

    /// <summary>Set where another stamp must be the same.</summary>
    private readonly Vector128<byte> mask0, mask1, mask2;
    private readonly long minuteNs;
    private readonly int secondsAt;
    private readonly int cellLength;

    /// <summary>Set in the bytes of a word after the seconds' mark that are digits of the fraction.</summary>
    private readonly ulong fractionMask;

    /// <summary>Knows nothing when the stamp has no seconds, or is very long.</summary>
    public KnownMinute(ReadOnlySpan<byte> cell, long stampNs)
    {
        var at = cell.IndexOf((byte)':') + ":mm:".Length;
        if (at < ":mm:".Length || cell.Length > Length || at + 2 > cell.Length || at + 3 + sizeof(ulong) > Length || cell[at - 1] != ':')
        {
            return;
        }

        var digits = 0;
        while (digits < sizeof(ulong) && at + 3 + digits < cell.Length && cell[at + 2] is (byte)'.' or (byte)',' or (byte)':'
            && char.IsAsciiDigit((char)cell[at + 3 + digits]))
        {
            digits++;
        }

        Span<byte> text = stackalloc byte[Length];
        Span<byte> mask = stackalloc byte[Length];
        cell.CopyTo(text);
        mask[..cell.Length].Fill(0xFF);
        mask.Slice(at, 2).Clear();
        mask.Slice(at + 3, digits).Clear();
        (text0, text1, text2) = (Vector128.Create<byte>(text), Vector128.Create<byte>(text[16..]), Vector128.Create<byte>(text[32..]));
        (mask0, mask1, mask2) = (Vector128.Create<byte>(mask), Vector128.Create<byte>(mask[16..]), Vector128.Create<byte>(mask[32..]));
        (secondsAt, cellLength) = (at, cell.Length);
        fractionMask = digits == 0 ? 0 : ulong.MaxValue >> (64 - (8 * digits));

        // A ninth digit has to be the same too, and so counts with the minute.
        minuteNs = stampNs - (((stampNs % Minute) + Minute) % Minute) + (((stampNs % 10) + 10) % 10);
    }

    /// <summary>Reads a cell of the given length from the start of <see cref="Length"/> bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRead(ReadOnlySpan<byte> text, int length, out long stampNs)
    {
        var changes = ((Vector128.Create(text) ^ text0) & mask0) | ((Vector128.Create(text[16..]) ^ text1) & mask1)
            | ((Vector128.Create(text[32..]) ^ text2) & mask2);
        var seconds = text.Slice(secondsAt, 3 + sizeof(ulong));
        var (tens, ones) = ((uint)(seconds[0] - '0'), (uint)(seconds[1] - '0'));
        var fraction = (BinaryPrimitives.ReadUInt64LittleEndian(seconds[3..]) ^ ('0' * EveryByte)) & fractionMask;
        if (length != cellLength || length == 0 || changes != Vector128<byte>.Zero || tens > 5 || ones > 9
            || ((fraction | (fraction + (0x76 * EveryByte))) & (0x80 * EveryByte)) != 0)
        {
            stampNs = 0;
            return false;
        }

        // Joins eight digits into pairs, the pairs into fours, and those into the number.
        fraction = ((fraction * ((10 << 8) + 1)) >> 8) & 0x00FF00FF00FF00FF;
        fraction = ((fraction * ((100 << 16) + 1)) >> 16) & 0x0000FFFF0000FFFF;
        fraction = (fraction * ((10_000UL << 32) + 1)) >> 32;
        stampNs = minuteNs + (((tens * 10) + ones) * StampStyle.Second) + ((long)fraction * 10);
        return true;
    }
}
