using Footfall.Devices.Tables;
using Footfall.Recordings;

namespace Footfall.Devices.Empatica;

/// <summary>The Empatica E4's ACC.csv, alone, in its folder or in its zip: the start, the rate, then counts of 1/64 g.</summary>
internal sealed class E4Csv : IDeviceFormat
{
    private const double CountsPerG = 64;

    public bool Recognises(FileProbe file) => TablesOf(file).Any();

    public IEnumerable<string> Companions(FileProbe file) =>
        file.IsFolder && FileProbe.Find(file.Path, "ACC.csv") is { } path ? [path] : [];

    public ISampleSource Open(FileProbe file, ReadOptions options)
    {
        if (TablesOf(file).ToList() is not [var table])
        {
            throw new BadInputException($"{file.Name} holds several Empatica recordings. Unpack it, and give one of its folders.");
        }

        var rows = FromStart(table);
        var rateHz = Limits.CheckRate(file.Name, WrittenNumber.Parse(rows[1][0])!.Value);
        var opening = new TableOpening(table, options) { TrustsUnits = true };
        var source = opening.Open(new(rows[2].Line, 3, [0, 1, 2]) { RateHz = rateHz, AccUnitG = 1 / CountsPerG }, "empatica-e4");
        var clock = new StampStyle(0, 0) { Origin = options.AreStampsUtc is false ? StampOrigin.LocalClock : StampOrigin.Utc };
        var info = opening.Dated(source.Info, clock, StartNs(rows[0][0])!.Value);
        return source with { Info = info with { Name = file.Name, Device = "Empatica E4", Site = Site.Wrist, RangeG = 2 } };
    }

    /// <summary>Seconds since 1970, or in later exports a date and time. Both are UTC.</summary>
    private static long? StartNs(string cell) => WrittenNumber.Parse(cell) is > 1e9 and < 4e9 and var seconds
        ? (long)Math.Round(seconds * 1000) * 1_000_000
        : WrittenTime.Parse(cell) is { Year: > 2000 and < 2100, Order: not null, NanosecondOfDay: not null } written
            ? written.Local(null)?.InUtc().ToInstant().ToUnixTimeTicks() * 100
            : null;

    private static bool IsThrice(SheetRow row, Func<string, double?> read) =>
        row.Width == 3 && read(row[0]) is > 0 and var first && read(row[1]) == first && read(row[2]) == first;

    private static List<SheetRow> FromStart(ITable table) =>
        [.. table.Top.Take(12).SkipWhile(row => !IsThrice(row, cell => StartNs(cell)))];

    private IEnumerable<ITable> TablesOf(FileProbe file) =>
        (file.IsFolder ? Companions(file).SelectMany(path => FileProbe.Of(path).Tables()) : file.Tables()).Where(table =>
            FromStart(table) is [_, var rate, _, ..] && IsThrice(rate, WrittenNumber.Parse) && WrittenNumber.Parse(rate[0]) < 1000);
}
