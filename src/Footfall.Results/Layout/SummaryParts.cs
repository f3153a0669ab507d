using System.Text.Json;
using System.Text.Json.Serialization;

namespace Footfall.Results.Layout;

// The objects inside summary.json. A property's name in snake case is its key, so none may be renamed.

/// <summary>The file that was read. Its start is on the device's clock, in ISO form and without a zone.</summary>
internal sealed record SummaryInput(
    string? Name, string? Hash, string? Format, string? Device, string? Start, double? RateHz, bool HasGyro);

internal sealed record SummaryVerdict([property: JsonRequired] string Usability, [property: JsonRequired] IReadOnlyList<string> Reasons)
{
    private readonly Usability level =
        Enum.TryParse<Usability>(Usability, ignoreCase: true, out var known) ? known : throw new JsonException();

    public static SummaryVerdict Of(Verdict verdict) => new(verdict.Usability.Snake(), verdict.Reasons);

    public Verdict ToVerdict() => new(level, Reasons);
}

internal sealed record SummaryMethod([property: JsonRequired] string Name, string? Citation);

internal sealed record SummarySpan(double StartS, double EndS);

internal sealed record SummaryDoubtedSpan(double StartS, double EndS, string Reason);

/// <summary>The corrections that stand, from the table of this name, and the results as they would be without them.</summary>
internal sealed record SummaryReview(
    string? Table,
    [property: JsonRequired] IReadOnlyList<SummaryCorrection> Corrections,
    [property: JsonRequired] SummaryVerdict UncorrectedVerdict,
    [property: JsonRequired] IReadOnlyDictionary<string, double?> UncorrectedOutcomes);

/// <summary>Its id is its number among the recording's rows of the table.</summary>
internal sealed record SummaryCorrection(
    string Id, string Action, double? StartS, double? EndS, string? Value, string Reason, string By, string At, string? WhyNotApplied)
{
    public bool Applied => WhyNotApplied is null;
}

/// <summary>A clinic test. It has no times if it was not found.</summary>
internal sealed record SummaryTest(double? StartS, double? EndS, IReadOnlyList<SummaryPhase> Phases);

/// <summary>One test of the recording. Its outcomes are those that apply to it, and its times on the clock are local.</summary>
internal sealed record SummaryTrial(
    int TrialNumber,
    [property: JsonRequired] string Test,
    string? Condition,
    double? StartS,
    double? EndS,
    string? StartTime,
    string? EndTime,
    [property: JsonRequired] SummaryVerdict Verdict,
    IReadOnlyList<SummaryPhase>? Phases,
    [property: JsonRequired] IReadOnlyDictionary<string, double?> Outcomes,
    IReadOnlyDictionary<string, string>? Doubts,
    IReadOnlyDictionary<string, string>? WhyEmpty);

internal sealed record SummaryState(
    [property: JsonRequired] string State,
    [property: JsonRequired] IReadOnlyDictionary<string, double?> Outcomes,
    IReadOnlyDictionary<string, string>? Doubts);

internal sealed record SummaryPhase(string Name, double StartS, double EndS);

internal sealed record SummaryPreparation(
    long Samples,
    double? MeasuredRateHz,
    double? ClippedPct,
    double NonWearS,
    double InvalidS,
    SummaryCalibration Calibration,
    IReadOnlyList<SummaryOrientation> Orientations,
    IReadOnlyList<SummaryStep> Steps);

internal sealed record SummaryCalibration(double[]? Gain, double[]? OffsetG, double? ErrorBeforeG, double? ErrorAfterG);

internal sealed record SummaryOrientation(double StartS, double EndS, double[]? Up);

internal sealed record SummaryStep(string Step, string Text);
