using System.IO.Compression;
using System.Text;
using Footfall.Devices.Binary;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Footfall.Devices.ActiGraph;

/// <summary>The members of a .gt3x that matter. In a cut-off archive, which has no directory, their own headers show them.</summary>
internal sealed class Gt3xArchive
{
    public const string Log = "log.bin";
    public const string Activity = "activity.bin";
    public const string Info = "info.txt";
    public const string Calibration = "calibration.json";

    /// <summary>Only CentrePoint writes one.</summary>
    public const string InfoJson = "info.json";

    private const int HeaderBytes = 30;
    private const int MaxTextBytes = 1 << 20;

    private static readonly string[] Known = [Log, Activity, Info, Calibration, InfoJson];

    private readonly FileProbe file;
    private readonly Dictionary<string, Func<Stream, MemberReader>> members = [];

    public Gt3xArchive(FileProbe file)
    {
        this.file = file;
        using var stream = file.OpenRead();
        try
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true);
            foreach (var entry in zip.Entries.Where(entry => Known.Contains(entry.Name)))
            {
                Limits.CheckUnpacked(file.Name, entry.Length);
                var path = entry.FullName;
                members.TryAdd(entry.Name, from => OpenListed(from, path));
            }
        }
        catch (InvalidDataException)
        {
            IsCutOff = true;
            FindHeaders(stream);
        }
    }

    public bool IsCutOff { get; }

    private static ReadOnlySpan<byte> Signature => "PK\x03\x04"u8;

    public static bool IsZip(FileProbe file) => file.Head.AsSpan().StartsWith(Signature);

    public bool Has(string member) => members.ContainsKey(member);

    public MemberReader Open(string member) => members[member](file.OpenRead());

    /// <summary>Empty for a member that is absent. Of one that is cut off, the whole lines.</summary>
    public string Text(string member)
    {
        if (!Has(member))
        {
            return "";
        }

        using var reader = Open(member);
        var window = new ByteWindow(reader.Read, 16 << 10);
        var text = new StringBuilder();
        for (; window.Has(1) && text.Length < MaxTextBytes; window.Skip(window.Bytes.Length))
        {
            text.Append(Encoding.UTF8.GetString(window.Bytes));
        }

        var whole = reader.IsDamaged || text.Length >= MaxTextBytes
            ? throw Damage.Of(file.Name, $"its {member} cannot be read")
            : text.ToString().TrimStart('\uFEFF');
        return IsCutOff && member == Info ? whole[..(whole.LastIndexOf('\n') + 1)] : whole;
    }

    private MemberReader OpenListed(Stream stream, string path)
    {
        try
        {
            var entry = new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true).GetEntry(path) ?? throw new InvalidDataException();
            return new(file.Name, stream, entry.Open(), entry.Length, entry.Crc32);
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentOutOfRangeException)
        {
            stream.Dispose();
            throw Damage.Of(file.Name, "its archive cannot be unpacked", error);
        }
    }

    private void FindHeaders(Stream stream)
    {
        stream.Position = 0;
        var window = new ByteWindow(stream.Read);
        while (window.Has(HeaderBytes + Calibration.Length) || window.Bytes.Length > HeaderBytes)
        {
            var bytes = window.Bytes;
            var at = bytes.IndexOf(Signature);
            if (at == 0)
            {
                AddHeader(bytes, stream.Position - bytes.Length);
            }

            window.Skip(at < 0 ? bytes.Length - Signature.Length : Math.Max(1, at));
        }
    }

    private void AddHeader(ReadOnlySpan<byte> header, long position)
    {
        var (nameBytes, extraBytes) = (ReadUInt16LittleEndian(header[26..]), ReadUInt16LittleEndian(header[28..]));
        var name = Encoding.Latin1.GetString(header.Slice(HeaderBytes, Math.Min(nameBytes, header.Length - HeaderBytes)));
        var (isDeflated, stated) = (ReadUInt16LittleEndian(header[8..]) == 8, ReadUInt32LittleEndian(header[22..]));
        if (Known.Contains(name))
        {
            members.TryAdd(name, stream =>
            {
                stream.Position = position + HeaderBytes + nameBytes + extraBytes;
                var content = isDeflated ? new DeflateStream(stream, CompressionMode.Decompress) : stream;
                return new(file.Name, stream, content, stated is 0 or uint.MaxValue ? long.MaxValue : stated, crc: null);
            });
        }
    }
}
