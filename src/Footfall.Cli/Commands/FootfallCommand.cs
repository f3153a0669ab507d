using System.CommandLine;
using Footfall.Cli.Terminal;

namespace Footfall.Cli.Commands;

/// <summary>A command whose help ends with examples. It reports bad input by throwing <see cref="BadInputException"/>.</summary>
internal abstract class FootfallCommand : Command
{
    protected FootfallCommand(string name, string description, params string[] examples)
        : base(name, description)
    {
        Examples = examples;
        SetAction(Run);
    }

    public IReadOnlyList<string> Examples { get; }

    /// <summary>Returns an <see cref="ExitStatus"/>.</summary>
    protected abstract int Run(ParseResult given);

    protected static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    protected static Option<string> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    /// <summary>An option that may be given several times.</summary>
    protected static Option<string[]> Texts(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    protected void AddOptions(params Option[] options) => Array.ForEach(options, Add);
}
