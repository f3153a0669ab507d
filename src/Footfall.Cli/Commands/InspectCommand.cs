using System.CommandLine;
using System.Numerics;
using System.Text.Json;
using Footfall.Cli.Terminal;
using Footfall.Devices;
using Footfall.Recordings;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Results.Wording;
using Footfall.Studies.Options;

namespace Footfall.Cli.Commands;

internal sealed class InspectCommand : FootfallCommand
{
    private readonly Argument<string> file = new("FILE") { Description = "A device's file, or a table of samples" };
    private readonly Option<bool> asJson = Switch("--json", "Print JSON, for scripts");
    private readonly RecordingFlags reading;

    public InspectCommand()
        : base("inspect", "Show what a file holds.", "footfall inspect P01.cwa", "footfall inspect P01.gt3x --json")
    {
        Add(file);
        Add(asJson);
        reading = new(this, RecordingOption.OfReading);
    }

    protected override int Run(ParseResult given)
    {
        var found = Inspection.Of(given.GetRequiredValue(file), reading.Read(given).ForReading());
        if (given.GetValue(asJson))
        {
            using var output = Console.OpenStandardOutput();
            Json.WriteObject(output, json => Write(json, found));
        }
        else
        {
            Console.WriteLine(TerminalText.Printable(found.Name));
            TerminalTable.Print(
                [.. Facts(found).Where(fact => !string.IsNullOrEmpty(fact.Text)).Select(fact => new[] { fact.Label, fact.Text! })]);
        }

        TerminalText.Warn(found.Warnings);
        return ExitStatus.Done;
    }

    private static void Write(Utf8JsonWriter json, Inspection found)
    {
        json.Value("format_version", Tool.FormatVersion);
        json.Value("name", found.Name);
        json.Value("format", found.Format);
        json.Value("holds", found.Holds ?? "raw acceleration");
        json.Value("device", found.Device);
        json.Value("start", found.Start);
        json.Value("utc_offset_s", found.UtcOffset?.Seconds);
        json.Time("duration_s", found.DurationS);
        json.Number("rate_hz", found.RateHz);
        json.Number("measured_rate_hz", found.MeasuredRateHz);
        json.Value("samples", found.Samples);
        json.Value("first_acc_g", found.FirstAccG);
        json.Value("mean_acc_g", found.MeanAccG);
        json.Value("has_gyro", found.HasGyro);
        json.Value("site", found.Site?.Kebab());
        json.Value("side", found.Side?.Snake());
        json.Number("height_m", found.HeightM);
        json.Number("sensor_height_m", found.SensorHeightM);
        json.Number("steps", found.Steps);
        json.Value("sensors", found.Sensors);
        json.Value("trials", found.Trials);
        json.Objects("gaps", found.Gaps, gap =>
        {
            json.Span(gap.Span);
            json.Value("cause", gap.Cause.Snake());
        });
        json.Value("warnings", FlagWording.Of(found.Warnings));
    }

    private static (string Label, string? Text)[] Facts(Inspection found) =>
    [
        ("Format", found.Format),
        ("Holds", found.Holds ?? (found.HasGyro ? "acceleration and angular velocity" : "acceleration")),
        ("Device", found.Device),
        ("Start", found.Start is { } start
            ? Json.Iso(start).Replace('T', ' ') + (found.UtcOffset is { } offset ? $" (UTC{offset})" : "")
            : "not stated"),
        ("Length", found.DurationS is { } seconds ? Words.Duration(seconds) : null),
        ("Rate", found.RateHz is null ? null : $"{TerminalText.Number(found.RateHz, 5)} Hz"
            + (found.MeasuredRateHz is null ? "" : $" (measured {TerminalText.Number(found.MeasuredRateHz, 5)} Hz)")),
        (found.Holds is null ? "Samples" : "Rows", TerminalText.Number(found.Samples)),
        ("Steps", TerminalText.Number(found.Steps)),
        ("Gaps", found.Holds is null ? Gaps(found.Gaps) : null),
        ("First sample", Axes(found.FirstAccG)),
        ("Mean", Axes(found.MeanAccG)),
        ("Site", found.Site is { } site ? $"{found.Side?.Snake()} {site.InWords()}".Trim() : found.Holds is null ? "not stated" : null),
        ("Height", found.HeightM is null ? null : $"{TerminalText.Number(found.HeightM)} m"),
        ("Sensors", Lists.Some(found.Sensors, 30)),
        ("Trials", Lists.Some(found.Trials, 30)),
    ];

    private static string Gaps(IReadOnlyList<Pause> gaps) => gaps.Count == 0
        ? "none"
        : string.Join("; ", gaps.GroupBy(gap => gap.Cause).Select(alike =>
            $"{alike.Count()} ({alike.Key.Snake().Replace('_', ' ')}), "
            + $"{Words.Duration(alike.Sum(gap => gap.Span.DurationS))} in all"));

    private static string? Axes(Vector3? accG) =>
        accG is { } g ? FormattableString.Invariant($"x {g.X:0.000}, y {g.Y:0.000}, z {g.Z:0.000} g") : null;
}
