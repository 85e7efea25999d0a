using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Forecasts stale elements until none is left. It may be started any number of times.</summary>
internal sealed class ForecastJob(IServiceScopeFactory scopes, JobStarter jobs) : IJob
{
    // Each batch is stored while the next is calculated, since storing keeps only one core busy.
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        IReadOnlyList<Calculated> unstored = [];
        while (true)
        {
            cancel.ThrowIfCancellationRequested();
            await using var scope = scopes.CreateAsyncScope();
            var batch = scope.ServiceProvider.GetRequiredService<ForecastBatch>();
            var keys = await batch.ClaimAsync(takesClaimed: unstored.Count == 0, cancel);
            var calculating = Task.Run(() => batch.CalculateAsync(keys, cancel), cancel);
            await Task.WhenAll(calculating, StoreAsync(unstored, cancel));

            var calculated = await calculating;
            if (calculated.Count == 0 && unstored.Count == 0)
                break;
            unstored = calculated;
        }

        await using var last = scopes.CreateAsyncScope();
        last.ServiceProvider.GetRequiredService<IForecastFollower>().AfterChange();
    }

    private async Task StoreAsync(IReadOnlyList<Calculated> results, CancellationToken cancel)
    {
        if (results.Count == 0)
            return;

        await using var scope = scopes.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<ForecastBatch>().StoreAsync(results, cancel);

        // A full batch means that there may be work for another node too.
        if (results.Count >= ForecastBatch.Size)
            jobs.Start<ForecastJob>();

        // A change is followed up as soon as it is done, even while a bulk run goes on.
        var spansSeveralChanges = results.DistinctBy(result => result.Row.ImportId).Count() > 1;
        var follower = scope.ServiceProvider.GetRequiredService<IForecastFollower>();
        if (spansSeveralChanges || follower.HasUrgentMessages)
            follower.AfterChange();
    }
}
