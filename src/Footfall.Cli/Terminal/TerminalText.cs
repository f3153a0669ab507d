using System.Globalization;
using Footfall.Results.Output;
using Footfall.Results.Wording;

namespace Footfall.Cli.Terminal;

/// <summary>Figures and messages for people at a terminal.</summary>
internal static class TerminalText
{
    public static string Number(double? value, int digits = 3) =>
        value is { } known ? Rounding.ToDigits(known, digits).ToString("0.########", CultureInfo.InvariantCulture) : "";

    public static void Warn(IEnumerable<string> warnings) => Tell("warning", warnings);

    public static void Note(IEnumerable<string> notes) => Tell("note", notes);

    /// <summary>Messages go to standard error, a line each.</summary>
    public static void Tell(string kind, params IEnumerable<string> messages)
    {
        foreach (var message in messages)
        {
            Console.Error.WriteLine($"{kind}: {Printable(FlagWording.Of(message))}");
        }
    }

    /// <summary>Text from a file must not steer the terminal.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) && c != '\n' ? ' ' : c));
}
