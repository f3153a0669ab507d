using System.CommandLine;
using Footfall.Cli;
using Footfall.Cli.Commands;
using Footfall.Cli.Terminal;
using Footfall.Results.Wording;

using var utf8 = Utf8Console.Use();
var root = new RootCommand("Gait, balance and mobility outcomes from body-worn sensors. A research tool, not a medical device.")
{
    new DemoCommand(),
    new AppCommand(),
    new ManifestCommand(),
    new AnalyzeCommand(),
    new InspectCommand(),
    new ConvertCommand(),
    new ValidateCommand(),
    new AgreeCommand(),
    new CompareCommand(),
    new ChangeCommand(),
    new SubmitCommand(),
    new OutcomesCommand(),
    new SettingsCommand(),
};

try
{
    return Usage.Parse(root, args).Invoke(new() { EnableDefaultExceptionHandler = false });
}
catch (Exception error) when (Failure.Cause(error) is OperationCanceledException)
{
    Console.Error.WriteLine("Stopped. Finished work is kept: run the same command again to do the rest.");
    return ExitStatus.Interrupted;
}
catch (Exception error)
{
    TerminalText.Tell("error", Failure.Describe(error));
    return ExitStatus.Unusable;
}
