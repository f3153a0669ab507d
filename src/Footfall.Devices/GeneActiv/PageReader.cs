using System.Buffers.Text;
using System.Runtime.CompilerServices;
using Footfall.Devices.Binary;
using Footfall.Recordings;

namespace Footfall.Devices.GeneActiv;

/// <summary>One pass over the pages of a GENEActiv .bin. They have no checksum, so one that cannot be parsed counts as damaged.</summary>
internal sealed class PageReader(PacketTimeline timeline, ReadLog log, (float Gain, float OffsetG)[] axes, double nominalHz)
{
    private const int PageSamples = 300;
    private const int SampleDigits = 12;

    private static readonly PackedColumn[] Columns = [PackedColumn.Int12(48, 0), PackedColumn.Int12(48, 12), PackedColumn.Int12(48, 24)];

    private readonly byte[] packed = new byte[PageSamples * SampleDigits / 2];
    private double clockS = double.NaN;
    private double celsius = double.NaN;
    private double rateHz;
    private bool isInPage;
    private bool expectsSamples;
    private long pages;
    private long damaged;

    public static ReadOnlySpan<byte> PageStart => "Recorded Data"u8;

    /// <summary>The times of pages from all over the file.</summary>
    public static List<double> SomeClocksS(FileProbe file)
    {
        const int Looks = 256;
        using var stream = file.OpenRead();
        var (bytes, clocksS) = (new byte[2 * PageSamples * SampleDigits], new List<double>());
        for (var look = 0; look <= Looks; look++)
        {
            stream.Position = Math.Max(stream.Position, (file.Length - bytes.Length) * look / Looks);
            var text = bytes.AsSpan(0, stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false));
            var at = text.IndexOf("Page Time:"u8);
            clocksS.Add(at < 0 ? double.NaN : ClockS(text[(at + "Page Time:".Length)..].TrimStart((byte)' ')));
        }

        return clocksS;
    }

    public IEnumerable<SampleBlock> Read(FileProbe file, double statedPages)
    {
        using var stream = file.OpenRead();
        var window = new ByteWindow(stream.Read);
        while (FillsBlock(window))
        {
            log.ShareRead = (double)stream.Position / stream.Length;
            yield return timeline.Release();
            timeline.Resume();
        }

        if (damaged > 0)
        {
            log.Warn(Damage.Dropped(damaged, "page"));
        }

        if (isInPage || window.Has(1) || pages < statedPages)
        {
            log.Warn(Damage.CutOff);
        }

        yield return timeline.Finish();
    }

    /// <summary>Seconds since 1970 from "2012-05-23 16:47:50:000", with or without leading zeros; NaN for anything else.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double ClockS(ReadOnlySpan<byte> text)
    {
        Span<int> parts = stackalloc int[7];
        foreach (ref var part in parts)
        {
            if (!Utf8Parser.TryParse(text, out ushort number, out var length))
            {
                return double.NaN;
            }

            part = number;
            text = text[Math.Min(length + 1, text.Length)..];
        }

        return parts is [>= 1970 and < 2200, >= 1 and <= 12, >= 1, < 24, < 60, < 60, < 1000]
            && parts[2] <= DateTime.DaysInMonth(parts[0], parts[1])
            ? (new DateTime(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5], parts[6]) - DateTime.UnixEpoch).TotalSeconds
            : double.NaN;
    }

    /// <summary>A number with a decimal point or comma; NaN for anything else.</summary>
    private static double Number(ReadOnlySpan<byte> text)
    {
        Span<byte> pointed = stackalloc byte[Math.Min(text.Length, 16)];
        text[..pointed.Length].Replace(pointed, (byte)',', (byte)'.');
        return Utf8Parser.TryParse(pointed.TrimStart((byte)' '), out double number, out _) ? number : double.NaN;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FillsBlock(ByteWindow window)
    {
        while (!timeline.IsFull && window.Has(1))
        {
            var length = window.Bytes.IndexOf((byte)'\n');
            if (length < 0 && window.Has(window.Bytes.Length + 1))
            {
                continue;
            }

            if (length < 0 && window.Bytes.Length > 16 * packed.Length)
            {
                // No line is this long: the rest was never written.
                return false;
            }

            length = length < 0 ? window.Bytes.Length : length + 1;
            Take(window.Bytes[..length].TrimEnd("\n\r \0"u8), isLast: window.Bytes[length - 1] != '\n');
            window.Skip(length);
        }

        return timeline.IsFull;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Take(ReadOnlySpan<byte> line, bool isLast)
    {
        if (line.StartsWith(PageStart))
        {
            if (isInPage)
            {
                NoteDamage();
            }

            (isInPage, expectsSamples, clockS, celsius) = (true, false, double.NaN, double.NaN);
        }
        else if (expectsSamples && !line.IsEmpty)
        {
            AddSamples(line, isLast);
            (isInPage, expectsSamples, clockS, pages) = (false, false, double.NaN, pages + 1);
        }
        else if (line.StartsWith("Page Time:"u8))
        {
            (isInPage, clockS) = (true, ClockS(line["Page Time:".Length..].TrimStart((byte)' ')));
        }
        else if (line.StartsWith("Temperature:"u8))
        {
            celsius = Number(line["Temperature:".Length..]);
        }
        else if (isInPage && line.StartsWith("Measurement Frequency:"u8))
        {
            var stated = Number(line["Measurement Frequency:".Length..]);
            (expectsSamples, rateHz) = (true, stated is >= Limits.MinRateHz and <= Limits.MaxRateHz ? stated : nominalHz);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddSamples(ReadOnlySpan<byte> digits, bool isLast)
    {
        var count = digits.Length / SampleDigits;
        if (double.IsNaN(clockS) || count > PageSamples || !Hex.TryDecode(digits[..(count * SampleDigits)], packed))
        {
            NoteDamage();
            return;
        }

        // A page lasts a whole number of half seconds, so "85.7 Hz" stands for 600/7.
        var pageS = PageSamples / rateHz;
        var roundedS = Math.Round(2 * pageS) / 2;
        var stepS = (Math.Abs(roundedS - pageS) < 0.001 * pageS ? roundedS : pageS) / PageSamples;
        if (count > 0 && timeline.Place(clockS, stepS, count, celsius is > -50 and < 100 ? (float)celsius : float.NaN) is >= 0 and var at)
        {
            Columns[0].Decode(packed, timeline.Block.X.AsSpan(at, count), axes[0].Gain, axes[0].OffsetG);
            Columns[1].Decode(packed, timeline.Block.Y.AsSpan(at, count), axes[1].Gain, axes[1].OffsetG);
            Columns[2].Decode(packed, timeline.Block.Z.AsSpan(at, count), axes[2].Gain, axes[2].OffsetG);
        }

        if (count < PageSamples)
        {
            log.Warn(isLast ? Damage.CutOff : "Some pages are incomplete. Their whole samples were kept.");
            timeline.Mark(PauseCause.BadBlocks);
        }
    }

    private void NoteDamage()
    {
        damaged++;
        timeline.Mark(PauseCause.BadBlocks);
    }
}
