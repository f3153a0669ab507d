using System.Globalization;
using System.Numerics;
using Footfall.Devices;
using Footfall.Methods;
using Footfall.Pipeline;
using Footfall.Recordings;
using static Footfall.Studies.Options.RecordingOption;

namespace Footfall.Studies.Options;

/// <summary>The options of one recording, each checked and in its proper spelling.</summary>
internal sealed class OptionValues
{
    private readonly Dictionary<string, string> byColumn;

    private OptionValues(Dictionary<string, string> byColumn) => this.byColumn = byColumn;

    public static OptionValues None { get; } = new([]);

    public string? this[RecordingOption option] => byColumn.GetValueOrDefault(option.Column);

    /// <summary>The further files that the analysis reads.</summary>
    public IEnumerable<(RecordingOption Option, string Path)> Files =>
        All.Where(option => option.Kind == ValueKind.File && this[option] is not null).Select(option => (option, this[option]!));

    public bool HasDiary => (this[Marks] ?? this[States]) is not null;

    /// <summary>A recording that is said to be of daily life takes no marks from a sheet of the whole study.</summary>
    public bool HasMarks => this[Marks] is not null && this[Test] != OptionText.NameOf(null);

    public bool HasStates => this[States] is not null;

    public bool HasTests => HasMarks || OptionText.TestNamed(this[Test]) is not null;

    /// <summary>Reads one more value. A site such as "left wrist" also gives the side.</summary>
    public OptionValues With(RecordingOption option, string text)
    {
        var value = option.Tidy(text.Trim());
        var more = new Dictionary<string, string>(byColumn) { [option.Column] = value };
        var side = option == RecordingOption.Site ? SiteNames.Parse(text).Side?.Snake() : option == RecordingOption.Side ? value : null;
        if (side is not null)
        {
            more[RecordingOption.Side.Column] = this[RecordingOption.Side] is not { } other || other == side
                ? side
                : throw new BadInputException($"\"{text}\" contradicts the other side given, {other}. Keep one of them.");
        }

        return new(more);
    }

    /// <summary>These values, with the others' where these are empty.</summary>
    public OptionValues Over(OptionValues others) => new(byColumn.UnionBy(others.byColumn, entry => entry.Key).ToDictionary());

    /// <summary>The faults that show only in two values together.</summary>
    public IEnumerable<string> Contradictions()
    {
        foreach (var sentence in OptionCheck.Faults(ForAnalysis()))
        {
            yield return sentence;
        }

        foreach (var part in new[] { SensorHeightM, LegLengthM }.Where(part => NumberOf(part) >= NumberOf(HeightM)))
        {
            yield return $"{part.Column} ({this[part]}) is not less than height_m ({this[HeightM]}). Check whether they are swapped.";
        }

        if (this[Method] is { } method && StatedSite is { } site && Misfit(method, site) is { } fault)
        {
            yield return fault;
        }
    }

    public Site? StatedSite => SiteNames.TryParse(this[RecordingOption.Site])?.Site;

    public ReadOptions ForReading() => new()
    {
        Site = StatedSite,
        Side = SiteNames.TryParseSide(this[RecordingOption.Side]),
        StampClock = this[StampClock],
        RateHz = NumberOf(RateHz),
        Units = this[Units],
        DateOrder = this[DateOrder],
        Sensor = this[Sensor],
        Trial = this[Trial],
        TimeZone = this[RecordingOption.TimeZone],
    };

    /// <summary>All but what comes from <see cref="Files"/>.</summary>
    public AnalysisOptions ForAnalysis() => new()
    {
        Site = StatedSite,
        Side = SiteNames.TryParseSide(this[RecordingOption.Side]),
        Test = OptionText.TestNamed(this[Test]),
        Method = this[Method] ?? "default",
        HeightM = NumberOf(HeightM),
        SensorHeightM = NumberOf(SensorHeightM),
        LegLengthM = NumberOf(LegLengthM),
        UpAxis = AxisOf(UpAxis),
        ForwardAxis = AxisOf(ForwardAxis),
        DistanceM = NumberOf(DistanceM),
        Condition = this[Condition],
        FromS = NumberOf(FromS),
        ToS = NumberOf(ToS),
        TimeZone = this[RecordingOption.TimeZone],
        DeviceTimeZone = this[DeviceTimeZone],
    };

    public double? NumberOf(RecordingOption option) => this[option] is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;

    private static string? Misfit(string method, Site site)
    {
        try
        {
            MethodCatalogue.Choose(method, site);
            return null;
        }
        catch (BadInputException fault)
        {
            return fault.Message;
        }
    }

    private Vector3? AxisOf(RecordingOption option) =>
        this[option] is [var sign, var axis] ? Vector3.Zero.WithElement(axis - 'x', sign == '-' ? -1 : 1) : null;
}
