namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Ends a write to a gauge with all that must follow from it.</summary>
internal sealed class GaugeChanges(AppDb db, GaugeWatcher watcher)
{
    /// <summary>Tracked, with its parts. An archived one is refused.</summary>
    public async Task<Gauge> FindAsync(int gaugeId, CancellationToken cancel)
    {
        var gauge = await db.Gauges.WithArchived().WithParts().OneAsync(each => each.Id == gaugeId, cancel);
        InputGuard.Require(gauge.ArchivedUtc is null, "", $"The gauge {gauge.Name} is archived. Restore it first.");
        return gauge;
    }

    public async Task CommitAsync(WriteTransaction write, Gauge gauge, CancellationToken cancel)
    {
        gauge.OutdateTrend();
        await db.SaveChangesAsync(cancel);
        await watcher.CheckAsync(gauge, cancel);
        await write.CommitAsync(cancel);
        watcher.AfterCommit();
    }
}
