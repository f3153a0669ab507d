using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Studies.Manifests;
using Footfall.Studies.Results;
using Footfall.Studies.Together;

namespace Footfall.Studies.Batches;

/// <summary>The files that are gathered from all the recordings of a study.</summary>
internal static class StudyTables
{
    private delegate void Writer(TableWriter table, StudyResults results);

    /// <summary>Known before anything is analysed.</summary>
    public static IReadOnlyList<string> NamesFor(Study study, BatchOptions options) =>
        ResultNames.Of(TablesOf(study).Select(table => table.Stem), options.Pages is not null, options.WithWorkbooks);

    /// <summary>outcomes.csv comes last, as summary.json does for a recording.</summary>
    public static IReadOnlyList<OutputFile> Of(Study study, StudyResults results, BatchOptions options)
    {
        OutputFile[] page = options.Pages is { } pages ? [OutputFile.Text(ResultNames.Page, text => pages.Study(text, results))] : [];
        var numbers = options.WithWorkbooks ? ManifestNumbers.Headings(results) : null;
        var tables = TablesOf(study).SelectMany(
            each => OutputFile.Table(each.Stem, options.WithWorkbooks, table => each.Write(table, results), numbers));
        return [.. page, .. tables];
    }

    private static IEnumerable<(string Stem, Writer Write)> TablesOf(Study study)
    {
        yield return ("dictionary", (table, _) => DictionaryTable.Write(table, _ => true));
        if (study.HasSubjects)
        {
            yield return ("subjects", SubjectsTable.Write);
        }

        if (study.Entries.Any(entry => entry.Options.HasTests))
        {
            yield return ("trials", TrialsTable.Write);
        }

        if (study.Entries.Any(entry => entry.Options.HasStates))
        {
            yield return ("states", StatesTable.Write);
        }

        if (study.Entries.Any(entry => new StudyRow(entry.Name, RecordingStatus.Pending) { Cells = entry.Cells }.Together is not null))
        {
            yield return ("combined", CombinedTable.Write);
        }

        yield return ("outcomes", OutcomesTable.Write);
    }
}
