using System.Net;
using System.Net.Sockets;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Steinmetz.Cli.Serving.Jobs;
using Steinmetz.Cli.Serving.Workers;
using Steinmetz.Cli.Shell;

namespace Steinmetz.Cli.Serving;

/// <summary>Serves the page, and hands its jobs to the workers. Nothing is computed in this process.</summary>
internal static class Server
{
    /// <summary>Links hold the port, so it stays the same from run to run where it can.</summary>
    public const int UsualPort = 8256;

    private const string JobPath = "/api/";

    /// <summary>JSON may spell a character in six bytes.</summary>
    private static readonly long LargestBody = (6L * Limits.TextLength) + (1 << 16);

    /// <summary>Returns after Ctrl-C or SIGTERM.</summary>
    public static async Task Run(int? port, Caps caps, Terminal terminal)
    {
        var page = PageFiles.Load();
        await using var workers = new WorkerPool(caps);
        await using var server = await Listen(port ?? UsualPort, Handle) ?? (port is null ? await Listen(0, Handle) : null)
            ?? throw new UsageException(FormattableString.Invariant($"cannot listen on port {port}: it is in use or reserved; choose another with --port"));
        await terminal.Output.WriteLineAsync($"{server.Urls.Single()}/");
        terminal.WriteNote("open this address in a browser; Ctrl-C stops the server");
        await server.WaitForShutdownAsync();

        async Task Handle(HttpContext context)
        {
            var answer = Guard.Objection(context.Request) ?? await Route(context, page, workers);
            Guard.Restrict(context.Response);
            (context.Response.StatusCode, context.Response.ContentType, context.Response.ContentLength) = (answer.Status, answer.MediaType, answer.Body.Length);
            await context.Response.Body.WriteAsync(answer.Body, context.RequestAborted);
        }
    }

    /// <summary>Null if the port cannot be had.</summary>
    private static async Task<WebApplication?> Listen(int port, RequestDelegate handle)
    {
        // The empty builder reads no settings from files or the environment, so nothing can add an address.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromMilliseconds(200));
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = LargestBody;
            kestrel.Listen(IPAddress.Loopback, port);
        });
        var server = builder.Build();
        server.Run(handle);
        try
        {
            await server.StartAsync();
            return server;
        }
        catch (Exception exception) when (exception is IOException or SocketException)
        {
            await server.DisposeAsync();
            return null;
        }
    }

    private static async Task<Answer> Route(HttpContext context, Dictionary<string, Answer> page, WorkerPool workers)
    {
        var (request, path) = (context.Request, context.Request.Path.Value ?? "/");
        if (page.TryGetValue(path, out var file) && (HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method)))
        {
            return file;
        }

        if (!HttpMethods.IsPost(request.Method) || !path.StartsWith(JobPath, StringComparison.Ordinal) || !JobList.Has(path[JobPath.Length..]))
        {
            return Answer.Error(HttpStatusCode.NotFound, "there is no such page or job");
        }

        if (!request.HasJsonContentType())
        {
            return Answer.Error(HttpStatusCode.UnsupportedMediaType, "a job is sent as application/json");
        }

        try
        {
            var question = await JsonSerializer.DeserializeAsync(request.Body, ServingJson.Default.Question, context.RequestAborted) ?? throw new JsonException();
            return await workers.Run(new Order(path[JobPath.Length..], question), context.RequestAborted);
        }
        catch (JsonException malformed)
        {
            return Answer.Error(HttpStatusCode.BadRequest, $"a job is a JSON object with the field 'text'; this one is malformed at {malformed.Path ?? "$"}");
        }
        catch (BadHttpRequestException refused) when (refused.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return Answer.Error(HttpStatusCode.RequestEntityTooLarge, InvalidSolidException.PastLimit("the text is too long", Limits.TextLength, "characters").Message);
        }
    }
}
