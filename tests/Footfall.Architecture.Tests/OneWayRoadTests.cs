using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Footfall.Architecture.Tests;

public partial class OneWayRoadTests
{
    private const string Science = "Footfall/";

    [Fact]
    public void The_uses_between_folders_are_seen() =>
        Assert.Contains(SourceTree.Uses, use => use is { From: "Footfall/6-Methods", To: "Footfall/4-Stages/Walking" });

    [Fact]
    public void A_floor_of_the_science_uses_no_later_floor()
    {
        static char? FloorOf(string folder) => folder.StartsWith(Science, StringComparison.Ordinal) ? folder[Science.Length] : null;

        var files = SourceTree.Files.Where(file => file.FilePath.StartsWith(Science, StringComparison.Ordinal));

        Assert.All(files, file => Assert.Matches("^Footfall/[1-9]-", file.FilePath));
        AssertNone(SourceTree.Uses.Where(use => FloorOf(use.To) > FloorOf(use.From)).Select(use => use.Example));
    }

    [Fact]
    public void No_folder_comes_back_to_itself_through_others()
    {
        // A folder that uses no other, or that no other uses, is in no circle. Peeling those off leaves the circles.
        var uses = SourceTree.Uses.ToList();
        bool IsLooseEnd(FolderUse use) => !uses.Exists(next => next.From == use.To) || !uses.Exists(before => before.To == use.From);
        while (uses.FindIndex(IsLooseEnd) is >= 0 and var index)
        {
            uses.RemoveAt(index);
        }

        AssertNone(uses.Select(use => use.Example));
    }

    [Fact]
    public void No_two_types_share_a_name()
    {
        var types = SourceTree.Files.SelectMany(file => file.GetRoot().DescendantNodes().OfType<BaseTypeDeclarationSyntax>())
            .Where(type => type.Parent is BaseNamespaceDeclarationSyntax)
            .Where(type => !type.Modifiers.Any(modifier => modifier.Text is "partial" or "file"));

        AssertNone(types.GroupBy(type => type.Identifier.Text)
            .Where(sameName => sameName.Count() > 1)
            .Select(sameName => $"{sameName.Key}: {string.Join(", ", sameName.Select(type => type.SyntaxTree.FilePath))}"));
    }

    [Fact]
    public void The_science_and_the_readers_name_no_flag_of_the_command_line()
    {
        var texts = SourceTree.Files.Where(file => file.FilePath.Split('/')[0] is "Footfall" or "Footfall.Devices")
            .SelectMany(file => file.GetRoot().DescendantTokens())
            .Where(token => token.Kind() is SyntaxKind.StringLiteralToken or SyntaxKind.InterpolatedStringTextToken);

        AssertNone(texts.Where(text => Flag().IsMatch(text.ValueText)).Select(text => $"{text.SyntaxTree!.FilePath}: {text}"));
    }

    private static void AssertNone(IEnumerable<string> faults)
    {
        var report = string.Join(Environment.NewLine, faults);
        Assert.True(report.Length == 0, report);
    }

    [GeneratedRegex("(?<!-)--[a-z]{2}")]
    private static partial Regex Flag();
}
