using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Recordings;
using Footfall.Studies.Options;
using NodaTime;

namespace Footfall.Studies.Diaries;

/// <summary>The tester's sheet: test, start and end, and optionally condition and distance_m.</summary>
internal static class MarksFile
{
    /// <summary>A test may cross midnight, but one that seems to last longer than this has its times the wrong way round.</summary>
    private const int MaxHours = 6;

    public static Diary Open(string path, ReadOptions reading) => new(path, ["test", "task"], reading) { ShortestS = 2 };

    public static IReadOnlyList<TestMark> MarksOf(Diary diary, IReadOnlyDictionary<string, string> recording)
    {
        var sheet = diary.Sheet;
        var (conditionAt, distanceAt) = (sheet.IndexOf("condition"), sheet.IndexOf("distance_m", "distance"));

        TestMark MarkOf(SheetRow row, GivenSpan when) => new(sheet.Parse(row, diary.WhatAt, TestNamed), Checked(diary, row, when))
        {
            Condition = Sheet.IsMissing(row[conditionAt]) ? null : row[conditionAt],
            DistanceM = Sheet.IsMissing(row[distanceAt]) ? null : sheet.Parse(row, distanceAt, DistanceIn),
        };

        return [.. diary.RowsOf(recording).Select(mark => MarkOf(mark.Row, mark.When))];
    }

    private static ClinicTest TestNamed(string text) => OptionText.TestNamed(OptionText.Test(text)) is { } test and not ClinicTest.Visit
        ? test
        : throw new BadInputException($"\"{text}\" is not one test. Give each test its own row, such as tug or 10mwt.");

    private static double? DistanceIn(string text) =>
        OptionValues.None.With(RecordingOption.DistanceM, text).NumberOf(RecordingOption.DistanceM);

    /// <summary>A test that began and ended in one minute, by a clock without seconds, is looked for in all of that minute.</summary>
    private static GivenSpan Checked(Diary diary, SheetRow row, GivenSpan when) => when switch
    {
        GivenSpan.DateTimes span when span.End == span.Start => span with { End = span.End.PlusMinutes(1) },
        GivenSpan.TimesOfDay span when span.End == span.Start => span with { End = span.End.PlusMinutes(1) },
        GivenSpan.DateTimes span when IsReversed(span.Start.TimeOfDay, span.End.TimeOfDay) => throw diary.EndsTooEarly(row),
        GivenSpan.TimesOfDay span when IsReversed(span.Start, span.End) => throw diary.EndsTooEarly(row),
        _ => when,
    };

    private static bool IsReversed(LocalTime start, LocalTime end) => end < start && end.Hour + 24 - start.Hour > MaxHours;
}
