using Footfall.Devices.Tables;
using Footfall.Studies.Options;
using Footfall.Studies.Results;

namespace Footfall.Studies.Manifests;

/// <summary>Sorts a manifest's columns into Footfall's and the study's own, and notices those that are one slip from Footfall's.</summary>
internal sealed class ManifestColumns
{
    private static readonly string[] Known =
    [
        StudyColumns.File, StudyColumns.Recording, StudyColumns.Subject, StudyColumns.Visit, StudyColumns.Together,
        .. RecordingOption.All.Select(option => option.Column),
    ];

    private readonly Sheet sheet;
    private readonly List<RecordingOption> passedThrough = [];

    public ManifestColumns(Sheet sheet)
    {
        this.sheet = sheet;
        for (var column = 0; column < sheet.Columns.Count; column++)
        {
            Add(column);
        }

        var absent = Known.Except(Kept.Select(column => column.Name)).ToList();
        if (absent.Remove(StudyColumns.File))
        {
            var near = sheet.Columns.FirstOrDefault(name => MayMeanFile(Spelling.Bare(name)));
            Faults.Add(near is null
                ? "There is no column \"file\". Add it, with each recording's path."
                : $"Column \"{near}\": did you mean \"file\"? Rename it.");
        }

        foreach (var (name, column, _) in Kept.Where(column => !Known.Contains(column.Name)))
        {
            if (Spelling.Closest(name, absent) is { } meant)
            {
                Question(name, column, meant);
            }
        }
    }

    /// <summary>The columns that go on to outcomes.csv. Footfall's own have their proper names.</summary>
    public List<(string Name, int Index, bool IsNumeric)> Kept { get; } = [];

    public IReadOnlyList<string> Names =>
        [.. new[] { StudyColumns.Recording }.Except(Kept.Select(column => column.Name)), .. Kept.Select(column => column.Name)];

    public IReadOnlyList<(RecordingOption Option, int Index)> Options =>
        field ??= [.. RecordingOption.All.Except(passedThrough).Join(
            Kept, option => option.Column, column => column.Name, (option, column) => (option, column.Index))];

    public List<string> Faults { get; } = [];

    public List<string> Warnings { get; } = [];

    public static bool MayMeanFile(string bare) =>
        bare is "path" or "filename" or "filepath" || (bare != "site" && Spelling.Closest(bare, [StudyColumns.File]) is not null);

    private void Add(int column)
    {
        var written = sheet.Columns[column];
        if (written.Length == 0 && sheet.Rows.All(row => row[column].Length == 0))
        {
            return;
        }

        var known = Array.Find(Known, name => Spelling.Bare(name) == Spelling.Bare(written));
        var name = known ?? (written.Length == 0 ? $"column_{column + 1}" : written);
        if (Kept.Exists(other => other.Name == name))
        {
            Faults.Add($"Two columns are named \"{name}\". Rename or remove one.");
            return;
        }

        if (known is null && OutcomesTable.HeadingOf(name) != name)
        {
            Warnings.Add($"The column \"{name}\" is \"{OutcomesTable.HeadingOf(name)}\" in the results, which have a column of that name.");
        }

        // A study that began before these options did may have a column of its own by such a name.
        var cells = sheet.Rows.Select(row => row[column]).Where(cell => !Sheet.IsMissing(cell)).ToList();
        if (Array.Find([RecordingOption.Marks, RecordingOption.States], option => option.Column == known) is { } diary
            && cells.Count > 0 && !cells.Exists(IsFileName))
        {
            passedThrough.Add(diary);
            Warnings.Add($"The column \"{written}\" of {sheet.Name} names no files, so it only passes through to the results.");
        }

        Kept.Add((name, column, known is null && sheet.IsNumeric(column)));
    }

    /// <summary>A near name alone proves nothing: "tms" is a motor score and "size" no side. So the values must fit too.</summary>
    private void Question(string name, int column, string meant)
    {
        var option = RecordingOption.All.FirstOrDefault(option => option.Column == meant);
        var cells = sheet.Rows.Select(row => row[column]).Where(cell => !Sheet.IsMissing(cell)).Distinct().ToList();
        var fits = option is not null && cells.Count > 0 && cells.TrueForAll(cell => Accepts(option, cell));
        var hasSameUnit = meant.Contains('_', StringComparison.Ordinal) && Spelling.Words(name)[^1] == Spelling.Words(meant)[^1];
        var isSlip = Spelling.Words(name).Count == Spelling.Words(meant).Count && Math.Abs(name.Length - meant.Length) <= 1;
        var isAlike = Spelling.Bare(name) is { Length: >= 6 } bare && bare[0] == meant[0] && meant.Length - name.Length <= 3;
        if (option?.Kind == ValueKind.File && !cells.Exists(IsFileName))
        {
            // So "status" is not taken for "states".
            return;
        }

        if (fits && isSlip && (option!.Kind == ValueKind.Choice || (option.Kind == ValueKind.Number && hasSameUnit)))
        {
            Faults.Add($"Column \"{name}\": did you mean \"{meant}\"? Rename it, or give it a name that is less alike.");
        }
        else if (isAlike || hasSameUnit || (fits && option!.Kind == ValueKind.Choice))
        {
            Warnings.Add($"The column \"{name}\" of {sheet.Name} only passes through to the results. Did you mean \"{meant}\"?");
        }
    }

    private static bool IsFileName(string cell) => Path.GetExtension(cell).Any(char.IsAsciiLetter);

    private static bool Accepts(RecordingOption option, string cell)
    {
        try
        {
            option.Tidy(cell);
            return true;
        }
        catch (BadInputException)
        {
            return false;
        }
    }
}
