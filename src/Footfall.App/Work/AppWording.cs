using System.Text.RegularExpressions;
using Footfall.Results.Wording;
using Footfall.Studies.Options;

namespace Footfall.App.Work;

/// <summary>Messages are written for the command line. In the app, a recording's flag is a column of the grid.</summary>
internal static partial class AppWording
{
    public static string Of(Exception error) => Of(Failure.Describe(error));

    public static string Of(string message) => Flag()
        .Replace(FlagWording.Of(message), match => ColumnOf(match.Value) is { } column ? $"the column {column}" : match.Value)
        .Replace("run the same command again", "try again", StringComparison.Ordinal);

    private static string? ColumnOf(string flag) => RecordingOption.All.FirstOrDefault(option => option.Flag == flag)?.Column;

    [GeneratedRegex(@"(?<![\w-])--[a-z][a-z-]*")]
    private static partial Regex Flag();
}
