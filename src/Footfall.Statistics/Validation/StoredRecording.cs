using Footfall.Devices.References;
using Footfall.Outcomes;
using Footfall.Results.Layout;
using Footfall.Signals;
using Footfall.Statistics.Tables;
using NodaTime;
using NodaTime.Text;

namespace Footfall.Statistics.Validation;

/// <summary>
/// One recording's results as they lie in their folder, in the form of a reference, so that either side may be Footfall's.
/// </summary>
/// <param name="Timeline">Its events, with the analysed time that was worn and measured as its wear.</param>
internal sealed record StoredRecording(Reference Timeline)
{
    public const string EventsFile = "events.csv";

    /// <summary>Short enough that the steps of a bout fall on the right side of midnight, or of the end of wear.</summary>
    private const double StepPieceS = 2;

    /// <summary>What a recording that failed has found.</summary>
    public static StoredRecording Nothing { get; } = new(new Reference { Name = "", Format = "", Origin = TimeOrigin.Recording, Rows = 0 });

    public Site? Site { get; init; }

    public Side? Side { get; init; }

    public OutcomeValues Outcomes { get; init; } = OutcomeValues.None;

    /// <summary>The part that was analysed, where known.</summary>
    public Interval? Span { get; init; }

    public MethodScope Scope { get; init; } = MethodScope.Everything;

    /// <summary>Whether its verdict is doubtful or unusable.</summary>
    public bool IsDoubted { get; init; }

    public IReadOnlyCollection<string> DoubtedOutcomes { get; init; } = [];

    public bool CountsSteps =>
        Site?.IsArm() == true || Scope.Holds(EventKind.InitialContact) || Timeline.Steps.Any(count => count.Steps > 0);

    public static bool IsIn(string folder) => File.Exists(Path.Combine(folder, EventsFile));

    /// <summary>From a recording's folder or its events.csv. Without a summary beside it, the site and the clock are unknown.</summary>
    public static StoredRecording Read(string path)
    {
        var file = Directory.Exists(path) ? Path.Combine(path, EventsFile) : path;
        var timeline = ReferenceFile.Open(file);
        var summaryPath = Path.Combine(Path.GetDirectoryName(file) ?? "", ResultNames.Summary);
        if (Path.GetFileName(file) != EventsFile || !File.Exists(summaryPath))
        {
            return new(timeline);
        }

        var summary = SummaryFile.Read(summaryPath);
        var span = summary.Analysed is { } part ? new Interval(part.StartS, part.EndS) : throw new BadInputException(
            $"{summary.Recording} holds a device's own totals, not Footfall's results. Give the device's file as the reference instead.");
        var start = summary.Input.Start;
        return new(timeline with
        {
            Name = summary.Recording,
            Origin = start is null ? TimeOrigin.Recording : TimeOrigin.OwnClock,
            Start = start is null ? (LocalDateTime?)null : LocalDateTimePattern.ExtendedIso.Parse(start).Value,
            Worn = new Intervals([span]).Except(timeline.TimeOf(EventKind.NonWear, EventKind.Gap, EventKind.Invalid)),
            Steps = [.. timeline.Steps.SelectMany(InPieces)],
        })
        {
            Site = summary.Site,
            Side = summary.Side,
            Outcomes = summary.Values(),
            Span = span,
            Scope = MethodScope.Of(summary).With(timeline.Events),
            DoubtedOutcomes = [.. summary.Doubts?.Keys ?? []],
            IsDoubted = DoubtedValues.IsAgainst(summary.Verdict.Usability),
        };
    }

    /// <summary>The same results on the reference's clock.</summary>
    public StoredRecording InTimeOf(Reference reference, double offsetS)
    {
        Interval Moved(Interval span) => new(span.StartS - offsetS, span.EndS - offsetS);
        return this with
        {
            Span = Span is { } known ? Moved(known) : null,
            Timeline = Timeline with
            {
                Start = reference.Start ?? Timeline.Start?.PlusMilliseconds((long)Math.Round(1000 * offsetS)),
                Zone = reference.Zone,
                Events = [.. Timeline.Events.Select(item => item with { StartS = item.StartS - offsetS, EndS = item.EndS - offsetS })],
                Steps = [.. Timeline.Steps.Select(count => count with { Span = Moved(count.Span) })],
                Worn = Timeline.Worn?.Select(Moved).ToIntervals(),
            },
        };
    }

    private static IEnumerable<StepCount> InPieces(StepCount count)
    {
        var pieces = (int)Math.Max(1, Math.Ceiling(count.Span.DurationS / StepPieceS));
        var (startS, eachS) = (count.Span.StartS, count.Span.DurationS / pieces);
        return Enumerable.Range(0, pieces).Select(i =>
            new StepCount(new(startS + i * eachS, startS + (i + 1) * eachS), count.Steps / pieces));
    }
}
