using System.Reflection;
using System.Threading.RateLimiting;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;

namespace AssetMonitor.Server.Tests.Support;

/// <summary>
/// ASP.NET Core never disposes its rate limiters, whose timers would keep every stopped host in memory. It offers no
/// way to reach them, so this looks for them along the request pipeline.
/// </summary>
internal sealed class RateLimiterDisposal : IStartupFilter, IDisposable
{
    private readonly HashSet<object> middleware = new(ReferenceEqualityComparer.Instance);

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
        app =>
        {
            app.Use(pipeline =>
            {
                Collect(pipeline);
                Assert.NotEmpty(Limiters());
                return pipeline;
            });
            next(app);
        };

    public void Dispose()
    {
        foreach (var limiter in Limiters())
            limiter.Dispose();
    }

    private static IEnumerable<T> FieldsOf<T>(object owner) =>
        owner
            .GetType()
            .GetFields(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
            .Select(field => field.GetValue(owner))
            .OfType<T>();

    private IEnumerable<PartitionedRateLimiter<HttpContext>> Limiters() =>
        middleware.SelectMany(FieldsOf<PartitionedRateLimiter<HttpContext>>);

    private void Collect(RequestDelegate step)
    {
        if (step.Target is null || !middleware.Add(step.Target))
            return;
        foreach (var next in FieldsOf<RequestDelegate>(step.Target))
            Collect(next);
    }
}
