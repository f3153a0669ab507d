using System.CommandLine;
using Footfall.Cli.Terminal;
using Footfall.Pipeline;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Studies.Options;

namespace Footfall.Cli.Commands;

internal sealed class SettingsCommand : FootfallCommand
{
    private readonly Argument<string> word =
        new("WORD") { Description = "Print only those whose name holds this", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> explain = Switch("--explain", "Print a list with each setting's meaning, in place of the file");

    public SettingsCommand()
        : base(
            "settings",
            "Print a settings file with every constant at its default, to edit and give to --settings.",
            "footfall settings lozano2024 > settings.json",
            "footfall settings valid_days --explain")
    {
        Add(word);
        Add(explain);
    }

    protected override int Run(ParseResult given)
    {
        var sought = given.GetValue(word) ?? "";
        var settings = Settings.Defaults.Where(
            setting => Spelling.Bare(setting.Name).Contains(Spelling.Bare(sought), StringComparison.Ordinal)).ToList();
        if (settings.Count == 0)
        {
            var parts = Settings.Defaults.SelectMany(setting => setting.Name.Split('.'));
            throw new BadInputException($"No setting's name holds \"{sought}\".{Spelling.DidYouMean(sought, parts)}");
        }

        if (given.GetValue(explain))
        {
            TerminalTable.Print(
                [.. settings.Select(setting => new[] { setting.Name, $"{setting.Value}".ToLowerInvariant(), setting.Description })]);
            return ExitStatus.Done;
        }

        using var output = Console.OpenStandardOutput();
        Json.WriteObject(output, json =>
        {
            json.Value("format_version", Tool.FormatVersion);

            // A file of all defaults must change nothing, and Mobilise-D's valid days would replace keren2021's.
            SettingsFile.Write(json, settings.Where(setting => sought.Length > 0 || !SettingsFile.IsOfValidDays(setting.Name)));
        });
        return ExitStatus.Done;
    }
}
