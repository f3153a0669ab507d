using System.Text;
using Footfall.Outcomes;
using Footfall.Studies.Corrections;

namespace Footfall.Studies.Tests.Corrections;

public sealed class CorrectionsTableTests : IDisposable
{
    private const string Header = "recording,action,start_s,end_s,reason,by,at,value\n";

    private static readonly ManualCorrection Car = new(CorrectionAction.Reject)
    {
        StartS = 12.345,
        EndS = 1200.5,
        Reason = "=in a car; \"probably\"",
        By = "Zoë Łoś",
        At = "2026-03-25",
    };

    private static readonly ManualCorrection Overruling =
        new(CorrectionAction.ClearDoubt) { Outcome = GaitOutcomes.Cadence, Reason = "checked on video", By = "AB", At = "2026-03-26" };

    private readonly TempFolder folder = new();

    private string Path => folder["corrections.csv"];

    [Fact]
    public void What_is_appended_is_read_back_and_no_cell_is_a_formula()
    {
        CorrectionsTable.Append(Path, "-p1", Car);
        CorrectionsTable.Append(Path, "-P1", Overruling);

        Assert.Equal([Car with { Id = "1" }, Overruling with { Id = "2" }], Standing("-p1"));
        Assert.StartsWith(Header + "'-p1,reject,12.345,1200.5,\"'=in a car", File.ReadAllText(Path));
        Assert.Single(Directory.GetFiles(folder.Root));
    }

    [Theory]
    [InlineData("utf-8", "Note,By,Reason,At,End (s),Start (s),Action,Recording\nmine,é,x,,2.5,1,Reject,p1")]
    [InlineData("utf-16", "My title\r\nrecording\taction\tstart_s\tend_s\treason\tby\tat\t\t\r\np1\treject\t1\t2,5\tx\té\t\t\t\r\n")]
    [InlineData("latin1", "sep=;\r\nrecording;action;start_s;end_s;reason;by\r\np1;REJECT;1;2,5;x;é\r\n")]
    public void Appending_keeps_a_user_s_encoding_separator_and_columns(string encodingName, string text)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        folder.Write("corrections.csv", [.. encoding.GetPreamble(), .. encoding.GetBytes(text)]);
        CorrectionsTable.Append(Path, "p1", Car);
        CorrectionsTable.Append(Path, "p1", Overruling);

        var own = new ManualCorrection(CorrectionAction.Reject) { Id = "1", StartS = 1, EndS = 2.5, Reason = "x", By = "é" };
        Assert.Equal([own, Car with { Id = "2" }, Overruling with { Id = "3" }], Standing("p1"));
        Assert.All(text.Split('\r', '\n'), line => Assert.Contains(line.TrimEnd('\t'), encoding.GetString(File.ReadAllBytes(Path))));
    }

    [Fact]
    public void Undoing_adds_a_row_erases_none_and_can_be_done_once()
    {
        CorrectionsTable.Append(Path, "p1", Car);
        CorrectionsTable.Append(Path, "p1", Car with { Action = CorrectionAction.NonWear });
        var before = File.ReadAllText(Path);
        CorrectionsTable.Undo(Path, "p1", "1", "it was a bus", "CD");

        Assert.StartsWith(before + "p1,undo_reject,12.345,1200.5,it was a bus,CD,20", File.ReadAllText(Path));
        Assert.Equal(CorrectionAction.NonWear, Assert.Single(Standing("p1")).Action);
        Assert.Throws<BadInputException>(() => CorrectionsTable.Undo(Path, "p1", "1", "again", "CD"));
    }

    [Fact]
    public void A_table_that_was_sorted_undoes_the_same_rows()
    {
        folder.Write("corrections.csv", Header + "p1,Undo reject,1,2,x,AB\np1,reject,5,6,x,AB\np2,reject,1,2,x,AB\np1,reject,1,2,x,AB\n");

        Assert.Equal((5, 1), (Assert.Single(Standing("p1")).StartS, Assert.Single(Standing("p2")).StartS));
    }

    [Fact]
    public void Writers_at_once_lose_no_row()
    {
        var writers = Enumerable.Range(0, 4).Select(writer => new Thread(() =>
        {
            for (var i = 0; i < 5; i++)
            {
                CorrectionsTable.Append(Path, "p1", Car with { StartS = (5 * writer) + i });
            }
        })).ToList();
        writers.ForEach(writer => writer.Start());
        writers.ForEach(writer => writer.Join());

        Assert.Equal(Enumerable.Range(0, 20), Standing("p1").Select(correction => (int)correction.StartS!).Order());
    }

    [Fact]
    public void What_a_killed_save_left_does_not_reach_the_table()
    {
        CorrectionsTable.Append(Path, "p1", Car);
        folder.Write(".corrections.csv.partial", Header + new string('x', 5000));
        folder.Write(".corrections.csv.lock", "");
        CorrectionsTable.Append(Path, "p1", Overruling);

        Assert.Equal(2, CorrectionsTable.Read(Path).Rows.Count);
    }

    [Fact]
    public void Every_faulty_row_is_named_at_once()
    {
        folder.Write("corrections.csv", Header + "p1,rejcet,1,2\np1,reject,2,1\n,reject,1,2\np1,set_verdict\n"
            + "p1,clear_doubt,,,,,,cadense_spm\np1,reject,10:30,10:40\n");
        var message = Assert.Throws<BadInputException>(() => CorrectionsTable.Read(Path)).Message;

        Assert.All(
            ["6 faults", "Did you mean \"reject\"", "later than its start_s", "names no recording", "needs a value", "\"cadence_spm\"",
                "line 7, column start_s"],
            words => Assert.Contains(words, message));
    }

    [Fact]
    public void An_undoing_that_matches_no_row_is_refused()
    {
        folder.Write("corrections.csv", Header + "p1,reject,1,2\np1,undo_reject,1,3\n");

        Assert.Contains("line 3: there is no reject of p1", Assert.Throws<BadInputException>(() => CorrectionsTable.Read(Path)).Message);
    }

    [Fact]
    public void A_correction_that_lacks_something_is_not_written()
    {
        Assert.All(
            [Car with { EndS = null }, Car with { Reason = " " }, Car with { By = "" }, Overruling with { Outcome = null }],
            correction => Assert.Throws<BadInputException>(() => CorrectionsTable.Append(Path, "p1", correction)));
        Assert.False(File.Exists(Path));
    }

    public void Dispose() => folder.Dispose();

    private List<ManualCorrection> Standing(string recording) =>
        [.. CorrectionsTable.Read(Path).Of(recording).Where(row => row.Stands).Select(row => row.Correction)];
}
