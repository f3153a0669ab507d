using System.Globalization;
using Footfall.Events;
using Footfall.Recordings;
using Footfall.Reports.Recordings;
using Footfall.Results.Output;

namespace Footfall.App.Samples;

/// <summary>The times of one kind of event in a view, with the name and colour that it has on the pages.</summary>
internal sealed record ViewBand(string Name, string Ink, int Row, IReadOnlyList<double[]> Spans);

/// <summary>The same for contacts.</summary>
internal sealed record ViewMarks(string Name, string Ink, string Shape, IReadOnlyList<double> TimesS);

/// <summary>A recording's events.csv as records on disk, so that a view need not read a week of steps.</summary>
internal sealed class EventIndex
{
    private const int NoSide = -1;

    private readonly string contactsPath;
    private readonly string spansPath;

    /// <summary>Writes the two files that begin with the stem, unless they are there.</summary>
    public EventIndex(string eventsPath, string stem)
    {
        (contactsPath, spansPath) = ($"{stem}-contacts", $"{stem}-spans");
        if (!File.Exists(spansPath))
        {
            Write(contactsPath, Read(eventsPath).Where(item => item.Kind is EventKind.InitialContact or EventKind.FinalContact));
            var drawn = ActivityBand.Kinds.Select(band => band.Kind).ToHashSet();
            Write(spansPath, Read(eventsPath).Where(item => drawn.Contains(item.Kind)));
        }
    }

    /// <summary>Spans with less than a pixel between them are joined.</summary>
    public IReadOnlyList<ViewBand> Bands(Interval view, int pixels)
    {
        using var file = new RecordFile<StoredEvent>(spansPath);
        var byKind = ActivityBand.Kinds.ToDictionary(band => band.Kind, _ => new List<double[]>());
        foreach (var item in file.From(0).TakeWhile(item => item.StartS < view.EndS).Where(item => item.EndS > view.StartS))
        {
            var spans = byKind[item.Kind];
            if (spans.Count > 0 && item.StartS - spans[^1][1] < view.DurationS / pixels)
            {
                spans[^1][1] = Math.Max(spans[^1][1], item.EndS);
            }
            else
            {
                spans.Add([item.StartS, item.EndS]);
            }
        }

        return
        [
            .. ActivityBand.Kinds.Where(band => byKind[band.Kind].Count > 0)
                .Select(band => new ViewBand(band.Name, band.Ink.CssClass, band.IsBrief ? 1 : 0, byKind[band.Kind])),
        ];
    }

    /// <summary>None where they would be too close to tell apart.</summary>
    public IReadOnlyList<ViewMarks> Marks(Interval view, int pixels)
    {
        if (view.DurationS > pixels / 4.0)
        {
            return [];
        }

        using var file = new RecordFile<StoredEvent>(contactsPath);
        var contacts = file.From(file.FirstWhere(item => item.StartS >= view.StartS)).TakeWhile(item => item.StartS <= view.EndS)
            .ToLookup(item => (item.Contact, item.Side), item => item.StartS);
        return
        [
            .. ExcerptData.Marks
                .Select(mark => new ViewMarks(mark.Name, mark.Ink.CssClass, mark.Shape, [.. contacts[(mark.Kind, CodeOf(mark.Side))]]))
                .Where(marks => marks.TimesS.Count > 0),
        ];
    }

    private static int CodeOf(Side? side) => side is { } known ? (int)known : NoSide;

    /// <summary>Footfall wrote the file, so it is in order of time and its cells hold no commas.</summary>
    private static IEnumerable<StoredEvent> Read(string path)
    {
        var kinds = Enum.GetValues<EventKind>().ToDictionary(kind => kind.Snake());
        foreach (var line in File.Exists(path) ? File.ReadLines(path) : [])
        {
            if (line.Split(',') is [var name, var start, var end, var side, ..] && kinds.TryGetValue(name, out var kind)
                && double.TryParse(start, CultureInfo.InvariantCulture, out var startS))
            {
                var endS = double.TryParse(end, CultureInfo.InvariantCulture, out var given) ? given : startS;
                yield return new(startS, endS, kind, CodeOf(SiteNames.TryParseSide(side)));
            }
        }
    }

    private static void Write(string path, IEnumerable<StoredEvent> events) => AtomicFile.Write(path, stream =>
    {
        var buffered = new BufferedStream(stream, 1 << 16);
        foreach (var item in events)
        {
            buffered.WriteRecord(item);
        }

        buffered.Flush();
    });

    private readonly record struct StoredEvent(double StartS, double EndS, EventKind Kind, int Side)
    {
        public ContactKind Contact => Kind == EventKind.FinalContact ? ContactKind.Final : ContactKind.Initial;
    }
}
