using System.CommandLine;
using Footfall.Cli.Terminal;
using Footfall.Studies.Batches;

namespace Footfall.Cli.Commands;

internal sealed class AnalyzeCommand : StudyCommand
{
    private readonly Option<string> shard = Text("--shard", "I/N", "Analyse only the I-th of N parts, counted from 1");
    private readonly Option<bool> noMerge = Switch("--no-merge", "Leave the study's tables and page to a later --merge-only");
    private readonly Option<bool> mergeOnly = Switch("--merge-only", "Analyse nothing: gather what is finished, and name the rest");

    public AnalyzeCommand()
        : base(
            "analyze",
            "Turn a recording, a folder of them or a manifest into events, outcomes and reports.",
            "footfall analyze P01.cwa --site thigh --height-m 1.72 --out results",
            "footfall analyze walk.csv --site lower-back --test 10mwt --distance-m 10 --out results",
            "footfall analyze recordings --site wrist --method published --out results",
            "footfall analyze manifest.xlsx --out results")
    {
        Aliases.Add("analyse");
        AddOptions(shard, noMerge, mergeOnly);
    }

    protected override int Run(ParseResult given)
    {
        var options = ReadOptions(given) with
        {
            Shard = given.GetValue(shard) is { } part ? Shard.Parse(part) : null,
            Analyses = !given.GetValue(mergeOnly),
            Merges = !given.GetValue(noMerge),
        };
        return !options.Analyses && (!options.Merges || options.Shard is not null)
            ? throw new BadInputException("--merge-only gathers the whole study. Give it without --shard and --no-merge.")
            : BatchReport.Run(ReadStudy(given), options, given.GetValue(Quiet));
    }
}
