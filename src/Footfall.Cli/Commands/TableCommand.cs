using System.CommandLine;
using Footfall.Statistics.Tables;

namespace Footfall.Cli.Commands;

/// <summary>A command that does statistics on a table, with the options that prepare it.</summary>
internal abstract class TableCommand(string name, string description, params string[] examples)
    : StatisticsCommand(name, description, examples)
{
    private readonly Argument<string> table = new("TABLE") { Description = "A CSV or Excel table, such as a study's outcomes.csv" };
    private readonly Option<string> scores = Text("--scores", "SHEET", "A table of clinical scores, joined by subject");
    private readonly Option<string> subject = Text("--subject", "COL", "The column that names the person, if it has an unusual name");
    private readonly Option<string[]> missing = Texts("--missing", "VALUES", "Cells that mean a missing value, such as 999");

    protected Option<string[]> Outcomes { get; } = Texts(
        "--outcomes", "COLS", "The columns to test; * stands for any text. Default: all outcomes");

    protected Option<string> Correcting { get; } =
        Text("--correction", "METHOD", "For testing many outcomes: benjamini-hochberg (default), bonferroni or none");

    protected void AddAll(params Option[] own)
    {
        Add(table);
        AddOptions([.. own, Out, scores, Where, WithoutDoubted, subject, missing]);
    }

    protected TableOptions TableOf(ParseResult given, Repeats usualRepeats) => new(given.GetRequiredValue(table))
    {
        ScoresPath = given.GetValue(scores),
        Subject = given.GetValue(subject),
        Where = given.GetValue(Where) ?? [],
        Missing = Items(given, missing),
        Repeats = Choice(given, Repeating, usualRepeats),
        WithoutDoubted = given.GetValue(WithoutDoubted),
    };
}
