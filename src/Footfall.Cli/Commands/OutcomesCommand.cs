using System.CommandLine;
using Footfall.Cli.Terminal;
using Footfall.Results.Output;
using Footfall.Studies.Options;
using Footfall.Studies.Results;
using Footfall.Together;

namespace Footfall.Cli.Commands;

internal sealed class OutcomesCommand : FootfallCommand
{
    private readonly Argument<string> word =
        new("WORD") { Description = "List only those that mention this", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> asCsv = Switch("--csv", "Print the layout of dictionary.csv");
    private readonly RecordingFlags site;

    public OutcomesCommand()
        : base(
            "outcomes", "List the outcomes, with their units and definitions.", "footfall outcomes --site thigh", "footfall outcomes sway")
    {
        Add(word);
        site = new(this, [RecordingOption.Site with { Help = "List only those of this site" }]);
        Add(asCsv);
    }

    protected override int Run(ParseResult given)
    {
        var (sought, at) = (given.GetValue(word) ?? "", site.Read(given).StatedSite);
        var all = CombinedOutcomes.Topics.SelectMany(topic => topic.Outcomes).ToList();
        var wanted = all
            .Where(outcome => at is not { } stated || outcome.Sites.Contains(stated))
            .Where(outcome => Spaced($"{outcome.Name} {outcome.Label} {outcome.Definition}")
                .Contains(Spaced(sought), StringComparison.Ordinal))
            .ToHashSet();
        if (wanted.Count == 0)
        {
            throw new BadInputException(
                $"No outcome mentions \"{sought}\".{Spelling.DidYouMean(sought, all.Select(outcome => outcome.Name))}");
        }

        if (given.GetValue(asCsv))
        {
            using var output = Console.OpenStandardOutput();
            using var table = new CsvWriter(output);
            DictionaryTable.Write(table, wanted.Contains);
            return ExitStatus.Done;
        }

        foreach (var (title, outcomes) in CombinedOutcomes.Topics.Where(topic => topic.Outcomes.Any(wanted.Contains)))
        {
            Console.WriteLine(title);
            TerminalTable.Print([.. outcomes.Where(wanted.Contains).Select(outcome => new[]
            {
                outcome.Name, outcome.Unit, outcome.Definition + (outcome.Experimental is { } why ? $" Experimental: {why}" : ""),
            })]);
            Console.WriteLine();
        }

        return ExitStatus.Done;
    }

    /// <summary>Each word after a space, so that "stance" does not find "distance".</summary>
    private static string Spaced(string text) => string.Concat(Spelling.Words(text).Select(word => " " + word));
}
