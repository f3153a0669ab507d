using Footfall.Devices.Tables;
using Footfall.Outcomes;
using Footfall.Recordings;
using Footfall.Results.Layout;
using Footfall.Results.Output;
using Footfall.Results.Wording;
using Footfall.Studies.Options;

namespace Footfall.Studies.Corrections;

/// <summary>Turns the cells of a table of corrections into rows. All of it is checked, and every fault is named at once.</summary>
internal sealed class CorrectionSheet
{
    private static readonly Dictionary<string, CorrectionAction> Actions =
        Enum.GetValues<CorrectionAction>().ToDictionary(action => action.Snake());

    private static readonly string[] Words = [.. Actions.Keys, .. Actions.Keys.Select(name => CorrectionRow.UndoPrefix + name)];

    private readonly Sheet sheet;
    private readonly Dictionary<string, int> at;
    private readonly List<string> faults = [];

    public CorrectionSheet(Sheet sheet)
    {
        this.sheet = sheet;
        at = Columns.ToDictionary(
            column => column, column => column is "recording" or "action" ? sheet.Require(column) : sheet.IndexOf(column));
    }

    public static string[] Columns { get; } = ["recording", "action", "start_s", "end_s", "reason", "by", "at", "value"];

    public List<CorrectionRow> Rows()
    {
        List<CorrectionRow> rows = [.. sheet.Rows.Select(TryRead).OfType<CorrectionRow>()];

        // The undoing of a faulty row would only seem to be faulty too.
        if (faults.Count == 0)
        {
            rows = [.. rows.GroupBy(row => RecordingNames.Key(row.Recording)).SelectMany(Resolved).OrderBy(row => row.Line)];
        }

        return faults.Count == 0
            ? rows
            : throw new BadInputException(
                string.Join("\n  ", [$"{sheet.Name} has {Lists.Count(faults.Count, "fault")}, so none of it was used.", .. faults]));
    }

    /// <summary>Numbers one recording's rows, and pairs each undoing with its correction, also in a table that has been sorted.</summary>
    private List<CorrectionRow> Resolved(IEnumerable<CorrectionRow> ofOneRecording)
    {
        var rows = ofOneRecording.Select((row, i) => row with { Correction = row.Correction with { Id = $"{i + 1}" } }).ToList();
        foreach (var undo in rows.FindAll(row => row.IsUndo))
        {
            var undone = rows.FindIndex(row => row.Stands && row.Target == undo.Target);
            if (undone >= 0)
            {
                rows[undone] = rows[undone] with { IsUndone = true };
            }
            else
            {
                faults.Add(
                    $"{sheet.Name}, line {undo.Line}: there is no {undo.Correction.Action.Snake()} of {undo.Recording} left to undo. "
                    + "Give the same start_s, end_s and value as in its row.");
            }
        }

        return rows;
    }

    private CorrectionRow? TryRead(SheetRow cells)
    {
        try
        {
            var row = Read(cells);
            return row.Recording.Length == 0 ? throw sheet.Fault(cells, at["recording"], "names no recording. Fill in every row.")
                : row.Lack is { } lack ? throw sheet.Fault(cells, at["action"], lack)
                : row;
        }
        catch (BadInputException fault)
        {
            faults.Add(fault.Message);
            return null;
        }
    }

    private CorrectionRow Read(SheetRow cells)
    {
        string Text(string column) => CsvWriter.Unguarded(cells[at[column]]);

        var name = sheet.Parse(cells, at["action"], text => OptionText.OneOf(text, "correction", Words));
        var isUndo = name.StartsWith(CorrectionRow.UndoPrefix, StringComparison.Ordinal);
        var correction = new ManualCorrection(Actions[isUndo ? name[CorrectionRow.UndoPrefix.Length..] : name])
        {
            StartS = sheet.Number(cells, at["start_s"]),
            EndS = sheet.Number(cells, at["end_s"]),
            Reason = Text("reason"),
            By = Text("by"),
            At = Text("at"),
        };
        var whole = Sheet.IsMissing(Text("value")) ? correction : sheet.Parse(cells, at["value"], text => WithValue(correction, text));
        return new(Text("recording"), whole, isUndo) { Line = cells.Line };
    }

    private static ManualCorrection WithValue(ManualCorrection correction, string text) => correction.Action switch
    {
        CorrectionAction.AddInitialContact or CorrectionAction.AddFinalContact => correction with { Side = SiteNames.ParseSide(text) },
        CorrectionAction.SetVerdict => correction with
        {
            Verdict = Enum.Parse<Usability>(OptionText.OneOf(text, "verdict", ["usable", "doubtful", "unusable"]), ignoreCase: true),
        },
        CorrectionAction.ClearDoubt => correction with
        {
            Outcome = Catalogue.Find(Sheet.KeyOf(text)) ?? throw new BadInputException(
                $"\"{text}\" is not an outcome.{Spelling.DidYouMean(text, Catalogue.All.Select(outcome => outcome.Name))} "
                + "Give its name as in dictionary.csv."),
        },
        _ => correction,
    };
}
