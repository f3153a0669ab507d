using System.Globalization;
using Footfall.Devices.Tables;
using Footfall.Methods;
using Footfall.Recordings;

namespace Footfall.Studies.Options;

/// <summary>Reads values as people write them, and gives each in its one proper spelling.</summary>
internal static class OptionText
{
    private static readonly (ClinicTest? Test, string Name, IReadOnlyList<string> Synonyms)[] Tests =
    [
        .. Enum.GetValues<ClinicTest>()
            .Select(test => ((ClinicTest?)test, ClinicTestDescription.Of(test).Name, ClinicTestDescription.Of(test).Synonyms)),
        (null, "free-living", ["dailyliving", "realworld", "home", "none"]),
    ];

    public static string Site(string text) => SiteNames.Parse(text).Site.Kebab();

    public static string Side(string text) => SiteNames.ParseSide(text).Snake();

    public static string Test(string text) =>
        Array.Find(Tests, test => test.Synonyms.Append(Spelling.Bare(test.Name)).Contains(Spelling.Bare(text))).Name
        ?? throw NotAmong(text, "test", [.. Tests.Select(test => test.Name)]);

    public static string NameOf(ClinicTest? test) => Array.Find(Tests, entry => entry.Test == test).Name;

    public static ClinicTest? TestNamed(string? name) => Array.Find(Tests, entry => entry.Name == name).Test;

    public static string Method(string text) => MethodCatalogue.Parse(text);

    /// <summary>The choice that the text spells, whatever its case and punctuation.</summary>
    public static string OneOf(string text, string what, IReadOnlyList<string> choices) =>
        choices.FirstOrDefault(choice => Spelling.Bare(choice) == Spelling.Bare(text)) ?? throw NotAmong(text, what, choices);

    /// <summary>A spreadsheet takes "-x" for a formula, so "x-", "'-x" and "minus x" also serve.</summary>
    public static string Axis(string text) =>
        string.Concat(text.ToLowerInvariant().Split(' ', '\'', '=')).Replace('\u2212', '-').Replace('\u2013', '-')
            .Replace("minus", "-", StringComparison.Ordinal).Replace("plus", "+", StringComparison.Ordinal) switch
        {
            [>= 'x' and <= 'z' and var axis] => $"+{axis}",
            ['+' or '-', >= 'x' and <= 'z'] and var proper => proper,
            [>= 'x' and <= 'z' and var axis, '+' or '-'] and var reversed => $"{reversed[1]}{axis}",
            _ => throw new BadInputException(
                $"\"{text}\" is not an axis. Write +x, -x, +y, -y, +z or -z; in a spreadsheet, write -x as x-."),
        };

    public static string Number(string text, string unit, double least, double most)
    {
        var digits = text.EndsWith(unit, StringComparison.OrdinalIgnoreCase) ? text[..^unit.Length].TrimEnd() : text;
        double[] readings = [.. ".,".Select(mark => WrittenNumber.Parse(digits, mark)).OfType<double>().Distinct()];
        var plausible = Array.FindAll(readings, value => value >= least && value <= most);
        if (plausible.Length == 1 || (plausible.Length == 2 && digits.Contains('.', StringComparison.Ordinal)))
        {
            return Spell(plausible[0]);
        }

        var remedy = readings switch
        {
            _ when plausible.Length == 2 => $"could be {Spell(readings[0])} or {Spell(readings[1])}. Write one of these.",
            [] => $"is not a number. Write it in {unit}, as a number alone.",
            [var cm] when unit == "m" && cm / 100 >= least && cm / 100 <= most && cm > 10 * least =>
                $"is not plausible in metres. If it is centimetres, write {Spell(Math.Round(cm / 100, 5))}.",
            _ => $"is not plausible. Give a value from {Spell(least)} to {Spell(most)} {unit}.",
        };
        throw new BadInputException($"\"{text}\" {remedy}");
    }

    public static string Spell(double value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Units(string text)
    {
        Devices.Tables.Units.WithOption(new(0, 0, []), text);
        return text;
    }

    public static string Zone(string text) => LocalClock.ParseZone(text).Id;

    public static string DateOrder(string text) => WrittenTime.ParseOrder(text) == Devices.Tables.DateOrder.DayFirst ? "dmy" : "mdy";

    private static BadInputException NotAmong(string text, string what, IReadOnlyList<string> choices) =>
        new($"\"{text}\" is not a {what} that Footfall knows.{Spelling.DidYouMean(text, choices)} "
            + $"Choose from {string.Join(", ", choices)}.");
}
