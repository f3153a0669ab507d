using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using Footfall.Cli.Commands;
using Footfall.Cli.Terminal;

namespace Footfall.Cli;

/// <summary>Reads the command line. Wrong usage is bad input like any other: one message, with the remedy.</summary>
internal static class Usage
{
    public static ParseResult Parse(RootCommand root, string[] args)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((SynchronousCommandLineAction)help.Action!);

        // "-x" is an axis and "@home.cwa" is a file.
        var given = root.Parse(
            args.Length == 0 ? ["--help"] : args, new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
        if (given.Action == help.Action)
        {
            return given;
        }

        var command = given.CommandResult.Command;
        var fault = UnknownWord(given, command) ?? EmptyWord(given) ?? string.Join(' ', given.Errors.Select(error => error.Message));
        var helpLine = command == root ? "footfall --help" : $"footfall {command.Name} --help";
        return fault.Length == 0 ? given : throw new BadInputException($"{fault} See \"{helpLine}\".");
    }

    private static string? UnknownWord(ParseResult given, Command command)
    {
        // The parser takes an unknown option for a file's name.
        var option = given.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash)
            .FirstOrDefault(token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal));
        if (command is RootCommand && given.UnmatchedTokens is [var word, ..] && !word.StartsWith('-'))
        {
            return $"There is no command \"{word}\".{Spelling.DidYouMean(word, command.Subcommands.Select(each => each.Name))}";
        }

        if (option?.Value.Split('=')[0] is { } name)
        {
            return $"There is no option {name}.{Spelling.DidYouMean(name, command.Options.Select(each => each.Name).Append("--help"))}";
        }

        return given.UnmatchedTokens is [var extra, ..]
            ? $"\"{extra}\" is one word too many. Put quotes around a path that holds spaces, and give many recordings as a folder."
            : null;
    }

    /// <summary>A script's unset variable must not become the current folder, or an option that was never given.</summary>
    private static string? EmptyWord(ParseResult given) => given.CommandResult.Children
        .Where(result => result.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
        .Select(result => result is OptionResult option ? option.Option.Name : ((ArgumentResult)result).Argument.Name)
        .Select(name => $"{name} is empty. Give it a value.")
        .FirstOrDefault();

    private sealed class HelpWithExamples(SynchronousCommandLineAction usual) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            usual.Invoke(parseResult);
            var command = parseResult.CommandResult.Command;
            var examples = command is FootfallCommand one
                ? one.Examples
                : command.Subcommands.OfType<FootfallCommand>().Take(3).SelectMany(each => each.Examples.Take(1));
            Console.WriteLine("Examples:");
            foreach (var example in examples)
            {
                Console.WriteLine($"  {example}");
            }

            return ExitStatus.Done;
        }
    }
}
