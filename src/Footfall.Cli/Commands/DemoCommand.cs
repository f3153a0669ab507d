using System.CommandLine;
using Footfall.Cli.Terminal;
using Footfall.Simulation;
using Footfall.Studies.Manifests;

namespace Footfall.Cli.Commands;

internal sealed class DemoCommand : FootfallCommand
{
    private readonly Option<string> output = new("--out", "-o")
    {
        Description = "The folder for the data and results. Default: footfall-demo, or footfall-trial",
        HelpName = "DIR",
    };

    private readonly Option<bool> trial = Switch("--trial", "Only write the raw files of a two-arm trial with three visits");

    public DemoCommand()
        : base(
            "demo", "Simulate a small study and analyse it.", "footfall demo", "footfall demo --out try-footfall", "footfall demo --trial")
    {
        AddOptions(output, trial);
    }

    protected override int Run(ParseResult given)
    {
        Console.WriteLine("These data are simulated. No person wore a sensor, and the differences between the groups are made up.");
        Console.WriteLine();
        var folder = given.GetValue(output);
        return given.GetValue(trial) ? WriteTrial(folder ?? "footfall-trial") : RunStudy(folder ?? "footfall-demo");
    }

    private static int WriteTrial(string folder)
    {
        var manifest = DemoFiles.WriteRecordings(folder, DemoTrial.Walks());
        Console.WriteLine($"Manifest: {Path.GetFullPath(manifest)}");
        Console.WriteLine();
        Console.WriteLine($"The treatment saves {DemoTrial.CadenceEffectSpm} steps a minute of cadence in a year. To find that:");
        Console.WriteLine($"  footfall analyze \"{manifest}\" --out trial-results");
        Console.WriteLine(
            "  footfall change trial-results/subjects.csv --time visit --group arm --outcomes cadence_spm --out trial-effect");
        return ExitStatus.Done;
    }

    private static int RunStudy(string folder)
    {
        var status = BatchReport.Run(
            DemoFiles.Write(folder), new(folder) { Pages = StudyCommand.Pages, IsSimulated = true }, isQuiet: false);
        Console.WriteLine($"Data:     {Path.GetFullPath(Path.Combine(folder, DemoFiles.FolderName))}");
        Console.WriteLine();
        Console.WriteLine("To compare the groups:");
        var subjects = Path.Combine(folder, "subjects.csv");
        Console.WriteLine($"  footfall compare \"{subjects}\" --where test=walk --group cohort --out demo-groups");
        return status;
    }
}
