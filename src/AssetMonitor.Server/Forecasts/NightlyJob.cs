using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Forecasts;

/// <summary>Re-runs what an upgrade or a setting outdated, and moves statuses and alerts on to the new date.</summary>
public sealed class NightlyJob(AppDb db, Engine engine, ForecastLedger ledger, StatusKeeper statuses, JobLog log)
{
    private const int BatchSize = 500;

    public async Task RunAsync(CancellationToken cancel)
    {
        await using (var write = await WriteTransaction.BeginAsync(db, cancel))
        {
            var outdated = db.Elements.Where(element => element.StaleSinceUtc == null && element.EngineKey != engine.Key);
            await ledger.MarkStaleAsync(outdated, new(Message.Of($"An upgrade or a change of settings")), cancel);
            await write.CommitAsync(cancel);
        }

        for (int? lastId = 0; lastId is not null;)
            lastId = await MoveOnAsync(lastId.Value, cancel);
        await log.RecordAsync(db, JobName.Nightly, cancel);
        ledger.Announce(await db.Sites.Select(site => site.Id).ToListAsync(cancel));
    }

    private async Task<int?> MoveOnAsync(int afterId, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var elements = await db.Elements.Where(element => element.Id > afterId && element.StaleSinceUtc == null)
            .OrderBy(element => element.Id).Take(BatchSize).ToListAsync(cancel);
        await statuses.UpdateAsync(elements, cancel);
        await write.CommitAsync(cancel);
        db.ChangeTracker.Clear();
        return elements.LastOrDefault()?.Id;
    }
}
