using System.Text.Json.Nodes;
using Footfall.Devices.Tables;
using Footfall.Outcomes;
using Footfall.Studies.Results;

namespace Footfall.Studies.Tests.Results;

/// <summary>Format1 holds the results of a simulated walk as the first release wrote them. Never write it again.</summary>
public class StoredSummaryTests
{
    private static readonly string Stored =
        Path.Combine(SharedData.RepositoryRoot, "tests", "Footfall.Studies.Tests", "Results", "Format1");

    [Fact]
    public void A_format_1_summary_is_read()
    {
        var row = StoredSummary.Read(Path.Combine(Stored, "a", "summary.json"));

        Assert.Equal(
            ("a", Site.Thigh, Side.Left, ClinicTest.Walk, "lozano2024"), (row.Recording, row.Site, row.Side, row.Test, row.Method));
        Assert.Equal(Usability.Usable, row.Verdict!.Usability);
        Assert.Equal(1.09, row.Outcomes[GaitOutcomes.StrideTime]!.Value, 0.01);
        Assert.Null(row.Outcomes[GaitOutcomes.Speed]);
    }

    [Fact]
    public void Every_column_and_key_of_format_1_is_still_written()
    {
        using var study = new SmallStudy("file,subject,site,side,test\na.csv,p1,thigh,left,walk\n");
        study.Run();

        Assert.All(FolderContents.Of(Stored)
            .Keys, name => Assert.DoesNotContain(
                NamesIn(Path.Combine(Stored, name)).Except(NamesIn(study[$"out/{name}"])),
                key => !Footfall.Pipeline.RetiredSettings.Released.Has(key.Replace("settings/", "", StringComparison.Ordinal))));
    }

    [Theory]
    [InlineData("\"format_version\": 1", "\"format_version\": 2", "update Footfall")]
    [InlineData("\"outcomes\"", "\"other\"", "damaged")]
    [InlineData("\"usable\"", "7", "damaged")]
    [InlineData("}", "", "damaged")]
    public void A_newer_or_damaged_summary_gets_a_clear_message(string old, string changed, string words)
    {
        using var folder = new TempFolder();
        var path = folder.Write("summary.json", File.ReadAllText(Path.Combine(Stored, "a", "summary.json")).Replace(old, changed));

        Assert.Contains(words, Assert.Throws<BadInputException>(() => StoredSummary.Read(path)).Message);
    }

    private static IEnumerable<string> NamesIn(string path) =>
        path.EndsWith(".csv", StringComparison.Ordinal) ? Sheet.Read(path).Columns : Keys(JsonNode.Parse(File.ReadAllText(path)));

    /// <summary>Which outcomes are empty or experimental may change.</summary>
    private static IEnumerable<string> Keys(JsonNode? node) => node is JsonObject properties
        ? properties.SelectMany(
            pair => (pair.Key is "why_empty" or "experimental" ? [] : Keys(pair.Value)).Select(key => $"{pair.Key}/{key}").Append(pair.Key))
        : [];
}
