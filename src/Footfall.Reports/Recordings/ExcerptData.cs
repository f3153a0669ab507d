using System.Buffers.Binary;
using Footfall.Events;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>Stretches of signal with their events, as the JSON that signal.js draws from. It holds no text of the user's.</summary>
internal sealed class ExcerptData(Analysis analysis, IReadOnlyList<ActivityBand> activities, IReadOnlyList<Shading> shadings)
{
    private const double FirstViewS = 12;

    public static IReadOnlyList<ContactMark> Marks { get; } =
    [
        new("Left foot lands", ContactKind.Initial, Side.Left, Ink.Blue),
        new("Right foot lands", ContactKind.Initial, Side.Right, Ink.Orange),
        new("Foot lands", ContactKind.Initial, null, Ink.Blue),
        new("Left foot lifts", ContactKind.Final, Side.Left, Ink.Blue),
        new("Right foot lifts", ContactKind.Final, Side.Right, Ink.Orange),
        new("Foot lifts", ContactKind.Final, null, Ink.Blue),
        new("Step", ContactKind.Step, null, Ink.Blue),
    ];

    public static Html Array<T>(IEnumerable<T> items, Func<T, Html> render)
    {
        var inner = Html.Empty;
        foreach (var item in items.Select(render).Where(item => !item.IsEmpty))
        {
            inner.Add($"{(inner.IsEmpty ? "" : ",")}{item}");
        }

        return $"[{inner}]";
    }

    /// <summary>One stretch, with its times counted from a zero of its own.</summary>
    public Html Of(Signal3 accG, double zeroS)
    {
        var span = accG.Span;
        var bouts = analysis.Bouts.Where(bout => bout.Bout.Span.Widened(1).OverlapS(span) > 0).ToList();
        var view = FirstView(span, bouts);
        return $$"""
            {"startS":{{span.StartS - zeroS:0.####}},"endS":{{span.EndS - zeroS:0.####}},"rateHz":{{accG.RateHz:R}},
            "zeroS":{{zeroS:0.####}},"viewS":[{{view.StartS - zeroS}},{{view.EndS - zeroS}}],
            "bands":{{Array(activities, activity => Band(activity.Name, activity.Ink, activity.IsBrief ? 1 : 0, activity.Spans))}},
            "shadings":{{Array(shadings, shading => Band(shading.Name, shading.Ink, 2, shading.Times))}},
            "marks":{{Array(Marks, mark => Times(mark, bouts, span, zeroS))}},
            "milliG":["{{MilliG(accG.X)}}","{{MilliG(accG.Y)}}","{{MilliG(accG.Z)}}"]}
            """;

        Html Band(string name, Ink ink, int row, IEnumerable<Interval> times)
        {
            var spans = times.Where(part => part.OverlapS(span) > 0).ToList();
            var pairs = Array(spans, part => $"[{part.StartS - zeroS},{part.EndS - zeroS}]");
            return Html.If(spans.Count > 0, $$"""{"name":"{{name}}","ink":"{{ink.CssClass}}","row":{{row}},"spans":{{pairs}}}""");
        }
    }

    /// <summary>Everything when single steps can be told apart in it, and otherwise the middle of the longest bout.</summary>
    private Interval FirstView(Interval span, List<MeasuredBout> bouts)
    {
        if (analysis.Family is not (null or TestFamily.Walk) || bouts.Count == 0 || span.DurationS < 2 * FirstViewS)
        {
            return span;
        }

        var middleS = bouts.MaxBy(bout => bout.Bout.Span.OverlapS(span))!.Bout.Span.ClippedTo(span).MiddleS;
        return new(middleS - FirstViewS / 2, middleS + FirstViewS / 2);
    }

    private Html Times(ContactMark mark, List<MeasuredBout> bouts, Interval span, double zeroS)
    {
        var wornOn = analysis.Placement.Site.IsLeg() ? analysis.Placement.Side : null;
        var times = new List<Html>();
        foreach (var bout in bouts)
        {
            foreach (var contact in bout.Bout.Contacts)
            {
                var side = contact.Kind == ContactKind.Step ? null : contact.Side ?? wornOn;
                if (contact.Kind == mark.Kind && side == mark.Side && span.Contains(contact.TimeS))
                {
                    times.Add($"{contact.TimeS - zeroS:0.###}");
                }
            }
        }

        return Html.If(times.Count > 0, $$"""
            {"name":"{{mark.Name}}","ink":"{{mark.Ink.CssClass}}","shape":"{{mark.Shape}}","timesS":{{Array(times, Html.Of)}}}
            """);
    }

    private static string MilliG(Signal axis)
    {
        var bytes = new byte[sizeof(short) * axis.Length];
        for (var i = 0; i < axis.Length; i++)
        {
            var milliG = Math.Clamp(MathF.Round(1000 * axis.Values[i]), short.MinValue, short.MaxValue);
            BinaryPrimitives.WriteInt16LittleEndian(bytes.AsSpan(sizeof(short) * i), (short)milliG);
        }

        return Convert.ToBase64String(bytes);
    }

    internal sealed record ContactMark(string Name, ContactKind Kind, Side? Side, Ink Ink)
    {
        public string Shape => Kind == ContactKind.Final ? "lifting" : "landing";
    }
}
