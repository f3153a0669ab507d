using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace Footfall.App.Server;

/// <summary>
/// Lets in only the browser that was given the address. The secret is the first part of every path: a cookie would also be
/// sent to other programs on this computer, whatever their port.
/// </summary>
internal sealed class RequestGuard
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; frame-src 'self'; "
        + "img-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    public string Secret { get; } = RandomNumberGenerator.GetHexString(40, lowercase: true);

    public Task CheckAsync(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";

        // A foreign name that resolves to this computer shows in Host, and a foreign page in Origin.
        var isOwnHost = request.Host.Host is "127.0.0.1" or "localhost" && (request.Host.Port ?? 80) == context.Connection.LocalPort;
        var isOwnOrigin = request.Headers.Origin.All(origin => origin == $"http://{request.Host}");
        var parts = (request.Path.Value ?? "").Split('/', 3);
        if (!isOwnHost || !isOwnOrigin || parts.Length < 3 || !IsSecret(parts[1]))
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            context.Response.ContentType = "text/plain; charset=utf-8";
            return context.Response.WriteAsync(
                "Footfall has a new address each time it starts. Start it again, or use the one it printed.");
        }

        (request.PathBase, request.Path) = (new PathString($"/{Secret}"), new PathString($"/{parts[2]}"));
        return next(context);
    }

    private bool IsSecret(string given) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(given), Encoding.UTF8.GetBytes(Secret));
}
