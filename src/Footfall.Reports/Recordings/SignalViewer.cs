using Footfall.Events;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>The zoomable signal: its controls, its legend and the data that signal.js fills it from.</summary>
internal sealed class SignalViewer(Analysis analysis, IReadOnlyList<ActivityBand> activities)
{
    public const string Script = "signal.js", Style = "signal.css";

    /// <summary>A sample takes 8 bytes of the page.</summary>
    private const double MaxSamples = 300_000;

    /// <summary>Only walking or a stated axis shows which way is forward, and a wrist has no forward.</summary>
    private bool KnowsForward =>
        !analysis.Placement.Site.IsArm() && (analysis.Bouts.Count > 0 || analysis.Placement.Forward is not null);

    public Section ToSection()
    {
        var excerpts = analysis.Excerpts.Where(excerpt => excerpt.AccG.Length > 1).ToList();
        if (excerpts.Count == 0)
        {
            return Section.None;
        }

        var shareOfRate = MaxSamples / Math.Max(MaxSamples, excerpts.Sum(excerpt => excerpt.AccG.Length));
        var data = ExcerptData.Array(excerpts, excerpt => new ExcerptData(analysis, activities).Of(
            shareOfRate < 1 ? excerpt.AccG.Resample(excerpt.AccG.RateHz * shareOfRate) : excerpt.AccG,
            BoutOf(excerpt)?.Bout.Span.StartS ?? 0));
        var keys = Html.Join(
            Html.Each(activities, activity => Chart.KeyOf(activity.Name, activity.Ink)),
            Html.Each(ExcerptData.Marks, mark => Chart.KeyOf(mark.Name, new($"{mark.Shape} {mark.Ink.CssClass}"))));
        Html viewer = $"""
            <figure class="signal" data-axes="{(KnowsForward ? "Up,Forward,Left" : "Along gravity,Across,Across")}">
            <ul class="phases" hidden>{Phases()}</ul>
            <p class="tools">
            <select aria-label="Part of the recording" autocomplete="off"{(excerpts.Count == 1 ? " hidden" : "")}>
            {Html.Each(excerpts, Option)}</select>
            <button type="button" data-action="in">Zoom in</button>
            <button type="button" data-action="out">Zoom out</button>
            <button type="button" data-action="earlier" aria-label="Earlier">←</button>
            <button type="button" data-action="later" aria-label="Later">→</button>
            <button type="button" data-action="all">Show all</button>
            <output></output></p>
            {Chart.Heading("Acceleration and detected events")}
            <div class="plot" tabindex="0"><svg role="img" aria-label="Acceleration on three axes" width="100%"></svg></div>
            <ul class="keys">{keys}</ul>
            <p class="note" data-caption></p>
            <div class="plot overview"><svg aria-hidden="true" width="100%" height="36"></svg></div>
            <p class="note tools">Drag across the signal to zoom in, and double-click to show all. Drag along the lowest strip to move.
            Once you have clicked the signal, the wheel, the arrow keys, + and - work too.</p>
            <script type="application/json">{data}</script>
            </figure>
            """;
        return new("Signal", viewer) { Lead = Lead(excerpts) + (shareOfRate < 1 ? " It is shown at a reduced rate." : "") };
    }

    private string Lead(List<Excerpt> excerpts)
    {
        var (sampled, doubtful) = (excerpts.Count(excerpt => excerpt.Bout is not null), excerpts.Count(excerpt => excerpt.IsDoubtful));
        var parts = excerpts.Count > 1 ? $" It is in {excerpts.Count} parts: choose one from the list." : "";
        return sampled == 0 ? "The signal behind the figures on this page, with what was found in it." + parts
            : $"The signal in {sampled} of the {Numbers.Count(analysis.Bouts.Count, "bout")}, with what was found in it."
                + (doubtful > 0 ? $" The sample includes the {doubtful} that the method is least sure of." : "");
    }

    /// <summary>Their times count from the recording's start, which is the zero only where all of it is shown.</summary>
    private Html Phases()
    {
        var list = Html.Empty;
        if (analysis.Test is { Span: { } whole } test && analysis.Excerpts.All(excerpt => excerpt.Bout is null))
        {
            foreach (var (name, span) in test.Phases.Count > 0 ? test.Phases : [("the test", whole)])
            {
                list.Add($"""<li data-from="{span.StartS}" data-to="{span.EndS}">{Phrases.Capitalised(name)}</li>""");
            }
        }

        return list;
    }

    private MeasuredBout? BoutOf(Excerpt excerpt) => analysis.Bouts.FirstOrDefault(bout => bout.Number == excerpt.Bout);

    private Html Option(Excerpt excerpt)
    {
        var span = excerpt.AccG.Span;
        if (BoutOf(excerpt) is not { } bout)
        {
            return $"""<option data-axis="Seconds from the start of the recording">{span.StartS:0} to {span.EndS:0} s</option>""";
        }

        var when = Dates.Moment(analysis.Clock, bout.Bout.Span.StartS);
        var confidence = bout.Bout.Confidence is { } known ? $", confidence {Numbers.Text(known, 2)}" : "";
        var doubt = excerpt.IsDoubtful ? " (doubtful)" : "";
        var name = $"Bout {bout.Number}: {when}, {Words.Duration(bout.Bout.Span.DurationS)}{confidence}{doubt}";
        return $"""<option data-axis="Seconds from the start of bout {bout.Number}">{name}</option>""";
    }
}
