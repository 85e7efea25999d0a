using AssetMonitor.Server.Features.Operation;
using AssetMonitor.Server.Platform.Jobs;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace AssetMonitor.Server.Host.Startup;

internal sealed class Health(AppDb db, JobLog jobs, PartStates parts) : IHealthCheck
{
    public const string FailingParts = "degraded";

    public async Task<HealthCheckResult> CheckHealthAsync(
        HealthCheckContext context,
        CancellationToken cancellationToken = default
    )
    {
        try
        {
            var stalled = (await jobs.StatesAsync(db, cancellationToken))
                .Where(job => job.Stalled)
                .Select(job => ApiJson.NameOf(job.Job))
                .ToArray();

            // A failing part is no reason to take a node out of service or to start it again.
            var failing = (await parts.FailingAsync(cancellationToken))
                .Select(each => ApiJson.NameOf(each.Part))
                .Distinct()
                .ToArray();
            var data = new Dictionary<string, object> { [FailingParts] = failing };
            return stalled.Length == 0
                ? HealthCheckResult.Healthy(data: data)
                : HealthCheckResult.Unhealthy($"Stalled jobs: {string.Join(", ", stalled)}.", data: data);
        }
        catch (Exception failure) when (Failures.OfStorage(failure) is not null)
        {
            // The route is open, so the driver's own words go to the log alone.
            return HealthCheckResult.Unhealthy("The database does not answer.", failure);
        }
    }
}

internal static class HealthEndpoint
{
    public static void MapHealth(this WebApplication app) =>
        app.MapHealthChecks(
                "/health",
                new()
                {
                    ResponseWriter = (context, report) =>
                        context.Response.WriteAsJsonAsync(
                            new
                            {
                                report.Status,
                                Problems = report
                                    .Entries.Values.Where(entry => entry.Status != HealthStatus.Healthy)
                                    .Select(entry => entry.Description),
                                Degraded = report.Entries.Values.SelectMany(entry =>
                                    entry.Data.GetValueOrDefault(Health.FailingParts) as string[] ?? []
                                ),
                            }
                        ),
                }
            )
            .AllowAnonymous();
}
