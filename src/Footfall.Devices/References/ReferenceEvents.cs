using Footfall.Devices.Tables;
using Footfall.Recordings;

namespace Footfall.Devices.References;

/// <summary>The layout of events.csv, with a few more kinds of row that only a reference needs.</summary>
internal sealed class ReferenceEvents : IReferenceFormat
{
    private const string ContactsScored = "contacts_scored";
    private const string ActivityScored = "activity_scored";
    private const string CountedSteps = "steps";
    private const string Shuffling = "shuffling";
    private const string Other = "other";

    public string Holds => "a table of events";

    public string Advice => "Give it to \"footfall validate\" as ReferenceOptions.Reference, and give the device's own file here.";

    public bool Recognises(FileProbe file) => TableHead.Has(file, "kind", "starts");

    public Reference Read(FileProbe file, ReferenceOptions options)
    {
        var sheet = Sheet.Read(file.Path, "kind", "start_s");
        var (kindAt, startAt) = (sheet.Require("kind"), sheet.Require("start_s"));
        var (endAt, sideAt, valueAt) = (sheet.IndexOf("end_s"), sheet.IndexOf("side"), sheet.IndexOf("value"));
        var kinds = Enum.GetValues<EventKind>().ToDictionary(kind => kind.Snake());
        var spans = new[] { ContactsScored, ActivityScored, CountedSteps, Shuffling, Other }
            .ToDictionary(k => k, _ => new List<Interval>());
        var (events, steps) = (new List<MobilityEvent>(), new List<StepCount>());
        foreach (var row in sheet.Rows)
        {
            var name = Sheet.KeyOf(row[kindAt]);
            var isEvent = kinds.TryGetValue(name, out var kind);
            if (!isEvent && !spans.ContainsKey(name))
            {
                var hint = Spelling.DidYouMean(name, kinds.Keys.Concat(spans.Keys));
                throw sheet.Fault(row, kindAt, $"is not a kind of event.{hint} For an activity that has no kind, write \"{Other}\".");
            }

            var startS = sheet.Number(row, startAt) is { } start && Math.Abs(start) <= Limits.MaxDurationS
                ? start
                : throw sheet.Fault(row, startAt, "is not a time. Give seconds from the recording's first sample.");
            var (endS, value) = (sheet.Number(row, endAt), sheet.Number(row, valueAt));
            var isInstant = isEvent && kind is EventKind.InitialContact or EventKind.FinalContact;
            if (!isInstant && !(endS >= startS && endS <= Limits.MaxDurationS))
            {
                throw sheet.Fault(row, kindAt, "needs an end_s that is not before its start_s.");
            }

            if (isEvent)
            {
                events.Add(new(kind, startS, isInstant ? null : endS, SideOf(sheet, row, sideAt), value));
            }
            else if (name == CountedSteps)
            {
                steps.Add(new(new(startS, endS!.Value), value ?? throw sheet.Fault(row, kindAt, "needs the count in the column value.")));
            }
            else
            {
                spans[name].Add(new(startS, endS!.Value));
            }
        }

        if (steps.Count == 0)
        {
            steps.AddRange(events.Where(e => e is { Kind: EventKind.Walking or EventKind.Stairs or EventKind.Running, Value: not null })
                .Select(bout => new StepCount(bout.Span, bout.Value!.Value)));
        }

        return new()
        {
            Name = file.Name,
            Format = "events-csv",
            Origin = TimeOrigin.Recording,
            Rows = sheet.Rows.Count,
            Events = [.. events.OrderBy(e => e.StartS)],
            Steps = [.. steps.OrderBy(count => count.Span.StartS)],
            ContactsScored = spans[ContactsScored].Count > 0 ? new(spans[ContactsScored]) : null,
            ActivityScored = spans[ActivityScored].Count > 0 ? new(spans[ActivityScored]) : null,
            Shuffling = new(spans[Shuffling]),
            OtherActivity = new(spans[Other]),
            Warnings = sheet.Warnings,
        };
    }

    private static Side? SideOf(Sheet sheet, SheetRow row, int column) => Sheet.IsMissing(row[column])
        ? null
        : SiteNames.TryParseSide(row[column]) ?? throw sheet.Fault(row, column, "is not a side. Write left or right, or leave it empty.");
}
