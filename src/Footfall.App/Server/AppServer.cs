using System.Net;
using System.Net.Sockets;
using Footfall.App.Steps;
using Footfall.App.Work;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Footfall.App.Server;

/// <summary>The local server behind the app's page.</summary>
internal static class AppServer
{
    /// <summary>Serves until the user quits, or the process is told to end.</summary>
    /// <param name="folder">A study to open at once, or null.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <param name="runCommand">Runs one of Footfall's commands, given its words.</param>
    /// <param name="announce">Is told the address, once the server listens.</param>
    public static void Run(string? folder, int port, Action<string[]> runCommand, Action<string> announce)
    {
        var (studies, guard) = (new OpenStudies(), new RequestGuard());
        var given = folder is null ? null : studies.Open(folder);

        // An empty builder reads no settings from files or the environment, so nothing can make it listen elsewhere.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(server => server.Listen(IPAddress.Loopback, port));
        builder.Services.AddRoutingCore();
        builder.Services.Configure<RouteHandlerOptions>(options => options.ThrowOnBadRequest = true);
        builder.Services.Configure<HostOptions>(options => options.ShutdownTimeout = TimeSpan.FromSeconds(2));
        builder.Services.ConfigureHttpJsonOptions(json =>
        {
            json.SerializerOptions.RespectNullableAnnotations = true;
            json.SerializerOptions.RespectRequiredConstructorParameters = true;
        });
        using var app = builder.Build();
        app.Use(guard.CheckAsync).Use(ExplainFailuresAsync).UseRouting();

        AppAssets.Map(app);
        app.MapPost("/api/quit", app.Lifetime.StopApplication);
        new StartStep(studies, given).Map(app.MapGroup("/api"));
        var study = app.MapGroup("/api/studies/{id}");
        new FilesStep(studies).Map(study);
        new RunStep(studies).Map(study);
        new ReviewStep(studies).Map(study);
        new SignalStep(studies).Map(study);
        new CompareStep(studies, runCommand).Map(study);
        new ResultFiles(studies).Map(study);

        Listen(app, port);
        announce($"{app.Urls.Single()}/{guard.Secret}/");
        app.WaitForShutdown();
        studies.StopAllAsync().Wait();
    }

    private static void Listen(WebApplication app, int port)
    {
        try
        {
            app.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            throw new BadInputException($"Port {port} is in use or not allowed. Give another --port, or none for any free one.", error);
        }
    }

    /// <summary>The page shows the text of any answer that is not a success.</summary>
    private static async Task ExplainFailuresAsync(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception error) when (!context.Response.HasStarted)
        {
            var isUsers = error is BadInputException or BadHttpRequestException;
            context.Response.StatusCode = isUsers ? StatusCodes.Status400BadRequest : StatusCodes.Status500InternalServerError;
            context.Response.ContentType = "text/plain; charset=utf-8";
            await context.Response.WriteAsync(error is BadHttpRequestException
                ? $"The request was not understood. {error.Message} Reload the page."
                : AppWording.Of(error));
        }
    }
}
