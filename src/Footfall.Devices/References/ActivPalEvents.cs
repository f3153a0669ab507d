using Footfall.Devices.Tables;
using Footfall.Signals;
using Footfall.Walking;
using NodaTime;

namespace Footfall.Devices.References;

/// <summary>The activPAL's Events.csv and EventsEx.csv: a row for each posture, and for each stride of the leg that wore it.</summary>
internal sealed class ActivPalEvents : IReferenceFormat
{
    private const double SecondsPerDay = 86_400;

    private static readonly LocalDateTime DayZero = new(1899, 12, 30, 0, 0);

    public string Holds => "activPAL events";

    public string Advice =>
        "Give it to \"footfall validate\" as ReferenceOptions.Reference. "
        + "For gait, give the .datx or PALanalysis's export of raw acceleration.";

    public bool Recognises(FileProbe file) => TableHead.Has(file, "time", "cumulativestepcount");

    public Reference Read(FileProbe file, ReferenceOptions options)
    {
        var sheet = Sheet.Read(file.Path, "Time", "CumulativeStepCount");
        var warnings = sheet.Warnings.ToList();
        var (start, rows) = Rows(sheet, warnings);
        var strides = rows.FindAll(row => row.Kind == EventKind.Stride);
        var steps = strides.ConvertAll(stride => new StepCount(stride.Span, 2));

        // The same rules as for Footfall's own bouts by the published method, so that the two can be compared.
        var rules = new RhythmicActivity();
        var bouts = strides.Select(stride => stride.Span).ToIntervals().WithoutShorterThan(rules.MinBoutS).Bridging(rules.MaxPauseS);
        int StridesBefore(double timeS) => strides.PartitionPoint(stride => stride.StartS < timeS - 0.01);
        var walking = bouts.Select(bout =>
            new MobilityEvent(
                EventKind.Walking, bout.StartS, bout.EndS, Value: 2 * (StridesBefore(bout.EndS) - StridesBefore(bout.StartS))));
        var others = rows.Where(row => row.Kind != EventKind.Stride).GroupBy(row => row.Kind, row => row.Span)
            .SelectMany(kind => kind.ToIntervals().Select(span => new MobilityEvent(kind.Key, span.StartS, span.EndS)));

        // Events can be a tenth of a second apart.
        var worn = new Intervals(rows.Where(row => row.Kind != EventKind.NonWear).Select(row => row.Span), maxGapS: 0.15);
        return new()
        {
            Name = file.Name,
            Format = "activpal-events",
            Origin = TimeOrigin.OwnClock,
            Rows = rows.Count,
            Start = start,
            Events = [.. walking.Concat(strides).Concat(others).OrderBy(e => e.StartS)],
            Steps = steps,
            Worn = worn,
            ActivityScored = worn,
            Warnings = warnings,
        };
    }

    private static (LocalDateTime Start, List<MobilityEvent> Rows) Rows(Sheet sheet, List<string> warnings)
    {
        int Beginning(params string[] prefixes) =>
            sheet.Columns.Select(Spelling.Bare).ToList().FindIndex(name => prefixes.Any(p => name.StartsWith(p, StringComparison.Ordinal)));

        var (timeAt, tenthsAt, lengthAt) = (sheet.Require("Time"), Beginning("datacount"), sheet.Require("Interval (s)", "Duration (s)"));
        var codeAt = Beginning("activitycode") is >= 0 and var found ? found : sheet.Require("Event Type");
        var lastAt = sheet.Require("CumulativeStepCount");
        var rows = new List<MobilityEvent>();
        (double Tenths, double? Count)? first = null;
        foreach (var row in sheet.Rows)
        {
            if (row == sheet.Rows[^1] && row[lastAt].Length == 0)
            {
                warnings.Add(Damage.CutOff);
                break;
            }

            var tenths = sheet.TryNumber(row, timeAt) is > 20_000 and < 80_000 and var days
                ? Math.Round(days * SecondsPerDay * 10)
                : throw sheet.Fault(row, timeAt, "is not a day number such as 43428.3954. Give the file as it was exported.");
            var count = sheet.Number(row, tenthsAt);
            first ??= (tenths, count);

            // The count survives a spreadsheet's rounding of the day number.
            var sinceFirst = tenths - first.Value.Tenths;
            var startTenths = count - first.Value.Count is { } counted && Math.Abs(counted - sinceFirst) <= 100 ? counted : sinceFirst;
            var lengthTenths = sheet.Number(row, lengthAt) is >= 0 and var lengthS
                ? Math.Round(lengthS * 10)
                : throw sheet.Fault(row, lengthAt, "is not a duration. Export the events again.");
            Limits.CheckDuration(sheet.Name, (Math.Abs(startTenths) + lengthTenths) / 10);
            rows.Add(new(KindOf(sheet, row, codeAt), startTenths / 10, (startTenths + lengthTenths) / 10));
        }

        if (first is not var (zeroTenths, _))
        {
            throw new BadInputException($"{sheet.Name} holds no events. Export them again.");
        }

        var earliestS = rows.Min(row => row.StartS);
        return (
            DayZero.PlusMilliseconds(100 * (long)Math.Round(zeroTenths + 10 * earliestS)),
            [.. rows.Select(row => row with { StartS = row.StartS - earliestS, EndS = row.EndS - earliestS }).OrderBy(row => row.StartS)]);
    }

    private static EventKind KindOf(Sheet sheet, SheetRow row, int column) => sheet.Number(row, column) switch
    {
        0 => EventKind.Sedentary,
        1 => EventKind.Standing,
        2 => EventKind.Stride,
        2.1 => EventKind.Cycling,
        3 or 3.1 or 3.2 => EventKind.Lying,
        4 => EventKind.NonWear,
        5 => EventKind.Sitting,
        _ => throw sheet.Fault(
            row, column, "is not an activPAL code that Footfall knows. Export the events with the VANE or CREA algorithm."),
    };
}
