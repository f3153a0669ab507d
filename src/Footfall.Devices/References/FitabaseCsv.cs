using Footfall.Devices.Tables;
using Footfall.Recordings;
using NodaTime;

namespace Footfall.Devices.References;

/// <summary>Fitbit steps as Fitabase exports them: by minute, hour or day, of one person or merged. Times are local.</summary>
internal sealed class FitabaseCsv : IReferenceFormat
{
    private const int MinutesPerHour = 60;

    /// <summary>The column of times, that of the first count, and the minutes that a count covers.</summary>
    private static readonly (string Time, string Steps, int Minutes)[] Layouts =
    [
        ("ActivityHour", "Steps00", 1),
        ("ActivityMinute", "Steps", 1),
        ("ActivityHour", "StepTotal", MinutesPerHour),
        ("ActivityDay", "StepTotal", 24 * MinutesPerHour),
        ("ActivityDate", "TotalSteps", 24 * MinutesPerHour),
    ];

    public string Holds => "Fitbit steps from Fitabase";

    public string Advice => "A Fitbit stores none. Give its steps to \"footfall validate\" as ReferenceOptions.Reference.";

    public bool Recognises(FileProbe file) => LayoutOf(file).Time is not null;

    public Reference Read(FileProbe file, ReferenceOptions options)
    {
        var (time, steps, minutes) = LayoutOf(file);
        var sheet = Sheet.Read(file.Path, time, steps);
        var (timeAt, personAt) = (sheet.Require(time), sheet.IndexOf("Id"));
        int[] countsAt = steps == "Steps00"
            ? [.. Enumerable.Range(0, MinutesPerHour).Select(minute => sheet.Require($"Steps{minute:D2}"))]
            : [sheet.Require(steps)];
        List<string> people = [.. sheet.Rows.Select(row => row[personAt]).Distinct()];
        var person = people.Count > 1 ? Choice.Trial(file.Name, people, options.Trial, options.TakesFirst) : people.FirstOrDefault("");

        // Fitabase writes the month first, but a spreadsheet may have turned that round.
        var isDayFirst = sheet.Rows.Any(row => WrittenTime.Parse(row[timeAt])?.ProvenOrder == DateOrder.DayFirst);
        var order = options.DateOrder ?? (isDayFirst ? "dmy" : "mdy");
        var counts = new Dictionary<LocalDateTime, double>();
        foreach (var row in sheet.Rows.Where(row => row[personAt] == person))
        {
            var start = sheet.DateTime(row, timeAt, order) ?? throw sheet.Fault(row, timeAt, "is empty. Export the steps again.");
            foreach (var (i, column) in countsAt.Index())
            {
                // Exports of overlapping periods repeat a row.
                if (sheet.Number(row, column) is >= 0 and var count)
                {
                    counts[start.PlusMinutes(i)] = Math.Max(count, counts.GetValueOrDefault(start.PlusMinutes(i)));
                }
            }
        }

        var reference = new Reference
        {
            Name = file.Name,
            Format = "fitabase-csv",
            Origin = TimeOrigin.OwnClock,
            Rows = counts.Count,
            Start = counts.Count > 0 ? counts.Keys.Min() : throw new BadInputException($"{file.Name} holds no steps. Export them again."),
            Zone = options.TimeZone is null ? null : LocalClock.ParseZone(options.TimeZone),
            Trials = people.Count > 1 ? people.Leading(person) : [],
            Warnings = sheet.Warnings,
        };
        Interval SpanFrom(LocalDateTime start) =>
            new(reference.TimeAt(start), minutes == 1 ? reference.TimeAt(start) + 60 : reference.TimeAt(start.PlusMinutes(minutes)));
        var spans = counts.Select(count => new StepCount(SpanFrom(count.Key), count.Value));
        return reference with { Steps = [.. spans.OrderBy(count => count.Span.StartS)] };
    }

    private static (string Time, string Steps, int Minutes) LayoutOf(FileProbe file) =>
        Array.Find(Layouts, layout => TableHead.Has(file, Spelling.Bare(layout.Time), Spelling.Bare(layout.Steps)));
}
