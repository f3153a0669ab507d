using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>Time that is doubted, or that was corrected, as it is drawn over timelines and the signal.</summary>
/// <param name="Name">In legends.</param>
/// <param name="Ink">In every figure.</param>
/// <param name="Parts">Each with its reason, as a clause.</param>
internal sealed record Shading(string Name, Ink Ink, IReadOnlyList<(Interval Span, string Reason)> Parts)
{
    public static Ink DoubtInk { get; } = new("flag");

    public Intervals Times { get; } = new(Parts.Select(part => part.Span));

    /// <summary>The kinds that the recording holds.</summary>
    public static IReadOnlyList<Shading> In(Analysis analysis)
    {
        Shading[] kinds =
        [
            new("Doubted", DoubtInk, [.. analysis.DoubtedSpans.Select(doubt => (doubt.Span, doubt.Reason))]),
            new("Corrected", new("edit"), [.. CorrectionsSection.Spans(analysis)]),
        ];
        return Array.FindAll(kinds, shading => shading.Parts.Count > 0);
    }
}
