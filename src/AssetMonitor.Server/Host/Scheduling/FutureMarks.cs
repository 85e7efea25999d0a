using AssetMonitor.Server.Features.Alerts;

namespace AssetMonitor.Server.Host.Scheduling;

/// <summary>A clock that ran ahead leaves marks in the future, which schedules would wait for.</summary>
internal sealed class FutureMarks(AppDb db, AlertSettings settings, TimeProvider clock)
{
    /// <summary>Makes whatever waits for such a mark due now. A new schedule's mark belongs here too.</summary>
    public async Task ResetAsync(CancellationToken cancel)
    {
        // No true mark lies this far ahead: not a retry, nor the date in any time zone.
        var now = clock.UtcNow();
        var latestUtc = now.AddDays(1);
        var latestDay = DateOnly.FromDateTime(latestUtc);

        // A site's latest night may be two dates behind UTC's.
        var beforeAnyLatestNight = clock.Today().AddDays(-3);
        var dueForRepeat = beforeAnyLatestNight.AddDays(-settings.RepeatDays);

        var runs = db.JobRuns.Where(run => run.FinishedUtc > latestUtc);
        var deliveries = db
            .Deliveries.Where(each => each.State == DeliveryState.Gathering || each.State == DeliveryState.Pending)
            .Where(each => each.NextAttemptUtc > latestUtc);
        var sites = db.Sites.WithArchived().Where(site => site.LastNightOn > latestDay);
        var alerts = db.Alerts.Where(alert => alert.ResolvedUtc == null && alert.ToldOn > latestDay);
        var digests = db.Subscriptions.Where(each => each.LastOn > latestDay);
        var quiet = db.Subscriptions.Where(each => each.QuietUntilUtc > latestUtc);
        if (!await AnyAsync([runs, deliveries, sites, alerts, digests, quiet], cancel))
            return;

        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        await runs.ExecuteDeleteAsync(cancel);
        await deliveries.ExecuteUpdateAsync(set => set.SetProperty(each => each.NextAttemptUtc, now), cancel);
        await sites.ExecuteUpdateAsync(set => set.SetProperty(site => site.LastNightOn, beforeAnyLatestNight), cancel);
        await alerts.ExecuteUpdateAsync(set => set.SetProperty(alert => alert.ToldOn, dueForRepeat), cancel);
        await digests.ExecuteUpdateAsync(set => set.SetProperty(each => each.LastOn, (DateOnly?)null), cancel);
        await quiet.ExecuteUpdateAsync(set => set.SetProperty(each => each.QuietUntilUtc, now), cancel);
        await write.CommitAsync(cancel);
    }

    // Asked first, since a write here stops every site.
    private static async Task<bool> AnyAsync(IQueryable<object>[] queries, CancellationToken cancel)
    {
        foreach (var query in queries)
        {
            if (await query.AnyAsync(cancel))
                return true;
        }

        return false;
    }
}
