using System.Globalization;
using System.Text.Json;
using Footfall.Devices;
using Footfall.Devices.Tables;
using Footfall.Outcomes;
using Footfall.Pipeline;
using Footfall.Recordings;
using Footfall.Results.Output;
using Footfall.Studies.Batches;
using Footfall.Studies.Results;
using Footfall.Studies.Storage;

namespace Footfall.Studies.Tests.Results;

public sealed class ResultFilesTests : IDisposable
{
    private readonly SmallStudy study = new("file,site,side,status,change,note\na.csv,thigh,left,withdrawn,-2.5,=1+1\n");

    [Fact]
    public void Every_table_has_unique_snake_case_columns_and_full_rows()
    {
        study.Run();
        Assert.All(study.Files().Keys.Where(name => name.EndsWith(".csv", StringComparison.Ordinal)), name =>
        {
            var sheet = Sheet.Read(study[$"out/{name}"]);
            Assert.Distinct(sheet.Columns);
            Assert.All(sheet.Columns, column => Assert.Matches("^[a-z][a-z0-9_]*$", column));
            Assert.NotEmpty(sheet.Rows);
            Assert.All(sheet.Rows, row => Assert.Equal(sheet.Columns.Count, row.Cells.Count));
        });
    }

    [Fact]
    public void The_files_agree_with_each_other()
    {
        study.Run();
        using var summary = JsonDocument.Parse(File.ReadAllText(study["out/a/summary.json"]));
        var (row, events) = (study.Rows("out/outcomes.csv")[0], study.Rows("out/a/events.csv"));
        var starts = events.ConvertAll(item => double.Parse(item["start_s"], CultureInfo.InvariantCulture));

        Assert.Equal(starts.Order(), starts);
        Assert.Equal(row["steps"], events.Single(item => item["kind"] == "walking")["value"]);
        Assert.Equal(row["steps"], study.Rows("out/a/bouts.csv")[0]["steps"]);
        Assert.Equal(row["steps"], study.Rows("out/a/days.csv")[0]["steps"]);
        Assert.Equal(events.Count(item => item["kind"] == "stride"), study.Rows("out/a/strides.csv").Count);
        Assert.All(Catalogue.At(Levels.Recording).Select(outcome => outcome.Name), name =>
        {
            var stored = summary.RootElement.GetProperty("outcomes").GetProperty(name).GetRawText();
            Assert.Equal(stored == "null" ? "" : stored, row[name]);
            Assert.Equal(stored == "null", summary.RootElement.GetProperty("why_empty").TryGetProperty(name, out _));
        });
    }

    [Fact]
    public void A_doubt_reaches_the_summary_and_the_row_of_each_table()
    {
        static void Doubt(Analysis analysis)
        {
            OutcomeValues[] all =
            [
                analysis.Outcomes, analysis.Trials[0].Outcomes, analysis.Bouts[0].Outcomes, analysis.Days[0].Outcomes,
                analysis.Hours[0].Outcomes, analysis.States[0].Outcomes,
            ];
            Array.ForEach(all, values => values.Doubt([GaitOutcomes.StrideTime, GaitOutcomes.Cadence], "the strap was loose"));
        }

        study.Write("diary.csv", "state,start,end\non,0,18\n");
        study.Write("manifest.csv", "file,site,test,states\na.csv,thigh,walk,diary.csv\n");
        var entry = study.Read().Entries[0];
        var options = entry.Options.ForAnalysis() with { States = [new("on", new GivenSpan.Seconds(0, 18))] };
        var analysis = Analyzer.Analyze(entry.Open(), options);
        Doubt(analysis);
        var summary = new SummaryBuilder(entry, ["", ""]).Of(analysis);
        foreach (var file in RecordingTables.Of(analysis, withStates: true).Files(withWorkbooks: false).Append(summary))
        {
            AtomicFile.Write(study[$"out/a/{file.Name}"], file.Write);
        }

        var row = StoredSummary.Read(study["out/a/summary.json"]);
        foreach (var file in StudyTables.Of(study.Read(), new([], [row]), new("")))
        {
            AtomicFile.Write(study[$"out/{file.Name}"], file.Write);
        }

        Assert.EndsWith("the strap was loose", row.Outcomes.WhyDoubted(GaitOutcomes.Cadence));
        Assert.All(["outcomes", "trials", "states", "a/bouts", "a/days", "a/hours", "a/states"], table =>
            Assert.Contains("cadence_spm stride_time_s", study.Rows($"out/{table}.csv")[0]["doubtful_outcomes"]));
    }

    [Fact]
    public void The_dictionary_says_which_tables_hold_each_outcome_and_lacks_none()
    {
        study.Write("diary.csv", "state,start,end\non,0,18\n");
        study.Write("manifest.csv", "file,subject,site,side,test,together,states\na.csv,p,thigh,left,walk,t,diary.csv\n");
        study.Run();
        var dictionary = study.Rows("out/dictionary.csv");

        Assert.All(["outcomes", "subjects", "combined", "trials", "states", "a/bouts", "a/days", "a/hours", "a/states"], table =>
        {
            var listed = dictionary.Where(row => row["tables"].Split(' ').Contains(Path.GetFileName(table))).Select(row => row["name"]);
            var written = Sheet.Read(study[$"out/{table}.csv"]).Columns.SkipWhile(column => column != OutcomeColumns.Doubtful).Skip(1);
            Assert.Equal(written.Order(), listed.Order());
        });
    }

    [Fact]
    public void Manifest_text_stays_text_and_negative_numbers_stay_numbers()
    {
        study.Run(change: options => options with { WithWorkbooks = true });
        var (csv, workbook) = (study.Rows("out/outcomes.csv")[0], study.Rows("out/outcomes.xlsx")[0]);

        Assert.Equal(("ok", "withdrawn", "-2.5", "'=1+1"), (csv["status"], csv["manifest_status"], csv["change"], csv["note"]));
        Assert.Equal(new(csv) { ["note"] = "=1+1" }, workbook);
    }

    [Fact]
    public void In_a_workbook_names_stay_text_and_measurements_are_numbers()
    {
        study.Write(
            "manifest.csv",
            "file,subject,site,family,centre_id,kit,weight\na.csv,1.1,thigh,2.1,3.0,07,70.50\nb.csv,1.10,thigh,2.10,4,8,\n");
        study.Run(change: options => options with { WithWorkbooks = true });
        string[] columns = ["subject", "family", "centre_id", "kit", "weight"];

        Assert.All(["outcomes", "subjects"], table => Assert.Equal(
            ["1.1 2.1 3.0 07 70.5", "1.10 2.10 4 8 "],
            study.Rows($"out/{table}.xlsx").Select(row => string.Join(' ', columns.Select(column => row[column])))));
    }

    [Fact]
    public void A_table_too_long_for_a_worksheet_goes_on_under_its_header_in_the_next()
    {
        AtomicFile.Write(study["long.xlsx"], stream =>
        {
            using var table = new XlsxWriter(stream) { RowsPerSheet = 3 };
            Array.ForEach(["id", "007", "<a>\u0001", "1e5"], cell => table.Row(cell));
        });

        var worksheets = Workbook.Rows(FileProbe.Of(study["long.xlsx"])).GroupBy(row => row.Worksheet, row => row.Row[0]);
        Assert.Equal(["id 007 <a>", "id 1e5"], worksheets.Select(cells => string.Join(' ', cells)));
    }

    [Fact]
    public void The_hash_is_the_published_XXH128() =>
        Assert.Equal("xxh128:99aa06d3014798d86001c324468d497f", ContentHash.Of(study.Write("empty", [])));

    public void Dispose() => study.Dispose();
}
