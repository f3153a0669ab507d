namespace Footfall.Reports.Shell;

/// <summary>A column's heading. Numbers are set to the right, and sort by value.</summary>
internal sealed record Column(string Title, bool IsNumber = false)
{
    public string? Unit { get; init; }

    public string? Tip { get; init; }

    /// <summary>Whether it holds sentences, which wrap but keep some width.</summary>
    public bool IsProse { get; init; }
}

/// <summary>A table's cell. It sorts by its key, or else by its text. A string becomes a cell of text.</summary>
internal sealed record Cell(Html Content, double? SortKey = null)
{
    /// <summary>Why its value may be wrong. The table marks the cell, and gives the reason in a footnote.</summary>
    public string? Doubt { get; init; }

    /// <summary>Small print below the content.</summary>
    public string? Detail { get; init; }

    public static implicit operator Cell(string? text) => new(Html.Text(text));

    public static implicit operator Cell(Html content) => new(content);

    public static Cell Number(double? value, int? decimals = null) => new(Html.Text(Numbers.Text(value, decimals)), value);
}

/// <summary>A table that scrolls within itself when it is wider than the screen.</summary>
internal sealed record Table(IReadOnlyList<Column> Columns, IEnumerable<IReadOnlyList<Cell>> Rows)
{
    private const int MaxOpenFootnotes = 8;

    /// <summary>Whether a click on a heading sorts the rows, and a box above filters them.</summary>
    public bool IsSortable { get; init; }

    /// <summary>Empty when there are no rows.</summary>
    public Html ToHtml()
    {
        var doubts = new OrderedDictionary<string, string>();
        var body = Html.Each(Rows, cells => Row(cells, doubts));
        Html filter = $"""
            <p class="tools"><input type="search" placeholder="Filter rows" aria-label="Filter rows" autocomplete="off">
            <output></output> <button type="button" data-more hidden>Show all rows</button></p><p class="note filtered"></p>
            """;
        return Html.If(!body.IsEmpty, $"""
            <div class="table{(IsSortable ? " sortable" : "")}">{Html.If(IsSortable, filter)}<div class="scroll" tabindex="0"><table>
            <thead><tr>{Html.Each(Columns, Heading)}</tr></thead>
            <tbody>
            {body}</tbody></table></div>{Footnotes(doubts)}</div>

            """);
    }

    private Html Heading(Column column)
    {
        Html title = $"{column.Title}{Html.If(!string.IsNullOrEmpty(column.Unit), $" <small>{column.Unit}</small>")}";
        var content = IsSortable ? Html.Of($"""<button type="button">{title}</button>""") : title;
        return $"""<th scope="col"{Alignment(column)}{Parts.Tip(column.Tip)}>{content}</th>""";
    }

    private Html Row(IReadOnlyList<Cell> cells, OrderedDictionary<string, string> doubts)
    {
        Html row = $"<tr>";
        for (var i = 0; i < cells.Count; i++)
        {
            var key = IsSortable && cells[i].SortKey is { } value && double.IsFinite(value)
                ? Html.Of($" data-key=\"{value:G9}\"")
                : Html.Empty;
            var detail = Html.If(cells[i].Detail is not null, $"<small>{cells[i].Detail}</small>");
            row.Add($"<td{Alignment(Columns[i])}{key}>{Marked(cells[i], doubts)}{detail}</td>");
        }

        row.Add($"</tr>\n");
        return row;
    }

    /// <summary>Cells that are doubted for the same reason share a letter.</summary>
    private static Html Marked(Cell cell, OrderedDictionary<string, string> doubts)
    {
        if (cell.Doubt is not { } reason)
        {
            return cell.Content;
        }

        doubts.TryAdd(reason, Letters(doubts.Count));
        return $"""<span class="doubted"{Parts.Tip(Phrases.Doubted(reason))}>{cell.Content}</span><sup>{doubts[reason]}</sup>""";
    }

    private static Html Footnotes(OrderedDictionary<string, string> doubts)
    {
        var notes = Html.Each(doubts, doubt => $"""<p class="note"><b>{doubt.Value}</b> {Phrases.Doubted(doubt.Key)}</p>""");
        var shown = doubts.Count > MaxOpenFootnotes ? Parts.Folded("Why the marked values are doubted", notes) : notes;
        return Html.If(doubts.Count > 0, $"""<div class="footnotes">{shown}</div>""");
    }

    /// <summary>From a to z, then aa, ab and so on.</summary>
    private static string Letters(int index) => (index < 26 ? "" : Letters(index / 26 - 1)) + (char)('a' + index % 26);

    private static Html Alignment(Column column) =>
        column.IsNumber ? Html.Of($" class=\"n\"") : Html.If(column.IsProse, $" class=\"prose\"");
}
