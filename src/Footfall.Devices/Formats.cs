using Footfall.Devices.ActiGraph;
using Footfall.Devices.ActivPal;
using Footfall.Devices.Apdm;
using Footfall.Devices.Apple;
using Footfall.Devices.Axivity;
using Footfall.Devices.GeneActiv;
using Footfall.Devices.MobiliseD;
using Footfall.Devices.Tables;

namespace Footfall.Devices;

/// <summary>Every format of recording, in the order in which they are tried.</summary>
internal static class Formats
{
    /// <summary>The makers' own formats. The activPAL's has no signature, so it comes last.</summary>
    public static IReadOnlyList<IDeviceFormat> Binary { get; } =
        [new CwaFormat(), new Gt3xFormat(), new GeneActivBin(), new MobiliseDFormat(), new OpalFormat(), new DatxFormat()];

    /// <summary>The formats that are tables, the most specific first.</summary>
    public static IReadOnlyList<IDeviceFormat> Tabular { get; } =
        [new SensorLoggerCsv(), new SensorLogCsv(), new ActiLifeCsv(), new GeneActivCsv(), new ActivPalCsv(), new PlainTable()];

    public static IDeviceFormat? Of(FileProbe file) => Binary.Concat(Tabular).FirstOrDefault(format => format.Recognises(file));
}
