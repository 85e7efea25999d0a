using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace AssetMonitor.Server.Tests.Support;

internal sealed record WebRequest(string Path, IReadOnlyDictionary<string, string> Headers, string Body);

/// <summary>A real HTTP server on loopback, which keeps the requests that it gets.</summary>
internal sealed class WebServer : IAsyncDisposable
{
    private readonly WebApplication app;

    public WebServer()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        app = builder.Build();
        app.Urls.Add("http://127.0.0.1:0");
        app.Run(async context =>
        {
            using var body = new StreamReader(context.Request.Body);
            var headers = context.Request.Headers.ToDictionary(
                header => header.Key,
                header => header.Value.ToString(),
                StringComparer.OrdinalIgnoreCase
            );
            var request = new WebRequest(
                context.Request.Path + context.Request.QueryString,
                headers,
                await body.ReadToEndAsync()
            );
            Received.Enqueue(request);
            foreach (var (name, value) in AnswerHeaders)
                context.Response.Headers[name] = value;
            await Answer(request).ExecuteAsync(context);
        });
        Microsoft.Extensions.Hosting.HostingAbstractionsHostExtensions.Start(app);
    }

    public ConcurrentQueue<WebRequest> Received { get; } = [];
    public Func<WebRequest, IResult> Answer { get; set; } = _ => Results.Ok();
    public Dictionary<string, string> AnswerHeaders { get; set; } = [];

    public string Address => app.Urls.Single();

    public ValueTask DisposeAsync() => app.DisposeAsync();
}
