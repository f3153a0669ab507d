using Footfall.Devices.ActiGraph;
using Footfall.Devices.ActivPal;
using Footfall.Devices.Apdm;
using Footfall.Devices.Apple;
using Footfall.Devices.Axivity;
using Footfall.Devices.Edf;
using Footfall.Devices.Empatica;
using Footfall.Devices.Exports;
using Footfall.Devices.GeneActiv;
using Footfall.Devices.Tables;

namespace Footfall.Devices;

/// <summary>Every format of recording, in the order in which they are tried.</summary>
internal static class Formats
{
    /// <summary>The formats that are no tables. The activPAL's has no signature, so it comes last.</summary>
    public static IReadOnlyList<IDeviceFormat> Binary { get; } =
    [
        new CwaFormat(), new Gt3xFormat(), new GeneActivBin(), new MatFormats(), new OpalFormat(), new EdfFormat(), new ResearchKitJson(),
        new EmbraceAvro(), new DatxFormat(),
    ];

    /// <summary>The formats that are tables, the most specific first.</summary>
    public static IReadOnlyList<IDeviceFormat> Tabular { get; } =
    [
        new SensorLoggerCsv(), new SensorLogCsv(), new PhyphoxExport(), new E4Csv(), new ActiLifeCsv(), new GeneActivCsv(),
        new ActivPalCsv(), new ActivPalUnnamedCsv(), new ZippedRecordings(Of), new PlainTable(TableExports.All),
    ];

    public static IDeviceFormat? Of(FileProbe file) => Binary.Concat(Tabular).FirstOrDefault(format => format.Recognises(file));
}
