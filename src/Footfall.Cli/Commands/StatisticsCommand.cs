using System.CommandLine;
using Footfall.Cli.Terminal;
using Footfall.Reports.Shell;
using Footfall.Reports.Statistics;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Statistics.Comparisons;
using Footfall.Studies.Options;

namespace Footfall.Cli.Commands;

/// <summary>A command that writes statistics.csv and its page.</summary>
internal abstract class StatisticsCommand(string name, string description, params string[] examples)
    : FootfallCommand(name, description, examples)
{
    private const int MaxPrintedRows = 30;

    protected Option<string> Out { get; } = new("--out")
    {
        Description = $"The folder for {StatisticRow.FileName} and {ResultNames.Page}",
        HelpName = "DIR",
        Required = true,
    };

    protected Option<string[]> Where { get; } = Texts("--where", "COL=VALUES", "Use only these rows, such as cohort=hd,pd or site!=wrist");

    protected static Option<string> Text(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    /// <summary>An option that may be given several times.</summary>
    protected static Option<string[]> Texts(string name, string helpName, string description) =>
        new(name) { Description = description, HelpName = helpName };

    /// <summary>The items of an option that may also hold several with commas between.</summary>
    protected static string[] Items(ParseResult given, Option<string[]> option) =>
        [.. string.Join(',', given.GetValue(option) ?? []).Split(',', StringSplitOptions.TrimEntries).Where(item => item != "")];

    protected static T Choice<T>(ParseResult given, Option<string> option, T usual)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>().ToDictionary(value => value.Kebab());
        return choices[OptionText.OneOf(given.GetValue(option) ?? usual.Kebab(), $"value of {option.Name}", [.. choices.Keys])];
    }

    /// <summary>Whether the row is one to show in the terminal.</summary>
    protected abstract bool IsHeadline(StatisticRow row);

    protected int Write(
        ParseResult given,
        IEnumerable<StatisticRow> rows,
        Page page,
        IEnumerable<string> warnings,
        string?[] inputs,
        params OutputFile[] more)
    {
        var folder = given.GetRequiredValue(Out);
        OutputFile[] files =
        [
            .. OutputFile.Table(Path.GetFileNameWithoutExtension(StatisticRow.FileName), false, table => StatisticRow.Write(table, rows)),
            .. more,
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

        Print([.. rows.Where(row => IsHeadline(row) && !row.Result.IsEmpty)]);
        foreach (var warning in warnings)
        {
            Console.Error.WriteLine($"warning: {TerminalText.Printable(warning)}");
        }

        Console.Error.WriteLine($"Wrote {paths[0]}. For the tables and plots, open {paths[^1]}");
        return ExitStatus.Done;

        bool Has(string name) => File.Exists(Path.Combine(folder, name));
    }

    /// <summary>A long list is for the page.</summary>
    private static void Print(List<StatisticRow> rows)
    {
        if (rows.Count is 0 or > MaxPrintedRows)
        {
            return;
        }

        var lines = rows.Select(row => new[]
        {
            row.Outcome, row.Analysis.Snake(), row.Contrast, Numbers.Text(row.Result.N), Numbers.Text(row.Result.Estimate),
            Journal.P(row.Result.P),
        });
        TerminalTable.Print(
            [["outcome", "analysis", "contrast", "n", "estimate", "p"], .. lines.Select(cells => Array.ConvertAll(cells, Blank))],
            column => column > 2);

        static string Blank(string cell) => cell == Numbers.Missing ? "" : cell;
    }
}
