using Footfall.Recordings;

namespace Footfall.Methods;

/// <summary>The methods that users can name.</summary>
internal static class MethodCatalogue
{
    public const string Default = "default";
    public const string Published = "published";

    public static IReadOnlyList<IMethod> All { get; } =
    [
        new DefaultMethod(),
        new Lozano2024(),
        new Goubault2024(),
        new VanGelder2023(),
        new Dalton2013(),
        new Keren2021(),
    ];

    public static IReadOnlyList<string> Names { get; } = [.. new[] { Default, Published }.Union(All.Select(method => method.Name))];

    public static IMethod? Named(string? name) => All.FirstOrDefault(method => method.Name == name);

    /// <summary>The name as <see cref="Names"/> spells it.</summary>
    public static string Parse(string name) =>
        Names.FirstOrDefault(known => Spelling.Bare(known) == Spelling.Bare(name))
        ?? throw new BadInputException(
            $"\"{name}\" is not a method.{Spelling.DidYouMean(name, Names)} Give one of: {string.Join(", ", Names)}.");

    public static IMethod Choose(string name, Site site)
    {
        var wanted = Parse(name) is Published ? PaperFor(site) : Parse(name);
        var method = All.First(method => method.Name == wanted);
        return method.Sites.Contains(site)
            ? method
            : throw new BadInputException(
                $"{method.Name} is a method for the {string.Join(" or ", method.Sites.Select(s => s.InWords()))}, "
                + $"not the {site.InWords()}. Give AnalysisOptions.Method {PaperFor(site)} or {Default}.");
    }

    private static string PaperFor(Site site) => SiteDescription.Of(site).Paper;
}
