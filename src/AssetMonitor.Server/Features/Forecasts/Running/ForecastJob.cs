using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Forecasts stale elements until none is left. It may be started any number of times.</summary>
internal sealed partial class ForecastJob(IServiceScopeFactory scopes, JobStarter jobs, ILogger<ForecastJob> log) : IJob
{
    /// <summary>Work that has failed this often is marked as failed, and is tried again each night.</summary>
    public const int MostAttempts = 4;

    private sealed record Step(ForecastClaim Claim, IReadOnlyList<Calculated> Results);

    // Each step is stored while the next is calculated, since storing keeps only one core busy.
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        await using var queue = new ForecastQueue(scopes);
        await using var heldUp = new HeldUpStores();
        Step? unstored = null;
        while (true)
        {
            cancel.ThrowIfCancellationRequested();
            var run = await queue.NextAsync(unstored?.Claim.SiteId, heldUp.SiteIds, cancel);
            var isIdle = run is null && unstored is null;
            if (isIdle && heldUp.SiteIds.Count == 0)
                break;

            var calculating = Task.Run(() => CalculateAsync(run, cancel), cancel);
            var storing = unstored is null
                ? heldUp.AwaitFinishedAsync(waits: isIdle)
                : heldUp.AwaitOrKeepAsync(unstored.Claim.SiteId, StartStoring(unstored, cancel));
            await Task.WhenAll(calculating, storing);
            unstored = await calculating;
        }

        await using var last = scopes.CreateAsyncScope();
        last.ServiceProvider.GetRequiredService<IForecastFollower>().AfterChange();
        jobs.Start<ScoringJob>();
    }

    private async Task<Step?> CalculateAsync(OpenRun? run, CancellationToken cancel)
    {
        if (run is null)
            return null;

        Step? step = null;
        if (run.Claim.Attempts > MostAttempts)
        {
            var cause = Message.Of(
                $"The forecast was started {MostAttempts} times and never finished. The server may have run out of memory."
            );
            run.End();
            await GiveUpAsync(run.Claim, new InputException("", cause), cancel);
        }
        else
            await AttemptAsync(run.Claim, async () => step = new(run.Claim, await run.StepAsync()), cancel);
        return step is { Results.Count: > 0 } ? step : null;
    }

    // On a thread of its own, since SQLite's calls do not return until they are done.
    private Task StartStoring(Step step, CancellationToken cancel) => Task.Run(() => StoreAsync(step, cancel), cancel);

    private async Task StoreAsync(Step step, CancellationToken cancel)
    {
        var (claim, results) = step;

        await using var scope = scopes.CreateAsyncScope();
        await AttemptAsync(
            claim,
            () => scope.ServiceProvider.GetRequiredService<ForecastStore>().StoreAsync(results, cancel),
            cancel
        );

        // A full claim means that there may be work for another node too.
        if (claim.ElementCount >= ForecastClaims.Size)
            jobs.Start<ForecastJob>();

        // A change is followed up as soon as it is done, even while a bulk run goes on.
        var mayEndAChange =
            claim.ElementCount < ForecastClaims.Size || results.DistinctBy(result => result.Row.ImportId).Count() > 1;
        var follower = scope.ServiceProvider.GetRequiredService<IForecastFollower>();
        if (mayEndAChange || follower.HasUrgentMessages)
            follower.AfterChange();
    }

    // A failure stops only its own claim, whose families are then tried one by one. A database that is busy or
    // away is no fault of the work, so that ends the job, and the next sweep starts it again.
    private async Task AttemptAsync(ForecastClaim claim, Func<Task> work, CancellationToken cancel)
    {
        try
        {
            await work();
        }
        catch (Exception failure) when (!cancel.IsCancellationRequested && !IsOfDatabase(failure))
        {
            var cause = failure is AggregateException { InnerExceptions: [var first, ..] } ? first : failure;
            LogFailure(claim.Attempts, claim.ElementCount, cause);
            if (claim.Attempts >= MostAttempts)
            {
                await GiveUpAsync(claim, cause, cancel);
                return;
            }

            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<ForecastClaims>().EndAttemptAsync(claim, cancel);
        }
    }

    private static bool IsOfDatabase(Exception failure) =>
        failure is DatabaseBusyException or System.Data.Common.DbException { IsTransient: true }
        || (failure.InnerException is { } inner && IsOfDatabase(inner));

    private async Task GiveUpAsync(ForecastClaim claim, Exception cause, CancellationToken cancel)
    {
        if (cause is OutOfMemoryException)
            cause = new InputException(
                "",
                Message.Of($"The server ran out of memory. Give it more memory, or exclude some of the readings.")
            );

        await using var scope = scopes.CreateAsyncScope();
        var (db, rows) = (
            scope.ServiceProvider.GetRequiredService<AppDb>(),
            scope.ServiceProvider.GetRequiredService<ForecastRows>()
        );
        var elements = await db
            .Elements.AsNoTracking()
            .Where(element =>
                claim.FamilyKeys.Contains(element.FamilyKey)
                && element.StaleSinceUtc != null
                && element.ForecastAttempts >= MostAttempts
            )
            .ToListAsync(cancel);
        await scope
            .ServiceProvider.GetRequiredService<ForecastStore>()
            .StoreAsync([.. elements.Select(element => rows.GivenUp(element, cause))], cancel);
    }

    [LoggerMessage(LogLevel.Error, "Attempt {Attempt} at the forecasts of {ElementCount} elements failed.")]
    private partial void LogFailure(int attempt, int elementCount, Exception failure);
}
