using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Fits the trends that are due, until none is left. It may be started any number of times.</summary>
internal sealed class GaugeTrendJob(AppDb db, IServiceScopeFactory scopes, TimeProvider clock) : IJob
{
    // A history may come in many batches. Its trend waits until they pause, but not for ever.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(500);
    private const int MostPauses = 60;

    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        for (var pauses = 1; await DueVersionsAsync(cancel) is { Count: > 0 } before; pauses++)
        {
            await Task.Delay(Pause, cancel);
            foreach (var (gaugeId, version) in await DueVersionsAsync(cancel))
            {
                if (before.GetValueOrDefault(gaugeId, -1) != version && pauses % MostPauses != 0)
                    continue;
                await using var scope = scopes.CreateAsyncScope();
                await scope.ServiceProvider.GetRequiredService<TrendRenewal>().RenewAsync(gaugeId, cancel);
            }
        }
    }

    private Task<Dictionary<int, long>> DueVersionsAsync(CancellationToken cancel) =>
        TrendRenewal
            .Due(db, clock.UtcNow())
            .Select(gauge => new { gauge.Id, gauge.InputsVersion })
            .ToDictionaryAsync(gauge => gauge.Id, gauge => gauge.InputsVersion, cancel);
}
