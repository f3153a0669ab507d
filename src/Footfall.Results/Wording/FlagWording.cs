using System.Text.RegularExpressions;

namespace Footfall.Results.Wording;

/// <summary>The library's messages name properties. A user of the command line must be told the flag instead.</summary>
internal static partial class FlagWording
{
    /// <summary>The properties whose flag has another name.</summary>
    private static readonly Dictionary<string, string> OtherNames = new()
    {
        ["TimesAreUtc"] = "--fitbit-times",
        ["LeftFootCode"] = "--gaitrite-left",
        ["WornPeriods"] = "--wear",
        ["RemovedPeriods"] = "--wear",
    };

    /// <summary>"Give AnalysisOptions.HeightM." becomes "Give --height-m."</summary>
    public static string Of(string message) => message.Contains("Options.", StringComparison.Ordinal)
        ? Property().Replace(message, match => FlagOf(match.Groups[1].Value))
        : message;

    public static IReadOnlyList<string> Of(IEnumerable<string> messages) => [.. messages.Select(Of)];

    private static string FlagOf(string property) =>
        OtherNames.GetValueOrDefault(property) ?? "--" + string.Join('-', Spelling.WordsOfName(property));

    [GeneratedRegex(@"\b(?:Read|Analysis|Reference)Options\.([A-Z][A-Za-z0-9]*)")]
    private static partial Regex Property();
}
