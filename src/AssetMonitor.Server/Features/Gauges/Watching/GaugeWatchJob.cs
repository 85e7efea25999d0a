using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Platform.Jobs;
using Hangfire;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Checks the gauges to which something has happened with no sample: silence above all.</summary>
internal sealed class GaugeWatchJob(AppDb db, GaugeWatcher watcher, TimeProvider clock) : IJob
{
    private const int GaugesPerWrite = 50;

    [AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
    public async Task RunAsync(CancellationToken cancel)
    {
        var dueIds = await DueIdsAsync(cancel);
        foreach (var ids in dueIds.Chunk(GaugesPerWrite))
        {
            var gauges = db.Gauges.Where(gauge => ids.Contains(gauge.Id));
            var siteIds = gauges.Select(gauge => gauge.Element.Structure.SiteId).Distinct();
            await using var write = await WriteTransaction.AtSitesAsync(db, siteIds, cancel);
            foreach (var gauge in await gauges.WithParts().ToListAsync(cancel))
                await watcher.CheckAsync(gauge, cancel);
            await write.CommitAsync(cancel);
            db.ChangeTracker.Clear();
        }

        if (dueIds.Length > 0)
            watcher.AfterCommit();
    }

    // Three small queries, however many gauges there are. No sample is read.
    private async Task<int[]> DueIdsAsync(CancellationToken cancel)
    {
        var gauges = await db
            .Gauges.Select(gauge => new
            {
                gauge.Id,
                gauge.ElementId,
                gauge.SilentFromUtc,
                gauge.MutedUntil,
                gauge.Watch,
                gauge.Element.Structure.Site,
            })
            .AsNoTracking()
            .ToListAsync(cancel);
        var openKinds = (
            await db
                .Alerts.Open()
                .Where(alert => alert.GaugeId != null)
                .Select(alert => new { alert.GaugeId, alert.Kind })
                .ToListAsync(cancel)
        ).ToLookup(alert => alert.GaugeId, alert => alert.Kind);
        var inspectedOn = await db.InspectedOnAsync(
            [.. gauges.Where(gauge => gauge.Watch.LatestJumpOn is not null).Select(gauge => gauge.ElementId)],
            cancel
        );

        var nowUtc = clock.UtcNow();
        return
        [
            .. from gauge in gauges
            let watch = gauge.Watch
            let hasWaitEnded = watch.Loading?.UntilUtc <= nowUtc || gauge.MutedUntil < clock.TodayAt(gauge.Site)
            let isUnheld = watch.Loading is null && gauge.MutedUntil is null
            // Archiving an element resolves its alerts, and restoring it tells its gauges nothing.
            let wasRestored = openKinds[gauge.Id].Count() != watch.AlertCount
            let needsJumpAlert = watch.LatestJumpOn is { } jump
                && !(jump < inspectedOn.GetValueOrDefault(gauge.ElementId))
            let isJumpOutdated = needsJumpAlert != openKinds[gauge.Id].Contains(AlertKind.GaugeJump)
            where
                gauge.SilentFromUtc <= nowUtc
                || hasWaitEnded
                || wasRestored
                || (isUnheld && (watch.Untold.Count > 0 || isJumpOutdated))
            select gauge.Id,
        ];
    }
}
