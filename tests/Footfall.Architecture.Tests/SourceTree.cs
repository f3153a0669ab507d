using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Footfall.Architecture.Tests;

/// <summary>One folder uses another, as the example shows. Folders are paths under src/, with forward slashes.</summary>
internal sealed record FolderUse(string From, string To, string Example);

/// <summary>All of src/ as the compiler sees it. Namespaces would not do: several folders can share one.</summary>
internal static class SourceTree
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; "
        + "global using System.Threading; global using System.Threading.Tasks; global using Interval = Footfall.Signals.Interval;";

    private static readonly string Root = Path.Combine(SharedData.RepositoryRoot, "src");

    public static IReadOnlyList<SyntaxTree> Files { get; } =
    [
        .. Directory.EnumerateFiles(Root, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'))
            .Where(path => path.Split('/')[1] is not ("bin" or "obj"))
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(Root, path)), path: path))
    ];

    public static IReadOnlyList<FolderUse> Uses { get; } = FindUses();

    public static string FolderOf(SyntaxTree file) => file.FilePath[..file.FilePath.LastIndexOf('/')];

    private static List<FolderUse> FindUses()
    {
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("Footfall", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create("All", [.. Files, CSharpSyntaxTree.ParseText(ImplicitUsings)], libraries);
        return [.. Files.SelectMany(file => UsesIn(file, compilation.GetSemanticModel(file))).DistinctBy(use => (use.From, use.To))];
    }

    private static IEnumerable<FolderUse> UsesIn(SyntaxTree file, SemanticModel model)
    {
        foreach (var name in file.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>().Where(name => !name.IsVar))
        {
            var symbol = model.GetSymbolInfo(name).Symbol;
            if (symbol is not INamespaceSymbol && symbol?.Locations.FirstOrDefault()?.SourceTree is { } declared
                && FolderOf(declared) != FolderOf(file))
            {
                yield return new(FolderOf(file), FolderOf(declared), $"{file.FilePath} uses {symbol.Name} of {declared.FilePath}");
            }
        }
    }
}
