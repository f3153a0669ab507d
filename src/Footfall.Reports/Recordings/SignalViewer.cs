using Footfall.Events;
using Footfall.Pipeline;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Signals;

namespace Footfall.Reports.Recordings;

/// <summary>The zoomable signal: its controls, its legend and the data that signal.js fills it from.</summary>
internal sealed class SignalViewer(Analysis analysis, IReadOnlyList<ActivityBand> activities, IReadOnlyList<Shading> shadings)
{
    public const string Script = "signal.js", Style = "signal.css";

    /// <summary>A sample takes 8 bytes of the page.</summary>
    public const int MaxSamples = 300_000;

    private const string Help = "Drag across the signal to zoom in, and double-click to show all. Drag along the lowest strip to move. "
        + "Once you have clicked the signal, the wheel, the arrow keys, + and - work too.";

    /// <summary>Under 1, the signal is thinned to keep the page small.</summary>
    public required double ShareOfRate { get; init; }

    public bool HasHelp { get; init; } = true;

    /// <summary>Only walking or a stated axis shows which way is forward, and a wrist has no forward.</summary>
    private bool KnowsForward =>
        !analysis.Placement.Site.IsArm() && (analysis.Bouts.Count > 0 || analysis.Placement.Forward is not null);

    public static double ShareOfRateFor(IEnumerable<Excerpt> excerpts, int maxSamples) =>
        (double)maxSamples / Math.Max(maxSamples, excerpts.Sum(excerpt => excerpt.AccG.Length));

    public Section ToSection()
    {
        var excerpts = analysis.Excerpts.Where(excerpt => excerpt.AccG.Length > 1).ToList();
        if (excerpts.Count == 0)
        {
            return Section.None;
        }

        var data = ExcerptData.Array(excerpts, excerpt => new ExcerptData(analysis, activities, shadings).Of(
            ShareOfRate < 1 ? excerpt.AccG.Resample(excerpt.AccG.RateHz * ShareOfRate) : excerpt.AccG,
            BoutOf(excerpt)?.Bout.Span.StartS ?? 0));
        var keys = Html.Join(
            Html.Each(activities, activity => Chart.KeyOf(activity.Name, activity.Ink)),
            Html.Each(shadings, shading => Chart.KeyOf(shading.Name, shading.Ink)),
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
            <div class="plot overview"><svg aria-hidden="true" width="100%" height="36"></svg></div>
            <p class="note caption"></p><ul class="reasons" hidden>{Reasons(excerpts)}</ul>
            {Html.If(HasHelp, $"<p class=\"note tools\">{Help}</p>")}
            <script type="application/json">{data}</script>
            </figure>
            """;
        return new("Signal", viewer) { Lead = Lead(excerpts) };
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
        IEnumerable<(string Name, Interval Span)> phases = analysis switch
        {
            _ when analysis.Excerpts.Any(excerpt => excerpt.Bout is not null) => [],
            { Trials.Count: > 1 } => analysis.Trials.Where(trial => trial.Span is not null)
                .Select(trial => ($"{trial.Number} {trial.InWords}", trial.Span!.Value)),
            { Test.Phases: [_, ..] known } => known,
            { Test.Span: { } whole } => [("the test", whole)],
            _ => [],
        };
        return Html.Each(phases, phase =>
            $"""<li data-from="{phase.Span.StartS}" data-to="{phase.Span.EndS}">{Words.Capitalised(phase.Name)}</li>""");
    }

    private MeasuredBout? BoutOf(Excerpt excerpt) => analysis.Bouts.FirstOrDefault(bout => bout.Number == excerpt.Bout);

    /// <summary>The list of parts is neither printed nor saved, so a caption repeats the name.</summary>
    private Html Option(Excerpt excerpt)
    {
        var (span, bout) = (excerpt.AccG.Span, BoutOf(excerpt));
        var origin = bout is null ? "the recording" : $"bout {bout.Number}";
        var name = bout is null ? Dates.Stretch(analysis.Clock, span) : NameOf(bout, excerpt.IsDoubtful);
        string?[] sentences =
        [
            analysis.Excerpts.Count > 1 || bout is not null ? $"{name}." : null,
            ShareOfRate < 1 ? $"Shown at a reduced rate, {Numbers.Text(excerpt.AccG.RateHz * ShareOfRate, 0)} Hz." : null,
        ];
        var caption = string.Join(' ', sentences.OfType<string>());
        return $"""<option data-axis="Seconds from the start of {origin}" data-caption="{caption}">{name}</option>""";
    }

    private string NameOf(MeasuredBout bout, bool isLeastSure)
    {
        var when = Dates.Moment(analysis.Clock, bout.Bout.Span.StartS);
        var confidence = bout.Bout.Confidence is { } known ? $", confidence {Numbers.Text(known, 2)}" : "";
        var doubt = bout.Bout.Doubt is not null ? " (doubted)" : isLeastSure ? " (least sure)" : "";
        return $"Bout {bout.Number}: {when}, {Words.Duration(bout.Bout.Span.DurationS)}{confidence}{doubt}";
    }

    /// <summary>Why each stretch is shaded, in the recording's time. The caption takes those that are in view.</summary>
    private Html Reasons(List<Excerpt> excerpts) => Html.Each(shadings, shading => Html.Each(
        shading.Parts.Where(part => excerpts.Exists(excerpt => part.Span.OverlapS(excerpt.AccG.Span) > 0)),
        part => $"""<li data-from="{part.Span.StartS}" data-to="{part.Span.EndS}">{shading.Name}: {part.Reason}.</li>"""));
}
