using Footfall.Reports.Shell;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>Recordings' names, which lead to their pages where they have any.</summary>
internal static class Links
{
    public static Html To(StudyRow row, string? text = null, string? sectionId = null) => row.PageUrl is { } url
        ? Html.Of($"""<a href="{url}{(sectionId is null ? "" : $"#{sectionId}")}">{text ?? row.Recording}</a>""")
        : Html.Text(text ?? row.Recording);

    public static Html To(IReadOnlyList<StudyRow> rows, int most) =>
        Html.Join(Listed(rows.Take(most).Select(row => To(row))), Html.If(rows.Count > most, $" and {rows.Count - most} more"));

    public static Html Listed(IEnumerable<Html> links) =>
        Html.Each(links.Index(), link => $"{(link.Index == 0 ? "" : ", ")}{link.Item}");
}
