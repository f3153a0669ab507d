using Footfall.Outcomes;
using Footfall.Results.Output;

namespace Footfall.Studies.Results;

/// <summary>dictionary.csv: the catalogue of outcomes.</summary>
internal static class DictionaryTable
{
    public const string HeaderStart = "name,label,unit,definition,";

    private static readonly (Levels Level, string Table)[] Tables =
        [(Levels.Recording, "outcomes"), (Levels.Recording, "subjects"), (Levels.Recording, "trials"), (Levels.Day, "days"), (Levels.Bout, "bouts")];

    public static void Write(TableWriter table, Func<Outcome, bool> isWanted)
    {
        table.Row("name", "label", "unit", "definition", "topic", "source", "sites", "tables", "experimental");
        foreach (var (topic, outcomes) in Catalogue.Topics)
        {
            foreach (var outcome in outcomes.Where(isWanted))
            {
                table.Row(
                    outcome.Name, outcome.Label, outcome.Unit, outcome.Definition, topic, outcome.Source,
                    string.Join(' ', outcome.Sites.Select(site => site.Kebab())),
                    string.Join(' ', Tables.Where(entry => outcome.Levels.HasFlag(entry.Level)).Select(entry => entry.Table)),
                    outcome.Experimental);
            }
        }
    }
}
