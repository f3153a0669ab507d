using System.Globalization;
using System.Numerics;
using System.Text.Json.Nodes;
using Footfall.ClinicTests;
using Footfall.Events;
using Footfall.Methods;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Preparation;
using Footfall.Recordings;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Studies.Manifests;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.Studies.Batches;

/// <summary>Fills in a recording's summary.json, with its numbers rounded as in the tables.</summary>
/// <param name="entry">The recording.</param>
/// <param name="hashes">Those of <see cref="StudyEntry.Inputs"/>.</param>
internal sealed class SummaryBuilder(StudyEntry entry, IReadOnlyList<string> hashes)
{
    public OutputFile Of(Analysis analysis) => new(ResultNames.Summary, stream =>
    {
        var method = new SummaryMethod(analysis.Method.Name, analysis.Method.Citation);
        var options = OptionsOf(analysis.Placement, analysis.Options.Test);
        var common = Common(analysis.Info, method, analysis.Verdict, analysis.Warnings, analysis.Outcomes, options);
        var summary = common with
        {
            Settings = SettingsOf(analysis.Settings),
            Analysed = new(Time(analysis.Span.StartS), Time(analysis.Span.EndS)),
            Preparation = PreparationOf(analysis.Preparation),
            Test = analysis.Test is { } test ? TestOf(test.Span, test.Phases) : null,
            Trials = analysis.Options.Test is null ? null : [.. analysis.Trials.Select(trial => TrialOf(trial, analysis.Clock))],
            States = analysis.States.Count == 0 ? null : [.. analysis.States.Select(StateOf)],
            DoubtedSpans = [.. analysis.DoubtedSpans.Select(SpanOf)],
            Review = analysis.Review is { } review ? ReviewOf(review) : null,
        };
        summary.Write(stream);
    });

    public OutputFile Of(DeviceTotals totals) => new(ResultNames.Summary, stream =>
    {
        var reference = totals.Reference;
        var info = new RecordingInfo { Name = reference.Name, Format = reference.Format, Start = reference.Start, RateHz = double.NaN };
        var placement = new Placement(totals.Site) { Side = entry.Options.ForAnalysis().Side };
        var options = OptionsOf(placement, test: null);
        var common = Common(info, new(reference.Format, Citation: null), totals.Verdict, totals.Warnings, totals.Outcomes, options);
        var summary = common with { Settings = SettingsOf(SettingTree.List("valid_days", totals.Rule)) };
        summary.Write(stream);
    });

    private SummaryFile Common(
        RecordingInfo info, SummaryMethod method, Verdict verdict, IReadOnlyList<string> warnings, OutcomeValues values, JsonObject options)
    {
        var outcomes = Catalogue.At(Levels.Recording);
        var start = info.Start is { } clock ? Json.Iso(clock) : null;
        return new()
        {
            FormatVersion = Tool.FormatVersion,
            Tool = "footfall",
            ToolVersion = Tool.Version,
            Recording = entry.Name,
            Input = new(RealPath.NameOf(entry.Path), hashes[0], info.Format, info.Device, start, Number(info.RateHz), info.HasGyro),
            Verdict = SummaryVerdict.Of(verdict),
            Warnings = warnings,
            Method = method,
            Options = options,
            Outcomes = outcomes.ToDictionary(outcome => outcome.Name, outcome => Number(values[outcome])),
            Doubts = SummaryOutcomes.OfRecording(values).Doubts,
            DoubtedSpans = [],
            WhyEmpty = outcomes.Where(outcome => values[outcome] is null).ToDictionary(
                outcome => outcome.Name, outcome => values.WhyEmpty(outcome) ?? "not measured for this site, method or test"),
            Experimental = outcomes.Where(outcome => outcome.Experimental is not null && values[outcome] is not null)
                .ToDictionary(outcome => outcome.Name, outcome => outcome.Experimental!),
        };
    }

    private static SummaryTrial TrialOf(Trial trial, LocalClock clock)
    {
        var (test, values) = (TestOf(trial.Span, trial.Result.Phases), SummaryOutcomes.OfRecording(trial.Outcomes));
        return new(
            trial.Number, OptionText.NameOf(trial.Test), trial.Condition, test.StartS, test.EndS, clock.TextAt(test.StartS),
            clock.TextAt(test.EndS), SummaryVerdict.Of(trial.Verdict), test.Phases, values.Numbers, values.Doubts, values.WhyEmpty);
    }

    private static SummaryDoubtedSpan SpanOf(DoubtedSpan doubted) =>
        new(Time(doubted.Span.StartS), Time(doubted.Span.EndS), doubted.Reason);

    private static SummaryState StateOf(StateOutcomes state)
    {
        var values = new SummaryOutcomes(state.Outcomes, Catalogue.OfAnyPeriod);
        return new(state.State, values.Numbers, values.Doubts);
    }

    private static SummaryCorrection CorrectionOf(AppliedCorrection applied)
    {
        var given = applied.Correction;
        return new(
            given.Id, given.Action.Snake(), given.StartS, given.EndS, given.Value, given.Reason, given.By, given.At,
            applied.WhyNotApplied);
    }

    private SummaryReview ReviewOf(Review review) => new(
        entry.CorrectionsName,
        [.. review.Corrections.Select(CorrectionOf)],
        SummaryVerdict.Of(review.UncorrectedVerdict),
        SummaryOutcomes.OfRecording(review.UncorrectedOutcomes).Numbers);

    private JsonObject OptionsOf(Placement placement, ClinicTest? test)
    {
        var given = entry.Options;
        var options = new JsonObject();
        foreach (var option in RecordingOption.All)
        {
            options[option.Column] = NodeOf(option.Column switch
            {
                "site" => placement.Site.Kebab(),
                "side" => placement.Side?.Snake(),
                "method" => given[option] ?? MethodCatalogue.Default,
                "test" => test is null ? null : OptionText.NameOf(test),
                "height_m" => placement.HeightM,
                "sensor_height_m" => placement.SensorHeightM,
                _ => option.Kind == ValueKind.Number ? given.NumberOf(option) : given[option],
            });
        }

        foreach (var ((option, path), hash) in given.Files.Zip(hashes.Skip(1)))
        {
            options[option.Column] = new JsonObject { ["name"] = RealPath.NameOf(path), ["hash"] = hash };
        }

        return options;
    }

    private static JsonObject SettingsOf(IEnumerable<Setting> settings)
    {
        var byName = new JsonObject();
        foreach (var setting in settings)
        {
            byName[setting.Name] = NodeOf(setting.Value);
        }

        return byName;
    }

    private static SummaryTest TestOf(Interval? span, IEnumerable<(string Name, Interval Span)> phases) => new(
        span is null ? null : Time(span.Value.StartS),
        span is null ? null : Time(span.Value.EndS),
        [.. phases.Select(phase => new SummaryPhase(phase.Name, Time(phase.Span.StartS), Time(phase.Span.EndS)))]);

    private static SummaryPreparation PreparationOf(PreparationReport preparation)
    {
        var calibration = preparation.Calibration;
        return new(
            preparation.Samples,
            Number(preparation.MeasuredRateHz),
            Number(preparation.ClippedPct),
            Time(preparation.NonWear.DurationS),
            Time(preparation.Invalid.DurationS),
            new(Axes(calibration?.Gain), Axes(calibration?.OffsetG), Number(calibration?.ErrorBeforeG), Number(calibration?.ErrorAfterG)),
            [.. preparation.Wearings.Select(worn => new SummaryOrientation(Time(worn.Span.StartS), Time(worn.Span.EndS), Axes(worn.Up)))],
            [.. preparation.Steps.Select(step => new SummaryStep(step.Step, step.Text))]);
    }

    private static JsonNode? NodeOf(object? value) => value switch
    {
        null => null,
        string text => JsonValue.Create(text),
        bool flag => JsonValue.Create(flag),
        _ => JsonValue.Create(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
    };

    private static double? Number(double? value) => value is { } known && double.IsFinite(known) ? Rounding.ToDigits(known) : null;

    private static double Time(double timeS) => Rounding.ToDecimals(timeS, 3);

    private static double[]? Axes(Vector3? vector) =>
        vector is { } axes ? [Rounding.ToDecimals(axes.X, 6), Rounding.ToDecimals(axes.Y, 6), Rounding.ToDecimals(axes.Z, 6)] : null;
}
