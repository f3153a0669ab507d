using Footfall.Results.Wording;
using Footfall.Studies.Diaries;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;

namespace Footfall.Studies.Batches;

/// <summary>Finds the rows of marks and states that no recording will use, as when a subject is mistyped.</summary>
/// <remarks>A file that the whole study needs and that cannot be read is refused here, before any result changes.</remarks>
internal static class DiaryCheck
{
    public static IEnumerable<string> Warnings(Study study) =>
        from option in new[] { RecordingOption.Marks, RecordingOption.States }
        from readers in study.Entries.Where(entry => entry.Options[option] is not null).GroupBy(entry => entry.Options[option]!)
        let lines = StrayLines(option, readers.Key, [.. readers], isEveryones: readers.Count() == study.Entries.Count)
        where lines.Count > 0 && !study.IsOneFile
        select $"{Path.GetFileName(readers.Key)}, line {Lists.Some(lines)}, belongs to no recording "
            + "that is given this file. Check the names.";

    private static List<string> StrayLines(RecordingOption option, string path, List<StudyEntry> readers, bool isEveryones)
    {
        try
        {
            var diary = option == RecordingOption.Marks ? MarksFile.Open(path, new()) : StatesFile.Open(path, new());
            return [.. new DiaryOwners(diary.Sheet).Strays(readers.ConvertAll(entry => entry.Cells)).Select(line => $"{line}")];
        }
        catch (BadInputException) when (!isEveryones)
        {
            // The others can be done, and each recording that needs the file fails with this reason.
            return [];
        }
    }
}
