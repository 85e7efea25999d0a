namespace AssetMonitor.Server.Features.Gauges;

/// <summary>The one way in for samples. When it returns, they are stored and their gauge's levels are checked.</summary>
internal sealed class SampleIntake(
    AppDb db,
    SampleChecks checks,
    SampleWriter writer,
    GaugeNotices notices,
    GaugeWatcher watcher
)
{
    /// <exception cref="InputException">When the gauge, or what it is on, is archived.</exception>
    public async Task<SampleReceipt> ReceiveAsync(SampleBatch batch, CancellationToken cancel)
    {
        await using var write = await db.WriteAtGaugeAsync(batch.GaugeId, cancel);
        var gauge = await db
            .Gauges.WithArchived()
            .WithParts()
            .OneAsync(each => each.Id == batch.GaugeId, cancel, nameof(Gauge));
        RequireUnarchived(gauge);

        var (usable, faults) = await checks.RunAsync(gauge, batch.Samples, cancel);
        var written = await writer.WriteAsync(gauge, usable, batch.Replaces, cancel);
        SampleWarning[] warnings = [.. batch.Warnings, .. faults, .. ConflictWarnings.Of(written.Conflicts)];
        await notices.KeepAsync(gauge.Id, warnings, cancel);
        await watcher.CheckAsync(gauge, written.Added, cancel);
        await write.CommitAsync(cancel);
        watcher.AfterCommit();

        var replaced = written.Conflicts.Count(conflict => conflict.IsReplaced);
        var skipped = batch.Samples.Count + batch.LeftOut - written.Added.Count - replaced;
        return new(written.Added.Count, skipped, warnings) { Replaced = replaced };
    }

    private static void RequireUnarchived(Gauge gauge)
    {
        NamedAsset[] owners = [gauge.Element.Structure.Site, gauge.Element.Structure, gauge.Element];
        var archived = owners.FirstOrDefault(owner => owner.ArchivedUtc is not null);
        if ((archived?.ArchivedUtc ?? gauge.ArchivedUtc) is { } archivedUtc)
            throw new InputException(
                "",
                Message.Of(
                    $"{archived?.Name ?? gauge.Name} was archived on {DateOnly.FromDateTime(archivedUtc)}, so the samples were not stored. A manager can restore it."
                )
            );
    }
}
