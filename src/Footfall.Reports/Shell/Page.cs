using Footfall.Results.Layout;

namespace Footfall.Reports.Shell;

/// <summary>A titled part of a page. One whose body is empty is left out.</summary>
internal sealed record Section(string Title, Html Body)
{
    public static Section None => new("", Html.Empty);

    /// <summary>A sentence or two under the title, on how to read the section.</summary>
    public string? Lead { get; init; }

    /// <summary>For a section that another part of the page links to. The list at the top then leaves it out.</summary>
    public string? Id { get; init; }
}

/// <summary>One self-contained HTML file, whose policy forbids the browser to load anything else.</summary>
/// <param name="Kind">What sort of page it is, such as "Recording".</param>
/// <param name="Title">What it is about, such as the recording's name.</param>
internal sealed record Page(string Kind, string Title)
{
    private const string Policy =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

    private static readonly string[] CommonScripts = ["page.js", "tables.js", "figures.js"];

    /// <summary>The page that this one belongs to, linked above the title.</summary>
    public (string Name, string Url)? Parent { get; init; }

    /// <summary>Short facts under the title. Empty ones are left out.</summary>
    public IReadOnlyList<string?> Facts { get; init; } = [];

    /// <summary>What stands before the first section, such as a verdict.</summary>
    public Html Opening { get; init; } = Html.Empty;

    public IReadOnlyList<Section> Sections { get; init; } = [];

    /// <summary>The files in Assets that the page needs besides the common scripts.</summary>
    public IReadOnlyList<string> Scripts { get; init; } = [];

    /// <summary>The same for style sheets.</summary>
    public IReadOnlyList<string> Styles { get; init; } = [];

    public void Write(TextWriter writer)
    {
        var sections = Sections.Where(section => !section.Body.IsEmpty).ToList();
        var listed = sections.Index().Where(entry => entry.Item.Id is null);
        var links = Html.Each(listed, entry => $"""<a href="#s{entry.Index}">{entry.Item.Title}</a>""");
        var parent = Parent is var (name, url) ? Html.Of($"""<a href="{url}">← {name}</a>""") : Html.Empty;
        Html page = $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Title} · Footfall</title>
            <style>
            {Asset("page.css")}{Asset("charts.css")}{Html.Each(Styles, Asset)}</style>
            </head>
            <body>
            <header>
            <p class="kind"><b>Footfall</b> {Kind}{parent}</p>
            <h1>{Title}</h1>
            <ul class="facts">{Html.Each(Facts.Where(fact => !string.IsNullOrEmpty(fact)), fact => $"<li>{fact}</li>")}</ul>
            {Html.If(sections.Count > 3, $"""<nav aria-label="Sections">{links}</nav>""")}
            </header>
            <main>
            {Opening}
            {Html.Each(sections.Index(), entry => Render(entry.Item, entry.Item.Id ?? $"s{entry.Index}"))}
            </main>
            <footer>Made with Footfall {Tool.Version}. Footfall is a research tool, not a medical device.</footer>
            {Html.Each(CommonScripts.Concat(Scripts), file => $"<script>\n{Asset(file)}</script>\n")}</body>
            </html>

            """;
        page.WriteTo(writer);
    }

    private static Html Render(Section section, string id) => $"""
        <section id="{id}">
        <h2>{section.Title}</h2>
        {Html.If(section.Lead is not null, $"""<p class="lead">{section.Lead}</p>""")}
        {section.Body}
        </section>

        """;

    private static Html Asset(string name)
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(name)!);
        var asset = Html.Empty;
        asset.AppendLiteral(reader.ReadToEnd());
        return asset;
    }
}
