using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Lets go the messages that are complete, and keeps a <see cref="Courier"/> on each lane that has any due.</summary>
internal sealed class DeliveryJob(AppDb db, IServiceScopeFactory scopes, Nights nights, TimeProvider clock) : IJob
{
    // While a lane is slow this run goes on, and no other starts on its node. So it looks for new messages itself.
    private static readonly TimeSpan LookEvery = TimeSpan.FromSeconds(1);

    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        var couriers = new Dictionary<Lane, Task>();
        try
        {
            while (true)
            {
                await SealAsync(cancel);
                foreach (var lane in await Lane.WithWorkAsync(db, clock.UtcNow(), cancel))
                {
                    // One that has failed is left to the next run, which is a pause and leaves the others at work.
                    if (couriers.GetValueOrDefault(lane) is null or { IsCompletedSuccessfully: true })
                        couriers[lane] = SendAllAsync(lane, cancel);
                }

                if (couriers.Values.All(courier => courier.IsCompleted))
                    break;
                await Task.WhenAny(Task.WhenAll(couriers.Values), Task.Delay(LookEvery, cancel));
                cancel.ThrowIfCancellationRequested();
            }
        }
        finally
        {
            await Task.WhenAll(couriers.Values);
        }
    }

    private async Task SendAllAsync(Lane lane, CancellationToken cancel)
    {
        // SQLite's calls block, and would otherwise run the whole lane before the next begins.
        await Task.Yield();
        await using var scope = scopes.CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<Courier>().SendAllAsync(lane, cancel);
    }

    /// <summary>Lets go the messages that no more alerts will join.</summary>
    private async Task SealAsync(CancellationToken cancel)
    {
        if ((await CompleteIdsAsync(cancel)).Length == 0)
            return;

        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Outbox, cancel);
        var (ids, now) = (await CompleteIdsAsync(cancel), clock.UtcNow());
        await db
            .Deliveries.Where(each => ids.Contains(each.Id))
            .ExecuteUpdateAsync(
                set =>
                    set.SetProperty(each => each.State, DeliveryState.Pending)
                        .SetProperty(each => each.NextAttemptUtc, now),
                cancel
            );
        await write.CommitAsync(cancel);
    }

    private async Task<Guid[]> CompleteIdsAsync(CancellationToken cancel)
    {
        var gathering = await db
            .Deliveries.AsNoTracking()
            .Where(each => each.State == DeliveryState.Gathering)
            .ToListAsync(cancel);
        if (gathering.Count == 0)
            return [];

        var (underWay, now) = (await ChangesUnderWayAsync(cancel), clock.UtcNow());
        bool MayGrow(Delivery delivery) =>
            delivery.Kind != DeliveryKind.Assignment
            && (delivery.Occasion == Occasion.Unsafe ? underWay.Count > 0 : underWay.Contains(delivery.ImportId));
        return [.. gathering.Where(each => !MayGrow(each) || now >= each.NextAttemptUtc).Select(each => each.Id)];
    }

    /// <returns>The imports that still await forecasts, and null if an edit does or a night is part-way.</returns>
    private async Task<List<int?>> ChangesUnderWayAsync(CancellationToken cancel)
    {
        var stale = db.Elements.Where(element => element.StaleSinceUtc != null);
        var underWay = await stale.Select(element => element.StaleImportId).Distinct().ToListAsync(cancel);
        var sites = await db.Sites.AsNoTracking().ToListAsync(cancel);
        if (sites.Exists(site => site.LastNightOn is not null && nights.IsDueAt(site)))
            underWay.Add(null);
        return underWay;
    }
}
