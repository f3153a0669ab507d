using System.CommandLine;
using Footfall.Cli.Terminal;
using Footfall.Results.Wording;
using Footfall.Studies.Batches;
using Footfall.Studies.Slurm;

namespace Footfall.Cli.Commands;

internal sealed class SubmitCommand : StudyCommand
{
    private readonly Option<string> partition = Text("--partition", "NAME", "The Slurm partition");
    private readonly Option<string> account = Text("--account", "NAME", "The account to charge");
    private readonly Option<string> time = Text("--time", "TIME", "The time limit of each job, such as 30 (minutes) or 2:00:00");
    private readonly Option<string> memory =
        new("--memory", "--mem") { Description = "The memory of each job, such as 1G", HelpName = "SIZE" };
    private readonly Option<string> cpus = Text("--cpus", "N", "Cores for each task. Without it, 1");
    private readonly Option<string> tasks = Text("--tasks", "N", "At most this many tasks. Without it, one for each recording");
    private readonly Option<bool> dryRun = Switch("--dry-run", "Only show the scripts");
    private readonly List<Option> ofAnalysis;

    public SubmitCommand()
        : base(
            "submit",
            "Analyse a study on a Slurm cluster, as a job array and a job that merges the results.",
            "footfall submit manifest.csv --out results --partition short --time 30 --memory 1G",
            "footfall submit manifest.csv --out results --dry-run")
    {
        ofAnalysis = [.. Options];
        AddOptions(partition, account, time, memory, cpus, tasks, dryRun);
    }

    protected override int Run(ParseResult given)
    {
        var (options, study) = (ReadOptions(given), ReadStudy(given));
        TerminalText.Warn(study.Warnings);
        TerminalText.Warn(Preflight.Check(study, study.Entries, options));
        var request = new SlurmRequest
        {
            Partition = given.GetValue(partition),
            Account = given.GetValue(account),
            Time = given.GetValue(time),
            Memory = given.GetValue(memory),
            Cpus = Count(given, cpus) ?? 1,
        };
        var size = Math.Min(Math.Min(study.Entries.Count, Count(given, tasks) ?? int.MaxValue), Cluster.MaxTasks());
        var scripts = size >= 1
            ? new JobScripts([.. AnalyzeWords(given)], Environment.CurrentDirectory, Cluster.NextJobFolder(options.Folder), size, request)
            : throw new BadInputException("This cluster allows no job arrays. Run \"footfall analyze\" in one job instead.");
        if (given.GetValue(dryRun))
        {
            Console.Write($"{scripts.Array}\n{scripts.Merge}");
            return ExitStatus.Done;
        }

        var (arrayJob, mergeJob) = Cluster.Submit(scripts);
        Console.WriteLine($"Job {arrayJob} analyses {Lists.Count(study.Entries.Count, "recording")} in {Lists.Count(size, "task")}.");
        Console.WriteLine(
            $"Job {mergeJob} then writes the tables, and names what failed in {Path.Combine(scripts.JobFolder, JobScripts.MergeLog)}");
        return ExitStatus.Done;
    }

    /// <summary>This very program, with the options that analyze shares.</summary>
    private IEnumerable<string> AnalyzeWords(ParseResult given) =>
    [
        Environment.ProcessPath!,
        .. Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
            ? [Environment.GetCommandLineArgs()[0]]
            : Array.Empty<string>(),
        "analyze",
        Path.GetFullPath(given.GetRequiredValue(Input)),
        .. ofAnalysis.Select(given.GetResult).Where(result => result is { Implicit: false })
            .SelectMany(result => result!.Tokens.Select(token => token.Value).Prepend(result.Option.Name)),
    ];
}
