using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Recordings;
using Footfall.Results.Wording;
using NodaTime;

namespace Footfall.Studies.Diaries;

/// <summary>A table whose rows each say what happened from a start to an end: a tester's marks, or a diary of states.</summary>
internal sealed class Diary
{
    private static readonly string[] Start = ["start", "start_s", "start_time", "time_start", "from", "begin"];
    private static readonly string[] End = ["end", "end_s", "end_time", "time_end", "to", "stop", "finish"];

    private readonly ReadOptions reading;
    private readonly int startAt;
    private readonly int endAt;
    private readonly int dateAt;
    private readonly List<string> warnings;

    /// <summary>What happened is in the first of these columns that the file has.</summary>
    public Diary(string path, string[] what, ReadOptions reading)
    {
        this.reading = reading;
        Sheet = Sheet.Read(path, [.. what, .. Start, .. End]);
        (WhatAt, startAt, endAt, dateAt) = (Sheet.Require(what), Sheet.Require(Start), Sheet.Require(End), Sheet.IndexOf("date"));
        warnings = [.. Sheet.Warnings];
    }

    public Sheet Sheet { get; }

    /// <summary>No row is likely to last less than this.</summary>
    public required double ShortestS { get; init; }

    public int WhatAt { get; }

    public IReadOnlyList<string> Warnings => [.. warnings.Distinct()];

    /// <summary>Whether these are the names of a diary's columns.</summary>
    public static bool IsHeader(IReadOnlyList<string> bareNames) =>
        new[] { Start, End }.All(names => names.Select(Spelling.Bare).Intersect(bareNames).Any());

    /// <summary>The rows of one recording, which is given by its cells of the manifest.</summary>
    public List<(SheetRow Row, GivenSpan When)> RowsOf(IReadOnlyDictionary<string, string> recording)
    {
        var owners = new DiaryOwners(Sheet);
        var own = owners.RowsOf(recording);
        var untimed = own.FindAll(row => Sheet.IsMissing(row[startAt]) && Sheet.IsMissing(row[endAt]));
        if (own.Count == 0)
        {
            warnings.Add($"{Sheet.Name} has no rows for this recording. Check its names against the manifest's.");
        }
        else if (untimed.Count > 0)
        {
            warnings.Add($"{Sheet.Name}, line {Lists.Some([.. untimed.Select(row => $"{row.Line}")])}, has no times and was left out.");
        }

        return [.. own.Except(untimed).Select(row => (row, SpanOf(row)))];
    }

    public BadInputException EndsTooEarly(SheetRow row) =>
        Sheet.Fault(row, endAt, $"is not later than the start, {row[startAt]}. Check both, and write hours from 0 to 23.");

    private static bool IsSeconds(string cell) => WrittenNumber.IsNumber(cell);

    private GivenSpan SpanOf(SheetRow row)
    {
        foreach (var column in new[] { startAt, endAt })
        {
            if (!IsSeconds(row[column]) && WrittenTime.Parse(row[column]) is null)
            {
                throw Sheet.Fault(
                    row, column, "is not a time. Write seconds from the first sample, a time such as 14:30:05, or 2026-03-25 14:30:05.");
            }
        }

        return (IsSeconds(row[startAt]), IsSeconds(row[endAt])) switch
        {
            (true, true) => InSeconds(row),
            (false, false) => OnTheClock(row),
            _ => throw Sheet.Fault(
                row, endAt, $"is not written as the start is, {row[startAt]}. Give both in seconds, or both on the clock."),
        };
    }

    private GivenSpan.Seconds InSeconds(SheetRow row)
    {
        var (startS, endS) = (Sheet.Number(row, startAt)!.Value, Sheet.Number(row, endAt)!.Value);

        // A spreadsheet that loses a cell's format shows a time of day as a fraction, and a date as days since 1900.
        var mayBeDays = endS <= 1 || (startS is > 30_000 and < 60_000 && endS - startS < ShortestS);
        return endS <= startS ? throw EndsTooEarly(row)
            : mayBeDays && !Sheet.Keys[startAt].EndsWith("_s", StringComparison.Ordinal) ? throw Sheet.Fault(
                row, startAt, "could be seconds, or a spreadsheet's days. Format the cells as times, or name the column start_s.")
            : new(startS, endS);
    }

    /// <summary>An end without a date is on the start's day, or on the next if it would come before the start.</summary>
    private GivenSpan OnTheClock(SheetRow row)
    {
        var (startTime, endTime) = (Sheet.TimeOfDay(row[startAt]), Sheet.TimeOfDay(row[endAt]));
        var start = startTime is { } time ? Sheet.DateTime(row, dateAt, reading.DateOrder)?.Date.At(time) : DateTimeIn(row, startAt);
        if (start is not { } from)
        {
            return endTime is { } end
                ? new GivenSpan.TimesOfDay(startTime!.Value, end)
                : throw Sheet.Fault(row, startAt, "has no date, though the end has one. Write it as 2026-03-25 14:30.");
        }

        var to = endTime is { } until ? from.Date.PlusDays(until < from.TimeOfDay ? 1 : 0).At(until) : DateTimeIn(row, endAt);
        return to >= from ? new GivenSpan.DateTimes(from, to) : throw EndsTooEarly(row);
    }

    /// <summary>On the wall clock where the device was worn. A date alone stands for the whole day.</summary>
    private LocalDateTime DateTimeIn(SheetRow row, int column)
    {
        var (local, written) = (Sheet.DateTime(row, column, reading.DateOrder)!.Value, WrittenTime.Parse(row[column])!.Value);
        if (written.OffsetS is not { } offsetS)
        {
            return written.NanosecondOfDay is null && column == endAt ? local.PlusDays(1) : local;
        }

        if (reading.TimeZone is not { } zone)
        {
            warnings.Add(
                $"The times in {Sheet.Name} name a zone, and were taken as the device's clock showed them. "
                + "If it was set to another zone, give ReadOptions.TimeZone.");
            return local;
        }

        return local.WithOffset(Offset.FromSeconds(offsetS)).InZone(LocalClock.ParseZone(zone)).LocalDateTime;
    }
}
