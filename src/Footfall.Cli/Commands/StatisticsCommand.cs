using System.CommandLine;
using Footfall.Cli.Terminal;
using Footfall.Devices.Tables;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Statistics.Comparisons;
using Footfall.Studies.Options;

namespace Footfall.Cli.Commands;

/// <summary>A command that writes statistics.csv and its page.</summary>
internal abstract class StatisticsCommand(string name, string description, params string[] examples)
    : FootfallCommand(name, description, examples)
{
    protected Option<string> Out { get; } = new("--out", "-o")
    {
        Description = $"The folder for {StatisticRow.FileName} and {ResultNames.Page}",
        HelpName = "DIR",
        Required = true,
    };

    protected Option<string[]> Where { get; } = Texts(
        "--where", "CONDITION", "Use only these rows, such as cohort=hd,pd or site!=wrist or, in quotes, \"tfc>=9\"");

    protected Option<bool> WithoutDoubted { get; } = Switch("--without-doubted", "Leave out the values that Footfall doubted");

    protected Option<string> Repeating { get; } = Text(
        "--repeats", "mean|separate", "Average a subject's several rows, or keep them apart with a warning");

    /// <summary>The items of an option that may also hold several with commas between.</summary>
    protected static string[] Items(ParseResult given, Option<string[]> option) =>
        [.. string.Join(',', given.GetValue(option) ?? []).Split(',', StringSplitOptions.TrimEntries).Where(item => item != "")];

    protected static T Choice<T>(ParseResult given, Option<string> option, T usual)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(value => value.Kebab());
        return choices[OptionText.OneOf(given.GetValue(option) ?? usual.Kebab(), $"value of {option.Name}", [.. choices.Keys])];
    }

    protected static double? Number(ParseResult given, Option<string> option, string what, double least, double most) =>
        given.GetValue(option) switch
        {
            null => null,
            var text when WrittenNumber.Parse(text.Replace(',', '.'), '.') is { } value && value >= least && value <= most => value,
            var text => throw new BadInputException($"{option.Name} cannot be \"{text}\". Give {what} from {least} to {most}."),
        };

    protected int Write(ParseResult given, StatisticsOutput output)
    {
        var (rows, page, warnings, inputs) = output;
        var folder = given.GetRequiredValue(Out);
        OutputFile[] files =
        [
            .. OutputFile.Table(Path.GetFileNameWithoutExtension(StatisticRow.FileName), false, table => StatisticRow.Write(table, rows)),
            .. output.MoreFiles,
            OutputFile.Text(ResultNames.Page, page.Write),
        ];
        string[] paths = [.. files.Select(file => Path.Combine(folder, file.Name))];
        var holdsResults = Has(ResultNames.Summary) || (Has(ResultNames.Page) && !Has(StatisticRow.FileName));
        if (File.Exists(folder) || holdsResults
            || inputs.OfType<string>().Select(Path.GetFullPath).Intersect(paths.Select(Path.GetFullPath)).Any())
        {
            throw new BadInputException(
                $"Writing to {folder} would replace files that this command did not make. Give --out a folder of its own.");
        }

        Array.ForEach(paths, AtomicFile.RequireFree);
        foreach (var (path, file) in paths.Zip(files))
        {
            AtomicFile.Write(path, file.Write);
        }

        StatisticsTable.Print([.. rows.Where(output.IsHeadline)]);
        TerminalText.Note(output.IsSimulated ? ["These data are simulated. The figures say nothing about any disease or treatment."] : []);
        TerminalText.Warn(warnings);
        Console.Error.WriteLine($"Wrote {paths[0]}. For the tables and plots, open {paths[^1]}");
        return ExitStatus.Done;

        bool Has(string name) => File.Exists(Path.Combine(folder, name));
    }
}
