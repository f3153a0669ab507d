using Footfall.Reports.Shell;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Reply = Microsoft.AspNetCore.Http.Results;

namespace Footfall.App.Server;

/// <summary>The page, its scripts and its styles, from inside the program. The look comes from the report pages' own styles.</summary>
internal static class AppAssets
{
    private static readonly Dictionary<string, string> TypeByExtension = new()
    {
        [".html"] = "text/html; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".css"] = "text/css; charset=utf-8",
        [".svg"] = "image/svg+xml",
    };

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/", () => Serve(typeof(AppAssets), "index.html"));
        routes.MapGet("/app/{name}", (string name) => Serve(typeof(AppAssets), name));
        routes.MapGet("/pages/{name}", (string name) => Serve(typeof(Page), name));
    }

    private static IResult Serve(Type owner, string name) =>
        TypeByExtension.TryGetValue(Path.GetExtension(name), out var type) && owner.Assembly.GetManifestResourceStream(name) is { } asset
            ? Reply.Stream(asset, type)
            : Reply.NotFound();
}
