using System.CommandLine;
using System.Globalization;
using Footfall.Pipeline;
using Footfall.Reports.Recordings;
using Footfall.Reports.Studies;
using Footfall.Studies.Batches;
using Footfall.Studies.Corrections;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;

namespace Footfall.Cli.Commands;

/// <summary>What analyze and submit share: the input, and all that decides the results.</summary>
internal abstract class StudyCommand : FootfallCommand
{
    private readonly RecordingFlags recording;
    private readonly Option<string> corrections =
        Text("--corrections", "FILE", "A table of what reviewers rejected, added or overruled");
    private readonly Option<bool> withoutDoubted =
        Switch("--without-doubted", "Leave doubted values out of the means in subjects.csv");
    private readonly Option<string> settings =
        Text("--settings", "FILE", "Constants to change, as JSON. See \"footfall settings\"");
    private readonly Option<string> validDays =
        Text("--valid-days", "PRESET", "The rule for a valid day: mobilise-d, keren2021 or any");
    private readonly Option<string> format = Text("--format", "csv|xlsx", "xlsx writes every table as an Excel workbook too");
    private readonly Option<bool> noReport = Switch("--no-report", "Write no HTML pages");
    private readonly Option<bool> force = Switch("--force", "Redo recordings that are already finished");
    private readonly Option<string> jobs = Text("--jobs", "N", "Recordings at once. Without it, as many as cores and memory allow");

    protected StudyCommand(string name, string description, params string[] examples)
        : base(name, description, examples)
    {
        Add(Input);
        Add(Out);
        recording = new(this, RecordingOption.All);
        AddOptions(corrections, withoutDoubted, settings, validDays, format, noReport, force, jobs, Quiet);
    }

    public static PageWriters Pages => new(RecordingPage.Write, StudyPage.Write);

    protected Argument<string> Input { get; } =
        new("INPUT") { Description = "A recording, a folder of them, or a manifest (CSV or Excel)" };

    protected Option<string> Out { get; } =
        new("--out", "-o") { Description = "The folder for the results", HelpName = "DIR", Required = true };

    protected Option<bool> Quiet { get; } = new("--quiet", "-q") { Description = "Show only warnings and errors" };

    protected Study ReadStudy(ParseResult given)
    {
        var study = Study.Of(given.GetRequiredValue(Input), recording.Read(given));
        return given.GetValue(corrections) is { } path ? study.With(CorrectionsTable.Read(path)) : study;
    }

    protected BatchOptions ReadOptions(ParseResult given)
    {
        var changed = given.GetValue(settings) is { } path ? SettingsFile.Read(path) : [];
        if (given.GetValue(validDays) is { } preset)
        {
            changed = changed.Where(setting => !SettingsFile.IsOfValidDays(setting.Key)).ToDictionary();
            changed[Settings.PresetName] = preset;
            Settings.Check(changed);
        }

        return new(given.GetRequiredValue(Out))
        {
            Settings = changed,
            Pages = given.GetValue(noReport) ? null : Pages,
            WithWorkbooks = given.GetValue(format) is { } kind && OptionText.OneOf(kind, "format", ["csv", "xlsx"]) == "xlsx",
            WithoutDoubted = given.GetValue(withoutDoubted),
            Jobs = Count(given, jobs),
            Force = given.GetValue(force),
        };
    }

    protected static int? Count(ParseResult given, Option<string> option) => given.GetValue(option) switch
    {
        null => null,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out var count) && count >= 1 => count,
        var text => throw new BadInputException($"{option.Name} \"{text}\" is not a count. Give a whole number from 1."),
    };
}
