using System.Diagnostics;
using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Lets go the messages that are complete, and starts a sender on each queue that has any due.</summary>
internal sealed class DeliveryJob(AppDb db, QueueSenders senders, Nights nights, TimeProvider clock) : IJob
{
    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        await SealAsync(cancel);
        foreach (var queue in await DeliveryQueue.WithWorkAsync(db, clock.UtcNow(), cancel))
            senders.Start(queue);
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
        var nextSilenceUtc = gathering.Exists(each => each.Occasion == Occasion.DeadGauges)
            ? await NextSilenceUtcAsync(now, cancel)
            : null;
        bool MayGrow(Delivery delivery) =>
            delivery.Kind != DeliveryKind.Assignment
            && delivery.Occasion switch
            {
                Occasion.Change or Occasion.Upgrade => underWay.Contains(delivery.ImportId),
                Occasion.Unsafe => underWay.Count > 0,
                Occasion.ActionLevel => false,
                Occasion.DeadGauges => nextSilenceUtc <= delivery.NextAttemptUtc,
                _ => throw new UnreachableException(),
            };
        return [.. gathering.Where(each => !MayGrow(each) || now >= each.NextAttemptUtc).Select(each => each.Id)];
    }

    /// <summary>When the next gauge falls silent, of those that have been quiet for most of the time allowed.</summary>
    private async Task<DateTime?> NextSilenceUtcAsync(DateTime nowUtc, CancellationToken cancel)
    {
        var soonUtc = nowUtc + Outbox.LongestGathering;
        var gauges = await db
            .Gauges.Where(gauge =>
                gauge.SilentFromUtc <= soonUtc && gauge.MutedUntil == null && gauge.Element.ArchivedUtc == null
            )
            .Select(gauge => new { gauge.SilentFromUtc, QuietSinceUtc = gauge.LastSampleUtc ?? gauge.CreatedUtc })
            .ToListAsync(cancel);
        return gauges
            .Where(gauge => gauge.SilentFromUtc - nowUtc < nowUtc - gauge.QuietSinceUtc)
            .Min(gauge => gauge.SilentFromUtc);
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
