using System.Text;
using Footfall.Devices.Binary;
using Footfall.Recordings;

namespace Footfall.Devices.GeneActiv;

/// <summary>The GENEActiv's .bin, which is text: a header, then pages of hexadecimal samples.</summary>
internal sealed class GeneActivBin : IDeviceFormat
{
    public bool Recognises(FileProbe file) => file.Head.AsSpan().TrimStart("\uFEFF\r\n "u8).StartsWith("Device Identity"u8);

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        // The first page is included, for its rate. A key's first value counts, so it hides nothing in the header.
        var header = new HeaderFields(Encoding.Latin1.GetString(file.Head));
        if (file.Head.AsSpan().IndexOf(PageReader.PageStart) < 0)
        {
            throw Damage.NoSamples(file.Name);
        }

        var axes = "xyz".Select(axis =>
            (header.Number($"{axis} gain"), header.Number($"{axis} offset")) is ( >= 1000 and var gain, { } offset)
            && Math.Abs(offset) < gain
                ? ((float)(100 / gain), (float)(-offset / gain))
                : throw Damage.Of(file.Name, "its calibration is lost")).ToArray();
        var info = new RecordingInfo
        {
            Name = file.Name,
            Format = "geneactiv-bin",
            Device = "GENEActiv",
            RateHz = Limits.CheckRate(
                file.Name, header.Number("Measurement Frequency") ?? throw Damage.Of(file.Name, "its sample rate is lost")),
            RangeG = 8,
            Start = PacketTimeline.Epoch,
            UtcOffset = header.UtcOffset("Time Zone"),
        }.WornAt(header["Device Location Code"]);
        var statedPages = header.Number("Number of Pages") ?? 0;
        return new PacketSource(
            info,
            (timeline, log) => new PageReader(timeline, log, axes, info.RateHz).Read(file, statedPages),
            ClockParts.Disagree(PageReader.SomeClocksS(file)));
    }
}
