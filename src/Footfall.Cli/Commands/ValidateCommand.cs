using System.CommandLine;
using Footfall.Reports.Statistics;
using Footfall.Results.Output;
using Footfall.Statistics.Comparisons;
using Footfall.Statistics.Tables;
using Footfall.Statistics.Validation;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;

namespace Footfall.Cli.Commands;

internal sealed class ValidateCommand : StatisticsCommand
{
    private readonly Argument<string> results = new("RESULTS") { Description = "The folder that analyze wrote, or one recording's in it" };
    private readonly Option<string> reference = Text(
        "--reference", "REF", "A reference, a folder of them, or a manifest with a column \"reference\"");
    private readonly Option<string> by = Text("--by", "COL", "A column of the manifest that names subgroups, such as walking_aid");
    private readonly Option<string> tolerance = Text(
        "--tolerance-s", "S", "How far either way a contact may lie from the reference's. Default: 0.25");
    private readonly Option<string> offset = Text("--offset-s", "S", "Seconds from the recording's first sample to the reference's time 0");
    private readonly Option<string> signal = Text("--signal", "FILE", "The file that was analysed, to line up with --reference-signal");
    private readonly Option<string> referenceSignal = Text(
        "--reference-signal", "FILE", "The reference device's raw recording of the same movement");
    private readonly Option<string> trial = Text(
        "--trial", "NAME", "The trial of a Mobilise-D file, or the test record of a GAITRite export");
    private readonly Option<string> system = Text("--system", "NAME", "INDIP or Stereophoto, in a Mobilise-D file");
    private readonly Option<string> clock = Text("--fitbit-times", "local|utc", "The clock of a Fitbit file");
    private readonly Option<string> leftFoot = Text("--gaitrite-left", "0|1", "The number that marks the left foot in a GAITRite export");
    private readonly Option<string> zone = Text("--time-zone", "ZONE", "Where the devices were worn, if the analysis was not told");

    public ValidateCommand()
        : base(
            "validate",
            "Check detected events and outcomes against a reference system.",
            "footfall validate results --reference references --by walking_aid --out validation",
            "footfall validate results/P07 --reference P07-Events.csv --out validation")
    {
        reference.Required = true;
        Add(results);
        AddOptions(reference, Out, by, Where, Repeating, WithoutDoubted, tolerance);
        AddOptions(offset, signal, referenceSignal, trial, system, clock, leftFoot, zone);
    }

    private static bool IsHeadline(StatisticRow row) =>
        row.Subgroup == ""
        && (row.Analysis, row.Outcome) is (Statistic.F1 or Statistic.Mape, _) or (Statistic.MedianAbsoluteError, "initial_contact");

    protected override int Run(ParseResult given)
    {
        var options = new ValidateOptions(given.GetRequiredValue(results), given.GetRequiredValue(reference))
        {
            Manifest = ReferenceManifest.Read(given.GetRequiredValue(reference)),
            By = given.GetValue(by),
            Where = given.GetValue(Where) ?? [],
            Repeats = Choice(given, Repeating, Repeats.Separate),
            WithoutDoubted = given.GetValue(WithoutDoubted),
            OffsetS = Seconds(given, offset, -1e8, 1e8),
            SignalPath = given.GetValue(signal),
            ReferenceSignalPath = given.GetValue(referenceSignal),
            Reading = new()
            {
                Trial = given.GetValue(trial),
                System = given.GetValue(system),
                TimeZone = given.GetValue(zone) is { } name ? OptionText.Zone(name) : null,
                TimesAreUtc = given.GetValue(clock) is { } word ? OptionText.OneOf(word, "clock", ["local", "utc"]) == "utc" : null,
                LeftFootCode = given.GetValue(leftFoot) is { } code ? OptionText.OneOf(code, "foot code", ["0", "1"]) == "1" ? 1 : 0 : null,
            },
        };
        if (options is { SignalPath: not null, ReferenceSignalPath: null } or { OffsetS: not null, ReferenceSignalPath: not null })
        {
            throw new BadInputException("Line the devices up either with --offset-s, or with both --signal and --reference-signal.");
        }

        var validation = new StudyValidation(options with { ToleranceS = Seconds(given, tolerance, 0.001, 5) ?? options.ToleranceS });
        var cards = validation.Cards;
        string[] inputs = [options.ResultsPath, options.ReferencePath];
        return Write(given, new(validation.Rows, ValidatePage.Of(validation), validation.Warnings, inputs)
        {
            IsHeadline = IsHeadline,
            IsSimulated = validation.IsSimulated,
            MoreFiles =
            [
                .. OutputFile.Table(ValidationTables.RecordingsStem, false, table => ValidationTables.WriteRecordings(table, cards)),
                .. OutputFile.Table(ValidationTables.PairsStem, false, table => ValidationTables.WritePairs(table, cards)),
            ],
        });
    }

    private static double? Seconds(ParseResult given, Option<string> option, double least, double most) =>
        Number(given, option, "a number of seconds", least, most);
}
