using Footfall.Outcomes;
using Footfall.Results.Output;
using Footfall.Together;

namespace Footfall.Studies.Results;

/// <summary>dictionary.csv: the catalogue of outcomes.</summary>
internal static class DictionaryTable
{
    public const string HeaderStart = "name,label,unit,definition,";

    private static readonly (string Name, IReadOnlyList<Outcome> Columns)[] Tables =
    [
        ("outcomes", Catalogue.At(Levels.Recording)),
        ("subjects", SubjectOutcomes.Columns),
        ("combined", CombinedOutcomes.All),
        ("trials", Catalogue.At(Levels.Recording)),
        ("days", Catalogue.At(Levels.Day)),
        ("hours", Catalogue.OfAnyPeriod),
        ("states", Catalogue.OfAnyPeriod),
        ("bouts", Catalogue.At(Levels.Bout)),
    ];

    public static void Write(TableWriter table, Func<Outcome, bool> isWanted)
    {
        table.Row("name", "label", "unit", "definition", "topic", "source", "sites", "tables", "experimental");
        foreach (var (topic, outcomes) in CombinedOutcomes.Topics)
        {
            foreach (var outcome in outcomes.Where(isWanted))
            {
                table.Row(
                    outcome.Name, outcome.Label, outcome.Unit, outcome.Definition, topic, outcome.Source,
                    string.Join(' ', outcome.Sites.Select(site => site.Kebab())),
                    string.Join(' ', Tables.Where(each => each.Columns.Contains(outcome)).Select(each => each.Name)),
                    outcome.Experimental);
            }
        }
    }
}
