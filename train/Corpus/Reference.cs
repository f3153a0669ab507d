using Footfall.Devices.Tables;
using Footfall.Signals;

namespace Footfall.Train.Corpus;

/// <summary>One row of a reference file.</summary>
internal readonly record struct Mark(string Kind, Interval Span, Side? Side = null, double? Value = null);

internal static class Marks
{
    /// <summary>Those of some marks in time order that begin in a span.</summary>
    public static Mark[] Within(this Mark[] marks, Interval span) =>
        marks[marks.PartitionPoint(mark => mark.Span.StartS < span.StartS)..marks.PartitionPoint(mark => mark.Span.StartS < span.EndS)];

    /// <summary>The one of some marks in time order that begins closest to a moment.</summary>
    public static Mark? Nearest(this Mark[] marks, double timeS)
    {
        var (low, high) = (0, marks.Length - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = marks[middle].Span.StartS + marks[middle + 1].Span.StartS < 2 * timeS ? (middle + 1, high) : (low, middle);
        }

        return marks.Length > 0 ? marks[low] : null;
    }
}

/// <summary>What really happened in a recording.</summary>
internal sealed class Reference
{
    private const double TickS = 0.04;

    private static readonly Dictionary<string, Label> LabelsByKind = Enum.GetValues<Label>().ToDictionary(label => label.Snake());

    private readonly Label[] ticks;

    public Reference(IEnumerable<Mark> marks, double durationS)
    {
        Marks = [.. marks.OrderBy(mark => mark.Span.StartS)];
        (Landings, Lifts) = ([.. Of("initial_contact")], [.. Of("final_contact")]);
        ticks = new Label[(int)(durationS / TickS)];
        foreach (var mark in Marks)
        {
            var label = LabelsByKind.GetValueOrDefault(mark.Kind);
            var end = Math.Min(ticks.Length, mark.Span.EndS / TickS - 0.5);
            for (var i = Math.Max(0, (int)Math.Round(mark.Span.StartS / TickS)); i < end; i++)
            {
                ticks[i] |= label;
            }
        }
    }

    public IReadOnlyList<Mark> Marks { get; }

    public Mark[] Landings { get; }

    public Mark[] Lifts { get; }

    public static IEnumerable<Mark> Read(string path)
    {
        var sheet = Sheet.Read(path);
        var (kind, start, end, side, value) =
            (sheet.Require("kind"), sheet.Require("start_s"), sheet.Require("end_s"), sheet.Require("side"), sheet.Require("value"));
        foreach (var row in sheet.Rows)
        {
            var startS = sheet.Number(row, start) ?? 0;
            yield return new(row[kind], new(startS, sheet.Number(row, end) ?? startS), SideOf(row[side]), sheet.Number(row, value));
        }
    }

    public static Side? SideOf(string text) => text.Length == 0 ? null : Enum.Parse<Side>(text, ignoreCase: true);

    public Label At(double timeS) => timeS >= 0 && (int)(timeS / TickS) is var i && i < ticks.Length ? ticks[i] : Label.None;

    public IEnumerable<Mark> Of(string kind) => Marks.Where(mark => mark.Kind == kind);

    public Intervals During(Label anyOf) =>
        Marks.Where(mark => LabelsByKind.GetValueOrDefault(mark.Kind).Has(anyOf)).Select(mark => mark.Span).ToIntervals();
}
