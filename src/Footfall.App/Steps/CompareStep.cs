using Footfall.App.Folders;
using Footfall.App.Work;
using Footfall.Outcomes;
using Footfall.Reports.Shell;
using Footfall.Results.Layout;
using Footfall.Statistics.Tables;
using Footfall.Studies.Options;
using Footfall.Studies.Results;
using Footfall.Together;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;

namespace Footfall.App.Steps;

/// <summary>The columns that the user chose. With a time it is "footfall change", and otherwise "footfall compare".</summary>
internal sealed record ComparisonChoice(string Table)
{
    public string? Group { get; init; }

    public string? Time { get; init; }

    public string? Baseline { get; init; }

    public IReadOnlyList<string> Outcomes { get; init; } = [];

    public IReadOnlyList<string> Correlate { get; init; } = [];

    public IReadOnlyList<string> Adjust { get; init; } = [];

    public IReadOnlyList<string> Where { get; init; } = [];

    public bool WithoutDoubted { get; init; }
}

/// <summary>Step 4. It hands its words to the command line's own commands, so the command that it shows is the one that ran.</summary>
internal sealed class CompareStep(OpenStudies studies, Action<string[]> runCommand)
{
    private const int MaxLevels = 30;
    private const int MaxWordsInName = 12;

    private static readonly string[] Tables =
        [ResultNames.Outcomes, ResultNames.Trials, ResultNames.Combined, ResultNames.Subjects, ResultNames.States];

    /// <summary>Columns that name a row or tell its history, and are no group, visit or score.</summary>
    private static readonly string[] NotToChoose =
    [
        StudyColumns.File, StudyColumns.Recording, StudyColumns.Subject, "message", "doubtful_outcomes", "corrections_applied",
        "start", "start_s", "end_s", "start_time", "end_time", "recordings", "sources", "clock", "shared_clock",
        "trials_pooled", "doubted_values",
        .. RecordingOption.All.Where(option => option.Kind == ValueKind.File).Select(option => option.Column),
    ];

    public void Map(IEndpointRouteBuilder study)
    {
        study.MapPost("/tables", (string id) => BringUpToDate(studies[id]));
        study.MapGet("/columns", (string id, string table) => Columns(studies[id], table));
        study.MapPost("/compare", (string id, ComparisonChoice choice) => Compare(studies[id], choice));
    }

    /// <summary>A group or a score that was typed into the grid needs no analysis, only the tables written again.</summary>
    private static object BringUpToDate(OpenStudy study)
    {
        var layout = study.Layout;
        var toDo = study.StatesOf(study.Read().Entries).Count(state => state.IsToDo);
        var writtenAt = File.GetLastWriteTimeUtc(Path.Combine(layout.Results, ResultNames.Outcomes));
        if (toDo == 0 && writtenAt < File.GetLastWriteTimeUtc(layout.Manifest!))
        {
            study.Worker.GatherTables();
        }

        return new { ToDo = toDo };
    }

    private static string TableOf(StudyLayout layout, string name)
    {
        var path = layout.Chosen.Require(Path.Combine(layout.Results, Tables.Contains(name) ? name : ResultNames.Outcomes));
        return File.Exists(path) ? path : throw new BadInputException("The study's tables have not been written yet. Run it in step 2.");
    }

    private static object Columns(OpenStudy study, string name)
    {
        var layout = study.Layout;
        var variables = StudyTable.Read(TableOf(layout, name), subject: null, missingCodes: []).Variables
            .Where(variable => variable.Levels.Count > 0 && !NotToChoose.Contains(variable.Name)).ToList();
        var headlines = study.StatesOf(study.Read().Entries).Select(state => state.Row).Where(row => row.Status == RecordingStatus.Ok)
            .SelectMany(row => HeadlinesOf(row, name)).Distinct().ToLookup(pair => pair.Outcome, pair => pair.Test);
        return new
        {
            Tables = Tables.Where(table => File.Exists(Path.Combine(layout.Results, table))).ToList(),
            Columns = variables.Where(variable => variable.Outcome is null).Select(variable => new
            {
                variable.Name,
                IsNumber = !variable.IsText,
                Levels = variable.Levels.Count <= MaxLevels ? variable.Levels : [],
                Cells = variable.Labels,
            }),
            Outcomes = variables.Where(variable => variable.Outcome is not null).Select(variable => new
            {
                variable.Name,
                variable.Outcome!.Label,
                variable.Outcome.Unit,
                variable.Outcome.Definition,
                IsExperimental = variable.Outcome.Experimental is not null,
                HeadlineOf = headlines[variable.Outcome],
                HasValue = variable.Labels.Select(label => label is null ? 0 : 1),
            }),
        };
    }

    /// <summary>Those of the recording and of each of its trials, with the test as the tables name it.</summary>
    private static IEnumerable<(Outcome Outcome, string Test)> HeadlinesOf(StudyRow row, string table) =>
        from part in row.Trials.Select(trial => row with { Test = trial.Test, Outcomes = trial.Outcomes }).Append(row)
        from outcome in FirstToCompare(part, table)
        select (outcome, OutcomesTable.CellOf(part, "test"));

    private static IEnumerable<Outcome> FirstToCompare(StudyRow row, string table)
    {
        var headlines = Headlines.For(row.Site!.Value, row.Test, outcome => row.Outcomes[outcome] is not null);
        var isWalking = row.Test is not { } test || ClinicTestDescription.Of(test).Family == TestFamily.Walk;
        return table switch
        {
            ResultNames.Combined when isWalking => CombinedOutcomes.Headlines,

            // States differ in length, so their totals say little.
            ResultNames.States => headlines.Where(outcome => !Catalogue.All.Any(daily => daily.DailyOf == outcome)),
            _ => headlines,
        };
    }

    /// <summary>Such as "compare-cohort-walk", so that a comparison of other rows or columns does not replace this one.</summary>
    private static string FolderNameOf(string command, ComparisonChoice choice)
    {
        var table = choice.Table == ResultNames.Outcomes ? null : Path.GetFileNameWithoutExtension(choice.Table);
        var kept = choice.Where.Where(condition => !condition.Contains("!=", StringComparison.Ordinal))
            .Select(condition => condition.Split('=', 2)[^1]);
        string?[] about = [command, table, choice.Time, choice.Group, .. choice.Correlate, .. kept];
        return string.Join('-', Spelling.Words(string.Join(' ', about)).Take(MaxWordsInName));
    }

    private static IEnumerable<string> OptionsOf(ComparisonChoice choice)
    {
        (string Flag, string? Value)[] options =
        [
            ("--time", choice.Time),
            ("--baseline", choice.Baseline),
            ("--group", choice.Group),
            ("--outcomes", string.Join(',', choice.Outcomes)),
            ("--correlate", string.Join(',', choice.Correlate)),
            ("--adjust", string.Join(',', choice.Adjust)),
            .. choice.Where.Select(condition => ("--where", condition)),
        ];

        // A value that begins like a flag is joined to its own.
        return options.Where(option => !string.IsNullOrEmpty(option.Value))
            .SelectMany(option => option.Value![0] == '-' ? [$"{option.Flag}={option.Value}"] : new[] { option.Flag, option.Value })
            .Concat(choice.WithoutDoubted ? ["--without-doubted"] : []);
    }

    private object Compare(OpenStudy study, ComparisonChoice choice)
    {
        var (layout, command) = (study.Layout, choice.Time is null ? "compare" : "change");
        var table = TableOf(layout, choice.Table);
        var folder = layout.Chosen.Require(Path.Combine(layout.Statistics, FolderNameOf(command, choice)));
        lock (study.Writing)
        {
            runCommand([command, table, .. OptionsOf(choice), "--out", folder]);
        }

        return new
        {
            Files = Directory.EnumerateFiles(folder).Order(StringComparer.Ordinal).Select(layout.Relative).ToList(),
            Command = CommandText.Of(layout, [command, layout.Relative(table), .. OptionsOf(choice), "--out", layout.Relative(folder)]),
        };
    }
}
