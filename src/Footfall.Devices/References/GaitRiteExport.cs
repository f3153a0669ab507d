using Footfall.Devices.Tables;
using Footfall.Signals;

namespace Footfall.Devices.References;

/// <summary>A GAITRite walkway's export, with a row for each walk, for each footfall, or both. Names are never read.</summary>
internal sealed class GaitRiteExport : IReferenceFormat
{
    public string Holds => "a GAITRite walkway's results";

    public string Advice => "Give it to \"footfall validate\" as ReferenceOptions.Reference, and give the sensor's own file here.";

    public bool Recognises(FileProbe file) =>
        TableHead.Has(file, "footfallobject") || TableHead.Has(file, "firstcontacttime") || TableHead.Has(file, "ambulationtime")
        || TableHead.Has(file, "testrecord") || TableHead.Has(file, "steptimesecl") || TableHead.Has(file, "velocity", "cadence");

    public Reference Read(FileProbe file, ReferenceOptions options)
    {
        if (options.LeftFootCode is not (null or 0 or 1))
        {
            throw new BadInputException($"GAITRite marks the feet with 0 and 1, so the left foot cannot be {options.LeftFootCode}.");
        }

        var sheet = Sheet.Read(
            file.Path, "Test Record #", "FootFall Object #", "First Contact Time", "Velocity", "Cadence", "Step Time(sec) L");
        var table = new GaitRiteTable(sheet, options.LeftFootCode);
        var all = table.Walks();
        if (all.Count == 0)
        {
            throw new BadInputException(
                $"{file.Name} holds no walks. Export it again with Velocity and Cadence, or with First Contact Time.");
        }

        var names = all.ConvertAll(walk => walk.Name);
        var chosen = options.Trial is null ? null : Choice.Trial(file.Name, names, options.Trial, options.TakesFirst);
        var walks = all.FindAll(walk => chosen is null || walk.Name == chosen);
        var events = walks is [var only] ? only.Events : [];
        var passes = events.Where(e => e.Kind == EventKind.Walking).Select(pass => pass.Span).ToIntervals();
        var warnings = sheet.Warnings.Append(Damage.Unproven("GAITRite exports")).ToList();
        if (walks.Exists(walk => walk.Events.Any(e => e is { Kind: EventKind.InitialContact, Side: null })) && options.LeftFootCode is null)
        {
            warnings.Add("Either 0 or 1 can mean the left foot, so footfalls have no side. Say which with ReferenceOptions.LeftFootCode.");
        }

        return new()
        {
            Name = file.Name,
            Format = "gaitrite",
            Origin = TimeOrigin.Walk,
            Rows = sheet.Rows.Count,
            Walks = walks,
            Events = events,
            ContactsScored = passes.Count > 0 ? passes.Widened(ReferenceWalk.ScoredMarginS) : null,
            Trials = names.Leading(walks[0].Name),
            Warnings = warnings,
        };
    }
}
