using System.CommandLine;
using System.Globalization;
using Footfall.App.Server;
using Footfall.Cli.Terminal;

namespace Footfall.Cli.Commands;

internal sealed class AppCommand : FootfallCommand
{
    private readonly Argument<string> folder =
        new("FOLDER") { Description = "A folder of device files, or a study, to open at once", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<string> port = Text("--port", "N", "The port. Without it, any that is free");
    private readonly Option<bool> noBrowser = Switch("--no-browser", "Only print the address");

    public AppCommand()
        : base(
            "app",
            "Run, review and compare a study in your browser.",
            "footfall app",
            "footfall app recordings --port 8080 --no-browser")
    {
        Add(folder);
        AddOptions(port, noBrowser);
    }

    protected override int Run(ParseResult given)
    {
        var (study, opensBrowser) = (given.GetValue(folder), !given.GetValue(noBrowser));
        var number = PortOf(given.GetValue(port));
        using var running = study is null && number == 0 && opensBrowser ? new RunningApp() : null;
        if (running?.OtherAddress is { } other)
        {
            Show(other, opensBrowser, "Footfall is already running, at the address above.");
            return ExitStatus.Done;
        }

        AppServer.Run(study, number, RunOther, address =>
        {
            running?.Announce(address);
            Show(address, opensBrowser, "Footfall is at the address above. Leave this window open until you quit.");

            // What the commands behind the page would print is in the page.
            Console.SetOut(TextWriter.Null);
            Console.SetError(TextWriter.Null);
        });
        return ExitStatus.Done;
    }

    private void RunOther(string[] words)
    {
        var parsed = Parents.Cast<Command>().Single().Parse(words, new() { ResponseFileTokenReplacer = null });
        if (parsed.Errors is [var error, ..])
        {
            throw new BadInputException($"{error.Message} Choose other columns.");
        }

        parsed.Invoke(new() { EnableDefaultExceptionHandler = false });
    }

    private static void Show(string address, bool opensBrowser, string note)
    {
        Console.WriteLine(address);
        Console.Error.WriteLine(note);
        if (opensBrowser && !BrowserLauncher.TryOpen(address))
        {
            Console.Error.WriteLine("No browser could be started. Copy the address into one.");
        }
    }

    private static int PortOf(string? text) => ushort.TryParse(text ?? "0", CultureInfo.InvariantCulture, out var number)
        ? number
        : throw new BadInputException($"--port \"{text}\" is not a port. Give a whole number up to 65535.");
}
