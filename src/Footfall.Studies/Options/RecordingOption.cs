namespace Footfall.Studies.Options;

/// <summary>Something that the user says about a recording: an option of the command line, and a column of the manifest.</summary>
/// <param name="Column">The column's name. The option's has "-" for "_".</param>
/// <param name="Placeholder">What the help shows for the value.</param>
/// <param name="Help">One or two sentences.</param>
/// <param name="Tidy">Gives a value's one proper spelling, or throws <see cref="BadInputException"/> with the remedy.</param>
internal sealed record RecordingOption(string Column, string Placeholder, string Help, Func<string, string> Tidy)
{
    public static readonly RecordingOption Site = new(
        "site", "SITE", $"{string.Join(", ", Sites.All.Select(site => site.Kebab()))}. Needed unless the file states it", OptionText.Site);

    public static readonly RecordingOption Side = new("side", "SIDE", "left or right, for a leg or wrist", OptionText.Side);

    public static readonly RecordingOption Test = new(
        "test", "TEST",
        $"{string.Join(", ", ClinicTestDescription.All.Select(test => test.Name))}. Without it the recording is free living",
        OptionText.Test);

    public static readonly RecordingOption Method = new(
        "method", "METHOD", "default, published (the paper for the site), or a paper by name, such as lozano2024", OptionText.Method);

    public static readonly RecordingOption HeightM =
        Metres("height_m", 0.5, 2.6, "Body height. Lengths and speeds need this or one of the next two");

    public static readonly RecordingOption SensorHeightM =
        Metres("sensor_height_m", 0.03, 2.2, "The sensor's height above the floor when standing");

    public static readonly RecordingOption LegLengthM = Metres("leg_length_m", 0.2, 1.5, "From the floor to the greater trochanter");

    public static readonly RecordingOption UpAxis = new(
        "up_axis", "AXIS", "The device's axis that points up when standing, such as -x. Otherwise it is found", OptionText.Axis);

    public static readonly RecordingOption ForwardAxis = new(
        "forward_axis", "AXIS", "The device's axis that points forward when standing, such as +z. Otherwise it is found", OptionText.Axis);

    public static readonly RecordingOption DistanceM = Metres("distance_m", 0.5, 10_000, "The measured distance of a walk test");

    public static readonly RecordingOption Condition = Word("condition", "The test's condition, such as \"eyes closed\"");

    public static readonly RecordingOption FromS =
        Number("from_s", "s", 0, 1e9, "Analyse only from here, in seconds from the first sample");

    public static readonly RecordingOption ToS =
        Number("to_s", "s", 0.001, 1e9, "Analyse only up to here, in seconds from the first sample");

    public static readonly RecordingOption RateHz = Number("rate_hz", "Hz", 1, 10_000, "The sample rate of a table without times");

    public static readonly RecordingOption Units = new(
        "units", "UNITS", "For a table that does not say: g, mg or m/s2, and deg/s or rad/s, joined by a comma", OptionText.Units);

    public static readonly RecordingOption TimeZone = new(
        "time_zone", "ZONE", "Where the device was worn, such as Europe/London. It decides where days end", OptionText.Zone);

    public static readonly RecordingOption DeviceTimeZone = new(
        "device_time_zone", "ZONE", "The zone or UTC offset in which the device's clock was set, if it is another", OptionText.Zone);

    public static readonly RecordingOption StampClock = new(
        "stamp_clock", "utc|local", "Whose clock a file's stamps are on, where it does not say. OmGui's seconds are local",
        text => OptionText.OneOf(text, "clock", ["utc", "local"]));

    public static readonly RecordingOption DateOrder =
        new("date_order", "ORDER", "dmy or mdy, for dates that could be either", OptionText.DateOrder);

    public static readonly RecordingOption Sensor = Word("sensor", "The sensor's label or id, in a file that holds several");

    public static readonly RecordingOption Trial = Word("trial", "The trial, such as Test5/Trial1, in a file that holds several");

    public static readonly RecordingOption Calibration =
        File("calibration", "A recording of the same device lying still on each of its six faces");

    public static readonly RecordingOption TableRecording =
        File("table_recording", "A recording of the device on a table, for goubault2024's noise level");

    public static readonly RecordingOption Wear = File("wear", "A wear diary or Fitbit heart rate. Time outside it counts as not worn");

    public static readonly RecordingOption Marks = File("marks", "The tester's sheet of a visit: test, start and end");

    public static readonly RecordingOption States =
        File("states", "A diary of states, such as on and off medication: state, start and end");

    public static readonly RecordingOption FitbitTimes = new(
        "fitbit_times", "local|utc", "The clock of a Fitbit file", text => OptionText.OneOf(text, "clock", ["local", "utc"]));

    public static IReadOnlyList<RecordingOption> All { get; } =
    [
        Site, Side, Test, Method, HeightM, SensorHeightM, LegLengthM, UpAxis, ForwardAxis, DistanceM, Condition, FromS, ToS,
        RateHz, Units, TimeZone, DeviceTimeZone, DateOrder, Sensor, Trial, Calibration, TableRecording, Wear, FitbitTimes,
        Marks, States, StampClock,
    ];

    /// <summary>Those that a reader needs, which commands that only read a file also take.</summary>
    public static IReadOnlyList<RecordingOption> OfReading { get; } =
        [Site, Side, RateHz, Units, TimeZone, StampClock, DateOrder, Sensor, Trial];

    public string Flag => "--" + Column.Replace('_', '-');

    public ValueKind Kind { get; private init; }

    private static RecordingOption Metres(string column, double least, double most, string help) => Number(column, "m", least, most, help);

    private static RecordingOption Number(string column, string unit, double least, double most, string help) =>
        new(column, unit.ToUpperInvariant(), help, text => OptionText.Number(text, unit, least, most)) { Kind = ValueKind.Number };

    private static RecordingOption Word(string column, string help) => new(column, "NAME", help, text => text) { Kind = ValueKind.Text };

    private static RecordingOption File(string column, string help) => new(column, "FILE", help, text => text) { Kind = ValueKind.File };
}

internal enum ValueKind
{
    /// <summary>One of a known set of words.</summary>
    Choice,
    Number,
    Text,
    File,
}
