using System.CommandLine;
using Footfall.Cli.Terminal;
using Footfall.Results.Wording;
using Footfall.Studies.Manifests;

namespace Footfall.Cli.Commands;

internal sealed class ManifestCommand : FootfallCommand
{
    private readonly Argument<string> folder = new("FOLDER") { Description = "The folder of the devices' files" };
    private readonly Option<string> output =
        new("--out", "-o") { Description = "A .csv or .xlsx file. Without it, manifest.csv in the folder", HelpName = "FILE" };

    public ManifestCommand()
        : base(
            "manifest",
            "Write a manifest to fill in, from what the files' headers state.",
            "footfall manifest recordings",
            "footfall manifest recordings --out study.xlsx")
    {
        Add(folder);
        Add(output);
    }

    protected override int Run(ParseResult given)
    {
        var path = given.GetValue(output) ?? Path.Combine(given.GetRequiredValue(folder), "manifest.csv");
        var (rows, warnings) = ManifestDraft.Write(given.GetRequiredValue(folder), path);
        TerminalText.Warn(warnings);
        Console.WriteLine($"Manifest: {Path.GetFullPath(path)}");
        Console.Error.WriteLine(
            $"It lists {Lists.Count(rows, "recording")}. Check the sites, fill in what you know, and give it to \"footfall analyze\".");
        return ExitStatus.Done;
    }
}
