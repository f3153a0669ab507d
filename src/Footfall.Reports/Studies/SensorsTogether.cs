using Footfall.Outcomes;
using Footfall.Reports.Charts;
using Footfall.Reports.Shell;
using Footfall.Results.Wording;
using Footfall.Signals;
using Footfall.Studies.Results;
using Footfall.Together;

namespace Footfall.Reports.Studies;

/// <summary>The rows of combined.csv, and the left leg against the right.</summary>
internal static class SensorsTogether
{
    private const int MaxRows = 2000, MaxMembers = 6, SizePx = 230;

    private static readonly Outcome[] Charted = [GaitOutcomes.StepTime, GaitOutcomes.StanceTime, GaitOutcomes.SwingTime];

    /// <summary>For the top of the page, since usable sensors may disagree. Null if all is well.</summary>
    public static string? Sentence(StudyResults study) =>
        Verdicts.HowManyNeedALook([.. study.Combined.Select(row => row.Verdict)], "combined result");

    public static Section Of(StudyResults study, Cohorts cohorts)
    {
        // A Romberg stand has no gait, and its sway is already under Trials.
        var all = study.Combined
            .Where(row => row.Verdict.Usability != Usability.Usable || ClinicTestDescription.FamilyOf(row.Test) != TestFamily.QuietStanding)
            .OrderByDescending(row => row.Verdict.Usability)
            .ToList();
        var outcomes = CombinedOutcomes.Headlines.Where(outcome => all.Exists(row => row.Outcomes[outcome] is not null)).ToList();
        var decimals = outcomes.ConvertAll(outcome => Numbers.DecimalsFor(all.Select(row => row.Outcomes[outcome]).Known()));
        var repeated = all.Where(row => row.TrialNumber > 1).Select(row => row.Together).ToHashSet();
        IReadOnlyList<Cell> Row(CombinedRow row) =>
        [
            new($"{row.Together}<small>{Sensors(row)}</small>"),
            new(Html.Text(Phrases.Of(row.Test, row.Condition)))
            {
                Detail = repeated.Contains(row.Together) ? $"trial {row.TrialNumber}" : null,
            },
            new(Verdicts.Badge(row.Verdict), -(int)row.Verdict.Usability),
            .. outcomes.Select((outcome, i) => Value(row, outcome, decimals[i])),
        ];

        var table = new Table(
            [new("Together"), new("Test"), new("Verdict"), .. outcomes.Select(OutcomeText.Column)], all.Take(MaxRows).Select(Row))
        { IsSortable = true };
        var usable = study.Combined.Where(row => row.Verdict.Usability != Usability.Unusable).ToList();
        var figures = CombinedOutcomes.BySide.Where(sides => Charted.Contains(sides.Both))
            .Select(sides => LeftAgainstRight(usable, sides, cohorts));
        return new("Sensors together", Html.Join(table.ToHtml(), Messages(all), Parts.Grid(figures)))
        {
            Lead = "Sensors that were worn at the same time, read as one. Every outcome, and the sensor that gave it, is in combined.csv."
                + (all.Count > MaxRows ? $" The first {MaxRows} rows are here." : ""),
        };
    }

    private static Html Sensors(CombinedRow row) => Links.Listed(row.Members.Select(member =>
        Links.To(member, member.Site is { } site ? Phrases.Of(site, member.Side) : member.Recording)));

    private static Cell Value(CombinedRow row, Outcome outcome, int decimals)
    {
        var cell = OutcomeText.Cell(row.Outcomes, outcome, decimals);
        var tip = row.Outcomes.WhyEmpty(outcome) is { } why ? $"No value, because {why}."
            : row.Sources.GetValueOrDefault(outcome) is { } source ? $"From: {source}."
            : null;
        return cell.Doubt is null ? cell with { Content = $"<span{Parts.Tip(tip)}>{cell.Content}</span>" } : cell;
    }

    /// <summary>Rows with the same note share a line. Doubts are in the table's footnotes.</summary>
    private static Html Messages(List<CombinedRow> all)
    {
        static IEnumerable<string> WhyEmpty(OutcomeValues values) => CombinedOutcomes.Headlines.GroupBy(values.WhyEmpty)
            .Where(alike => alike.Key is not null)
            .Select(alike => $"{string.Join(" · ", alike.Select(outcome => outcome.Label))}: no value, because {alike.Key}.");

        static IEnumerable<string> NotesOf(CombinedRow row) => [.. row.Verdict.Reasons, .. row.Notes, .. WhyEmpty(row.Outcomes)];

        var lines = all.SelectMany(NotesOf, (row, note) => (row.Together, Note: note))
            .GroupBy(one => one.Note, one => one.Together)
            .Select(same => $"{Lists.Some([.. same.Distinct()], MaxMembers)}. {same.Key}")
            .Take(MaxRows)
            .ToList();
        return Parts.Folded(Numbers.Count(lines.Count, "note"), Parts.List(lines), isOpen: lines.Count <= MaxMembers);
    }

    private static Html LeftAgainstRight(List<CombinedRow> usable, SidedOutcome sides, Cohorts cohorts)
    {
        var (both, left, right) = sides;
        var rows = Thinning.Evenly(usable.FindAll(row => row.Outcomes[left] + row.Outcomes[right] is not null), MaxRows);
        if (rows.Count == 0)
        {
            return Html.Empty;
        }

        Point At(CombinedRow row) =>
            new(row.Outcomes[left]!.Value, row.Outcomes[right]!.Value,
                row.Together + (row.TrialNumber is { } number ? $", trial {number}" : ""));
        bool IsDoubted(CombinedRow row) =>
            row.Verdict.Usability == Usability.Doubtful || (row.Outcomes.WhyDoubted(left) ?? row.Outcomes.WhyDoubted(right)) is not null;

        var axis = Axis.Around($"Left ({both.Unit})", rows.Select(At).SelectMany(point => new[] { point.X, point.Y }));
        var height = axis with { Title = $"Right ({both.Unit})" };
        var chart = new Chart($"{both.Label} by side", axis, height, SizePx) { IsSquare = true, HasColumnLines = true }
            .Segment(axis.Min, axis.Min, axis.Max, axis.Max, Ink.Text.Dashed);
        foreach (var cohort in rows.GroupBy(row => cohorts.NameOf(row.Members[0])))
        {
            var (dots, ink) = (cohort.ToLookup(IsDoubted, At), cohorts.InkOf(cohort.Key));
            chart.Dots([.. dots[false]], ink, 3.5).Dots([.. dots[true]], ink.Hollow, 3.5).Key(cohort.Key, ink);
        }

        return (rows.Any(IsDoubted) ? chart.Key("Doubted", Ink.Grey.Hollow) : chart)
            .ToFigure("On the dashed line the two legs are alike.");
    }
}
