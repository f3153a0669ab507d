namespace Footfall.Reports.Shell;

internal enum Tone
{
    Plain,
    Good,
    Doubt,
    Bad,
}

/// <summary>The small pieces that pages are made of. Each is empty when it has nothing to show.</summary>
internal static class Parts
{
    public static Html SimulatedNotice => Callout(
        Tone.Plain,
        "These data are simulated",
        ["No person wore a sensor. The figures show how Footfall works, and say nothing about any disease."]);

    /// <summary>A finding in a coloured box. A sign repeats what the colour says.</summary>
    public static Html Callout(Tone tone, string heading, IEnumerable<string> sentences) =>
        $"""<div class="callout {ClassOf(tone)}"><p><strong>{heading}</strong></p>{List(sentences)}</div>""";

    /// <summary>Notes that are no reason for the verdict. Null ones are left out.</summary>
    public static Html KeepInMind(params IReadOnlyList<string?> notes) =>
        Html.If(notes.Any(note => note is not null), Callout(Tone.Plain, "Keep in mind", notes.OfType<string>()));

    public static Html Badge(Tone tone, string text, string? tip = null) =>
        $"""<span class="badge {ClassOf(tone)}"{Tip(tip)}>{text}</span>""";

    /// <summary>One large figure, with the reason to doubt it if there is one. Cards go in <see cref="Cards"/>.</summary>
    public static Html Card(string label, string value, string unit, Html note, string? doubt = null)
    {
        var badge = Html.If(doubt is not null, $" {Badge(Tone.Doubt, "doubted")}");
        var why = doubt is null ? Html.Empty : $"""<p class="why">{Phrases.Doubted(doubt)}</p>""";
        return $"""<div class="card"><h3>{label}</h3><p class="value">{value} <span>{unit}</span>{badge}</p>{why}{note}</div>""";
    }

    public static Html Cards(IEnumerable<Html> cards, bool areBrief = false) => Wrap(areBrief ? "cards brief" : "cards", cards);

    /// <summary>Figures side by side, as many as the width allows.</summary>
    public static Html Grid(params IEnumerable<Html> figures) => Wrap("grid", figures);

    public static Html Note(string? text) => Html.If(!string.IsNullOrEmpty(text), $"""<p class="note">{text}</p>""");

    public static Html List(IEnumerable<string> sentences)
    {
        var items = Html.Each(sentences, sentence => $"<li>{sentence}</li>");
        return Html.If(!items.IsEmpty, $"<ul>{items}</ul>");
    }

    /// <summary>Detail that opens on a click, and for printing.</summary>
    public static Html Folded(string summary, Html body, bool isOpen = false) =>
        Html.If(!body.IsEmpty, $"<details{(isOpen ? " open" : "")}><summary>{summary}</summary>{body}</details>\n");

    /// <summary>Long detail that is printed only if the reader has opened it.</summary>
    public static Html Appendix(string summary, Html body) =>
        Html.If(!body.IsEmpty, $"<details class=\"appendix\"><summary>{summary}</summary>{body}</details>\n");

    /// <summary>Paragraphs with a button that copies them.</summary>
    public static Html Copyable(IEnumerable<string> paragraphs) => $"""
        <div class="copyable">{Html.Each(paragraphs, text => $"<p>{text}</p>")}<button type="button" data-copy>Copy text</button></div>
        """;

    /// <summary>A title attribute, with its leading space.</summary>
    public static Html Tip(string? text) => Html.If(!string.IsNullOrEmpty(text), $" title=\"{text}\"");

    private static Html Wrap(string cssClass, IEnumerable<Html> parts)
    {
        var inner = Html.Join(parts);
        return Html.If(!inner.IsEmpty, $"<div class=\"{cssClass}\">{inner}</div>\n");
    }

    private static string ClassOf(Tone tone) => tone.ToString().ToLowerInvariant();
}
