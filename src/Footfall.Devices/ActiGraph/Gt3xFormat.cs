using Footfall.Devices.Binary;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.ActiGraph;

/// <summary>ActiGraph's .gt3x and .agdc archives, with a log.bin or, from old firmware, an activity.bin.</summary>
internal sealed class Gt3xFormat : IDeviceFormat
{
    public static readonly Dictionary<string, (string Model, double CountsPerG)> Models = new()
    {
        ["NEO"] = ("ActiGraph GT3X+", 341),
        ["CLE"] = ("ActiGraph wGT3X+", 341),
        ["MRA"] = ("ActiGraph ActiSleep+", 341),
        ["MOS"] = ("ActiGraph wGT3X-BT", 256),
        ["TAS"] = ("ActiGraph GT9X Link", 256),
        ["CPW"] = ("ActiGraph Insight", 256),
    };

    public bool Recognises(FileProbe file) =>
        Gt3xArchive.IsZip(file) && new Gt3xArchive(file) is var archive
            && (archive.Has(Gt3xArchive.Log) || archive.Has(Gt3xArchive.Activity));

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        var archive = new Gt3xArchive(file);
        var header = new HeaderFields(archive.Text(Gt3xArchive.Info));
        var setup = archive.Has(Gt3xArchive.Log) ? LogSetup.Scan(archive) : null;
        var rateHz = header.Number("Sample Rate") ?? setup?.RateHz ?? throw Damage.Of(file.Name, "its sample rate is lost");
        if (setup is { RateHz: 0 })
        {
            throw new BadInputException(
                $"{file.Name} holds no raw acceleration. It is cut off, or the device recorded only counts or nothing. Download it again.");
        }

        var prefix = header["Serial Number"] is { Length: >= 3 } serial ? serial[..3] : "";
        var (model, modelCountsPerG) = Models.GetValueOrDefault(prefix, ("ActiGraph", 256));
        var info = new RecordingInfo
        {
            Name = file.Name,
            Format = setup is null ? "actigraph-gt3x-nhanes" : "actigraph-gt3x",
            Device = model,
            RateHz = Limits.CheckRate(file.Name, rateHz),
            RangeG = header.Number("Acceleration Max") is > 1 and var rangeG ? rangeG : modelCountsPerG == 341 ? 6 : null,
            HasGyro = setup?.Imu is not null,
            Start = PacketTimeline.Epoch,
            UtcOffset = header.UtcOffset("TimeZone"),
        }.WornAt($"{header["Side"]} {header["Limb"]}");
        List<string> warnings = archive.IsCutOff ? [Damage.CutOff] : [];
        if (setup is null)
        {
            var startS = ClockS(header, "Start Date") ?? throw Damage.Of(file.Name, "its start time is lost");
            return new PacketSource(info, (timeline, log) => ReadActivity(archive, info, startS, timeline, log)) { Warnings = warnings };
        }

        if (options.AreStampsUtc ?? (setup.IsUtc || prefix == "CPW" || archive.Has(Gt3xArchive.InfoJson)))
        {
            info = OnLocalClock(info with { UtcOffset = info.UtcOffset ?? setup.UtcOffset }, setup.FirstSecond, options, warnings);
        }

        var stated = setup.CountsPerG ?? header.Number("Acceleration Scale");
        var scale = CountScale.FromCalibration(file.Name, archive.Text(Gt3xArchive.Calibration), rateHz)
            ?? new(stated is < 16 or > 65_536 ? throw Damage.Of(file.Name, "its calibration is lost") : stated ?? modelCountsPerG);
        scale = scale with { IsRotated = prefix == "MOS" && header["Firmware"] == "1.6.0" };
        var stopS = ClockS(header, "Last Sample Time") ?? double.NaN;
        var mayDisagree = ClockParts.Disagree([ClockS(header, "Start Date") ?? double.NaN, setup.FirstSecond, stopS], slackS: 86_400);
        var source = new PacketSource(
            info, (timeline, log) => new LogReader(timeline, log, setup, scale, rateHz).Read(archive, stopS), mayDisagree)
        {
            Warnings = warnings,
        };
        return stated is null && prefix.Length == 0 ? source.RequiringGravity(0.85, 1.15, "It is cut off: download it again.") : source;
    }

    /// <summary>For a file whose stamps are UTC: the clock then reads 0 at some hours before or after local midnight.</summary>
    private static RecordingInfo OnLocalClock(RecordingInfo info, long startS, ReadOptions options, List<string> warnings)
    {
        var zone = options.TimeZone is null ? null : LocalClock.ParseZone(options.TimeZone);
        var offset = info.UtcOffset ?? zone?.GetUtcOffset(Instant.FromUnixTimeSeconds(startS));
        if (offset is null)
        {
            warnings.Add("The times are in UTC, so days end at midnight UTC. Give ReadOptions.TimeZone for local days.");
        }

        return info with { Start = PacketTimeline.Epoch.PlusSeconds(offset?.Seconds ?? 0), UtcOffset = offset ?? Offset.Zero };
    }

    private static double? ClockS(HeaderFields header, string key) =>
        long.TryParse(header[key], out var ticks) && ticks > DateTime.UnixEpoch.Ticks && ticks <= DateTime.MaxValue.Ticks
            ? (new DateTime(ticks) - DateTime.UnixEpoch).TotalSeconds
            : null;

    /// <summary>An activity.bin is one string of samples of 4.5 bytes, with no times and no checks but the archive's.</summary>
    private static IEnumerable<SampleBlock> ReadActivity(
        Gt3xArchive archive, RecordingInfo info, double startS, PacketTimeline timeline, ReadLog log)
    {
        const int PacketBytes = PacketTimeline.MaxPacket / 2 * 9;
        var scale = new CountScale(341);
        using var member = archive.Open(Gt3xArchive.Activity);
        using var ahead = new ReadAhead(member.Read);
        var window = new ByteWindow(ahead.Read);
        for (long done = 0; window.Has(PacketBytes) || window.Bytes.Length >= 5; done += PacketTimeline.MaxPacket)
        {
            var bytes = Math.Min(PacketBytes, window.Bytes.Length);
            var at = timeline.Place(startS + done / info.RateHz, 1 / info.RateHz, bytes * 8 / 36);
            scale.Decode(RecordType.PackedYxz, window.Bytes[..bytes], timeline.Block, at, bytes * 8 / 36);
            window.Skip(bytes);
            if (timeline.IsFull)
            {
                log.ShareRead = member.ShareRead;
                yield return timeline.Release();
                timeline.Resume();
            }
        }

        yield return member.IsDamaged ? throw Damage.Of(info.Name, "its samples fail the archive's checksum") : timeline.Finish();
    }
}
