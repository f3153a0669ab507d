using CsCheck;
using Footfall.Results.Layout;

namespace Footfall.Studies.Tests.Manifests;

public class RecordingNamesTests
{
    private static readonly string[] Parts = ["a", "A", ".", "..", "/", "\\", ":", " ", "-2", "CON", ".csv", ".gz", new('é', 90)];

    [Theory]
    [InlineData("P01.cwa data/P02.csv.gz v1.2", "P01 P02 v1.2")]
    [InlineData("/s/p1/data.mat /s/p2/data.mat", "p1-data p2-data")]
    [InlineData("a.cwa A.csv", "a-cwa A-csv")]
    [InlineData("a.csv A.csv a.csv a-2.csv", "a A-3 a-4 a-2")]
    [InlineData("con.cwa report.html.csv ...csv", "_con _report.html _")]
    public void Files_are_named_by_as_little_as_tells_them_apart(string files, string names) =>
        Assert.Equal(names.Split(' '), RecordingNames.For(files.Split(' '), taken: []));

    [Theory]
    [InlineData("..")]
    [InlineData("../x")]
    [InlineData(@"..\x")]
    [InlineData("C:x")]
    [InlineData("/tmp/x")]
    [InlineData("NUL")]
    [InlineData("com1.left")]
    [InlineData("p1.")]
    [InlineData(".footfall")]
    [InlineData("Outcomes.CSV")]
    [InlineData("a\nb")]
    public void A_name_that_is_no_safe_folder_has_a_fault(string name) => Assert.NotNull(RecordingNames.Fault(name));

    [Fact]
    public void Any_files_get_safe_names_that_differ_in_more_than_case() =>
        Gen.Int[0, Parts.Length - 1].Array[0, 6].Select(picks => string.Concat(picks.Select(pick => Parts[pick]))).Array[1, 8].ForAll(
            files =>
            {
                var names = RecordingNames.For(files, taken: ["a"]);
                Assert.All(names, name => Assert.True(name.Length > 0 && RecordingNames.Fault(name) is null, name));
                Assert.Equal(files.Length + 1, names.Append("a").Distinct(StringComparer.OrdinalIgnoreCase).Count());
            },
            runs: 1000);

    [Theory]
    [InlineData("Zoë", "Zoe\u0308")]
    [InlineData("ÉLISE", "E\u0301LISE")]
    [InlineData("Nguyễn Hậu", "Nguye\u0302\u0303n Ha\u0323\u0302u")]
    [InlineData("İpek", "I\u0307pek")]
    [InlineData("Ανδρέας", "\u0391\u03BD\u03B4\u03C1\u03B5\u0301\u03B1\u03C2")]
    [InlineData("ばんどう", "\u306F\u3099\u3093\u3068\u3099\u3046")]
    [InlineData("김민준", "\u1100\u1175\u11B7\u1106\u1175\u11AB\u110C\u116E\u11AB")]
    public void Names_that_differ_only_in_how_accents_are_stored_get_two_folders(string composed, string decomposed) =>
        Assert.Equal([composed, $"{composed}-2"], RecordingNames.For([$"{decomposed}.cwa", $"{composed}.cwa"], taken: []));
}
