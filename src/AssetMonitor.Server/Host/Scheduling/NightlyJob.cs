using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Jobs;

namespace AssetMonitor.Server.Host.Scheduling;

/// <summary>Re-runs what an upgrade or a setting outdated, and moves statuses and alerts on to the new date.</summary>
internal sealed class NightlyJob(
    AppDb db,
    Engine engine,
    ForecastInvalidator invalidator,
    StatusUpdater statuses,
    Digests digests,
    Nights nights,
    JobLog log
) : IJob
{
    private const int BatchSize = 500;

    public async Task RunAsync(CancellationToken cancel)
    {
        var outdated = db.Elements.Where(element => element.StaleSinceUtc == null && element.EngineKey != engine.Key);
        if (await outdated.AnyAsync(cancel))
        {
            await using var write = await WriteTransaction.BeginAsync(db, cancel);
            await invalidator.MarkStaleAsync(outdated, new(Message.Of($"An upgrade or a change of settings")), cancel);
            await write.CommitAsync(cancel);
        }

        var due = (await db.Sites.AsNoTracking().ToListAsync(cancel)).Where(nights.IsDueAt).ToArray();
        foreach (var site in due)
        {
            await RetryGivenUpAsync(site.Id, cancel);
            var night = nights.LatestAt(site);
            for (int? lastId = 0; lastId is not null; )
                lastId = await MoveOnAsync(site.Id, lastId.Value, night, cancel);
        }

        await digests.WriteDueAsync(cancel);
        await log.RecordAsync(db, JobName.Nightly, cancel);
        invalidator.Announce(due.Select(site => site.Id));
    }

    // What stopped them, such as too little memory, may be over.
    private async Task RetryGivenUpAsync(int siteId, CancellationToken cancel)
    {
        var givenUp = db.Elements.Where(element =>
            element.Status == Status.Failed
            && element.ForecastAttempts > 0
            && element.StaleSinceUtc == null
            && element.StaleSiteId == siteId
        );
        if (!await givenUp.AnyAsync(cancel))
            return;

        await using var write = await db.WriteAtSiteAsync(siteId, cancel);
        await invalidator.MarkStaleAsync(givenUp, new(Message.Of($"Another try after a failure")), cancel);
        await write.CommitAsync(cancel);
    }

    private async Task<int?> MoveOnAsync(int siteId, int afterId, DateOnly night, CancellationToken cancel)
    {
        await using var write = await db.WriteAtSiteAsync(siteId, cancel);
        var elements = await db
            .Elements.Include(element => element.Structure.Site)
            .Where(element =>
                element.Id > afterId
                && element.Structure.SiteId + 0 == siteId
                && element.Status != null
                && element.StaleSinceUtc == null
            )
            .OrderBy(element => element.Id)
            .Take(BatchSize)
            .ToListAsync(cancel);
        await statuses.UpdateAsync(elements, cancel);
        if (elements.Count == 0)
            await db
                .Sites.Where(site => site.Id == siteId)
                .ExecuteUpdateAsync(set => set.SetProperty(site => site.LastNightOn, night), cancel);
        await write.CommitAsync(cancel);
        db.ChangeTracker.Clear();
        return elements.LastOrDefault()?.Id;
    }
}
