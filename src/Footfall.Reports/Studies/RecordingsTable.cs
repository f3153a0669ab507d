using System.Globalization;
using Footfall.Outcomes;
using Footfall.Reports.Shell;
using Footfall.Signals;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.Reports.Studies;

/// <summary>A row for each recording, with those that need a look first.</summary>
internal static class RecordingsTable
{
    private const int MaxOutcomes = 4;
    private const double MinShareWithValue = 0.2;
    private const int RoomForColumns = 12;
    private const int MaxTipLength = 200;

    /// <summary>The manifest's columns that have a place of their own, or that only say how to read a file.</summary>
    private static readonly string[] NotRepeated =
        ["file", "recording", "subject", "visit", "cohort", "group", "condition", .. RecordingOption.All.Select(option => option.Column)];

    /// <summary>Why recordings need a look, with a row for each reason.</summary>
    public static Section OfProblems(StudyResults study)
    {
        const int MaxUnfiltered = 12, MaxNames = 30;
        var reasons = study.Rows.Where(row => Standing.Of(row).NeedsALook)
            .OrderBy(row => Standing.Of(row).Rank)
            .GroupBy(row => (Standing.Of(row), Why(row)), (_, rows) => rows.ToList())
            .ToList();
        var table = new Table(
            [new("Status"), new("Why") { IsProse = true }, new("Recordings") { IsProse = true }],
            reasons.Select(rows => (IReadOnlyList<Cell>)[Badge(rows[0]), Why(rows[0]), Links.To(rows, MaxNames)]));
        return new("Needs a look", (table with { IsSortable = reasons.Count > MaxUnfiltered }).ToHtml());
    }

    public static Section Of(StudyResults study, IReadOnlyList<Series> series)
    {
        var rows = study.Rows.OrderBy(row => Standing.Of(row).Rank).ToList();
        var others = study.Columns.Where(name => !NotRepeated.Contains(name, StringComparer.OrdinalIgnoreCase));
        Field?[] candidates =
        [
            new(new("Recording"), row => Links.To(row)),
            new(new("Status"), Status),
            Text("Subject", row => row.Subject),
            Text("Visit", row => row.Visit),
            Text("Cohort", row => row.Cohort),
            Varies(SiteOf) ? Text("Site", SiteOf) : null,
            Varies(row => row.Status == RecordingStatus.Ok ? Phrases.Of(row.Test, row.Condition) : null) ? new(new("Test"), Test) : null,
            rows.Exists(row => row.Outcomes[WearOutcomes.ValidDays] > 0) ? Figure(WearOutcomes.ValidDays) : null,
            .. Leading(rows, series).Select(Figure),
        ];
        var fields = candidates.OfType<Field>().ToList();
        fields.AddRange(others.Select(OfManifest).OfType<Field>().Take(RoomForColumns - fields.Count));
        var table = new Table(fields.ConvertAll(field => field.Column), rows.Select(row => fields.ConvertAll(field => field.CellOf(row))));
        return new("Recordings", (table with { IsSortable = true }).ToHtml())
        {
            Lead = "Click a heading to sort. Every outcome of every recording is in outcomes.csv.",
        };

        Field? Text(string title, Func<StudyRow, string?> textOf) =>
            rows.Exists(row => textOf(row) is not null) ? new(new(title), row => textOf(row)) : null;

        // Numbers are shown as the user wrote them, and sort by value. Words among them, such as "NA", come last.
        Field? OfManifest(string name)
        {
            var filled = rows.Select(row => row.Cell(name)).OfType<string>().Where(text => text.Any(char.IsAsciiDigit)).ToList();
            return filled.Count > 0 && filled.TrueForAll(text => NumberIn(text) is not null)
                ? new(new(name, IsNumber: true), row => new(Html.Text(row.Cell(name)), NumberIn(row.Cell(name))))
                : Text(name, row => row.Cell(name));
        }

        // The page's heading already names what all recordings share.
        bool Varies(Func<StudyRow, string?> textOf) => rows.Select(textOf).OfType<string>().Distinct().Skip(1).Any();

        Field Figure(Outcome outcome)
        {
            var decimals = Numbers.DecimalsFor(rows.Select(row => row.Outcomes[outcome]).Known());
            return new(OutcomeText.Column(outcome), row =>
                OutcomeText.Cell(row.Outcomes, outcome, decimals) with { Detail = StudyCorrections.Before(row, outcome, decimals) });
        }
    }

    /// <summary>
    /// The first headline of each large series, then the second and so on. Those that most recordings have go first, and those that
    /// few have are left out.
    /// </summary>
    private static IEnumerable<Outcome> Leading(List<StudyRow> all, IReadOnlyList<Series> series)
    {
        var rows = all.FindAll(row => Standing.Of(row).HasOutcomes);
        var large = series.Where(one => one.Observations.Count >= MinShareWithValue * series[0].Observations.Count);
        double ShareWith(Outcome outcome) => rows.Count(row => row.Outcomes[outcome] is not null) / (double)rows.Count;

        return large.SelectMany(one => one.Headlines.Index())
            .OrderBy(headline => headline.Index)
            .Select(headline => headline.Item)
            .Distinct()
            .Where(outcome => ShareWith(outcome) >= MinShareWithValue)
            .OrderByDescending(outcome => ShareWith(outcome) >= 0.5)
            .Take(MaxOutcomes);
    }

    private static double? NumberIn(string? text) =>
        double.TryParse(text?.Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static Cell Badge(StudyRow row)
    {
        var standing = Standing.Of(row);
        return new(Parts.Badge(standing.Tone, standing.Name, Phrases.Shortened(row.Message, MaxTipLength)), standing.Rank);
    }

    private static Cell Status(StudyRow row)
    {
        var notes = Standing.Of(row) == Standing.Usable ? row.Warnings.Count : 0;
        var doubted = Standing.Of(row).HasOutcomes ? row.Outcomes.Doubted.Count() : 0;
        var badge = Badge(row);
        return badge with
        {
            Content = Html.Join(
                badge.Content,
                Html.If(notes > 0, $"<small>{Numbers.Count(notes, "note")}</small>"),
                Html.If(doubted > 0, $"<small>{doubted} doubted</small>"),
                Html.If(StudyCorrections.IsCorrected(row), $"""<small class="edit">corrected</small>""")),
        };
    }

    private static string? SiteOf(StudyRow row) => row.Site is { } site ? Phrases.Of(site, row.Side) : null;

    private static Cell Test(StudyRow row) =>
        row.Status == RecordingStatus.Ok ? new Cell(Html.Text(Phrases.Of(row.Test))) { Detail = row.Condition } : "";

    private static string Why(StudyRow row) => row.Verdict is { Reasons: [_, ..] reasons } ? string.Join(' ', reasons) : row.Message;

    private sealed record Field(Column Column, Func<StudyRow, Cell> CellOf);
}
