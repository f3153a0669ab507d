using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Recordings;
using Footfall.Results.Layout;

namespace Footfall.Studies.Diaries;

/// <summary>A diary of states, such as on and off medication: state, start and end.</summary>
internal static class StatesFile
{
    public static Diary Open(string path, ReadOptions reading) => new(path, ["state", "status", "condition"], reading) { ShortestS = 60 };

    /// <summary>"On" and "ON" are one state, spelt as it first stands in the file.</summary>
    public static IReadOnlyList<StateEntry> EntriesOf(Diary diary, IReadOnlyDictionary<string, string> recording)
    {
        var spellings = diary.Sheet.Rows.Select(row => row[diary.WhatAt]).DistinctBy(RecordingNames.Key).ToDictionary(RecordingNames.Key);

        StateEntry EntryOf(SheetRow row, GivenSpan when) =>
            row[diary.WhatAt].Length == 0 ? throw diary.Sheet.Fault(row, diary.WhatAt, "names no state. Fill it in, or delete the row.")
            : IsInstant(when) ? throw diary.EndsTooEarly(row)
            : new(spellings[RecordingNames.Key(row[diary.WhatAt])], when);

        return [.. diary.RowsOf(recording).Select(entry => EntryOf(entry.Row, entry.When))];
    }

    private static bool IsInstant(GivenSpan when) => when switch
    {
        GivenSpan.DateTimes span => span.End == span.Start,
        GivenSpan.TimesOfDay span => span.End == span.Start,
        _ => false,
    };
}
