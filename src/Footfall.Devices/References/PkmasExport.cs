using System.Text.RegularExpressions;
using Footfall.Devices.Tables;
using Footfall.Recordings;
using Footfall.Signals;
using NodaTime;

namespace Footfall.Devices.References;

/// <summary>The footfalls that ProtoKinetics' PKMAS exports from a Zeno or GAITRite walkway. The person's name is never read.</summary>
internal sealed partial class PkmasExport : IReferenceFormat
{
    private const string FirstContact = "First Contact (sec.)";
    private const string LastContact = "Last Contact (sec.)";
    private const string StrideLength = "Stride Length (cm.)";
    private const double Cm = 0.01;

    /// <summary>The user chooses the columns, so any may be absent.</summary>
    private static readonly (string Outcome, string Column, double Scale)[] Measures =
    [
        ("speed_mps", "Stride Velocity (cm./sec.)", Cm),
        ("stride_time_s", "Stride Time (sec.)", 1),
        ("step_time_s", "Step Time (sec.)", 1),
        ("stance_time_s", "Stance Time (sec.)", 1),
        ("swing_time_s", "Swing Time (sec.)", 1),
        ("stride_length_m", StrideLength, Cm),
        ("step_length_m", "Step Length (cm.)", Cm),
    ];

    public string Holds => "a PKMAS walkway's results";

    public string Advice => "Give it to \"footfall validate\" as ReferenceOptions.Reference, and give the sensor's own file here.";

    public bool Recognises(FileProbe file) => TableHead.Has(file, Spelling.Bare(FirstContact))
        || (TableHead.Has(file, "testtime") && TableHead.Has(file, "samples"));

    public Reference Read(FileProbe file, ReferenceOptions options)
    {
        var sheet = Sheet.Read(file.Path, [FirstContact, LastContact, .. Measures.Select(measure => measure.Column)]);
        var footfalls = Footfalls(sheet);
        if (footfalls.Count == 0)
        {
            throw new BadInputException($"{file.Name} holds no footfalls. In PKMAS, export each footfall with its First Contact.");
        }

        var passes = footfalls.GroupBy(footfall => footfall.Pass, (_, pass) => pass.OrderBy(footfall => footfall.LandsS).ToList()).ToList();
        List<MobilityEvent> events = [.. passes.SelectMany(EventsOf).OrderBy(e => e.StartS)];
        var warnings = sheet.Warnings.ToList();
        var reference = new Reference
        {
            Name = file.Name,
            Format = "pkmas",
            Origin = TimeOrigin.Walk,
            Rows = footfalls.Count,
            Start = TestTime(file, options, warnings),
            Walks = [new("1", Outcomes(sheet, passes)) { Events = events }],
            Events = events,
            ContactsScored = events.Where(e => e.Kind == EventKind.Walking).Select(pass => pass.Span).ToIntervals()
                .Widened(ReferenceWalk.ScoredMarginS),
            Warnings = warnings,
        };
        Limits.CheckDuration(file.Name, reference.DurationS);
        return reference;
    }

    private static List<FootfallRow> Footfalls(Sheet sheet)
    {
        var (landsAt, leavesAt, lengthAt) = (sheet.Require(FirstContact), sheet.IndexOf(LastContact), sheet.IndexOf(StrideLength));
        var (footfalls, unnamedPass) = (new List<FootfallRow>(), 0);
        foreach (var row in sheet.Rows)
        {
            var label = row.Cells.Select(cell => Label().Match(cell)).FirstOrDefault(match => match.Success)?.Groups;
            if (label is not null && sheet.Number(row, landsAt) is { } landsS)
            {
                // Without passes, each foot's count starts again in the next.
                var side = SiteNames.ParseSide(label["side"].Value);
                var startsAgain = label["number"].Value == "1" && footfalls.Exists(f => f.Side == side && f.Pass == $"{unnamedPass}");
                unnamedPass += startsAgain ? 1 : 0;
                var pass = label["pass"].Success ? $"pass {label["pass"].Value}" : $"{unnamedPass}";
                footfalls.Add(new(row, pass, side, landsS, sheet.Number(row, leavesAt), sheet.Number(row, lengthAt) * Cm));
            }
        }

        return footfalls;
    }

    /// <summary>The walkway's own measures where they were exported, and else those that the contacts give.</summary>
    private static Dictionary<string, double> Outcomes(Sheet sheet, List<List<FootfallRow>> passes)
    {
        var footfalls = passes.SelectMany(pass => pass).ToList();
        var steps = passes.SelectMany(pass => pass.Zip(pass.Skip(1))).Where(step => step.First.Side != step.Second.Side).ToList();
        var strides = passes.SelectMany(Strides).ToList();
        var means = new Dictionary<string, double?>
        {
            ["step_time_s"] = steps.Average(step => (double?)step.Second.LandsS - step.First.LandsS),
            ["stride_time_s"] = strides.Average(stride => (double?)stride.Last.LandsS - stride.First.LandsS),
            ["stance_time_s"] = footfalls.Average(footfall => footfall.LeavesS - footfall.LandsS),
            ["swing_time_s"] = strides.Average(stride => stride.Last.LandsS - stride.First.LeavesS),
        };
        foreach (var (outcome, column, scale) in Measures)
        {
            var at = sheet.IndexOf(column);
            means[outcome] = (footfalls.Average(footfall => sheet.Number(footfall.Row, at)) * scale) ?? means.GetValueOrDefault(outcome);
        }

        means["cadence_spm"] = 60 / means["step_time_s"];
        return means.Where(mean => mean.Value is > 0 and < double.MaxValue).ToDictionary(mean => mean.Key, mean => mean.Value!.Value);
    }

    private static IEnumerable<(FootfallRow First, FootfallRow Last)> Strides(List<FootfallRow> pass) => pass
        .Zip(pass.Skip(1), pass.Skip(2))
        .Where(three => three.First.Side == three.Third.Side && three.First.Side != three.Second.Side)
        .Select(three => (three.First, three.Third));

    private static IEnumerable<MobilityEvent> EventsOf(List<FootfallRow> pass) =>
    [
        new(EventKind.Walking, pass[0].LandsS, pass[^1].LandsS, Value: pass.Count - 1),
        .. pass.Select(footfall => new MobilityEvent(EventKind.InitialContact, footfall.LandsS, Side: footfall.Side)),
        .. pass.Where(footfall => footfall.LeavesS is not null)
            .Select(footfall => new MobilityEvent(EventKind.FinalContact, footfall.LeavesS!.Value, Side: footfall.Side)),
        .. Strides(pass).Select(stride =>
            new MobilityEvent(EventKind.Stride, stride.First.LandsS, stride.Last.LandsS, stride.Last.Side, stride.Last.StrideLengthM)),
    ];

    private static LocalDateTime? TestTime(FileProbe file, ReferenceOptions options, List<string> warnings)
    {
        var row = file.Tables().SelectMany(table => table.Top).FirstOrDefault(row => Spelling.Bare(row[0]) == "testtime");
        var (written, order) = (WrittenTime.Parse(row?[1] ?? ""), WrittenTime.ParseOrder(options.DateOrder));
        if (written is { IsAmbiguous: true } && order is null)
        {
            warnings.Add("The test's date was read with the month first. If the day is first, give ReferenceOptions.DateOrder dmy.");
        }

        return written?.Local(written.Value.ProvenOrder ?? order);
    }

    /// <summary>"2: Left 3" is the third left footfall of the second pass.</summary>
    [GeneratedRegex(@"^(?:(?<pass>\d+) *: *)?(?<side>Left|Right) *(?<number>\d+)$", RegexOptions.IgnoreCase)]
    private static partial Regex Label();

    private sealed record FootfallRow(SheetRow Row, string Pass, Side Side, double LandsS, double? LeavesS, double? StrideLengthM);
}
