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

        var found = await checks.RunAsync(gauge, batch.Samples, cancel);
        var written = await writer.WriteAsync(gauge, found.Usable, batch.Replaces, cancel);
        var replaced = written.Conflicts.Count(conflict => conflict.IsReplaced);
        List<SampleWarning> warnings =
        [
            .. batch.Warnings,
            .. found.Warnings,
            .. ConflictWarnings.Of(written.Conflicts),
        ];
        var arrival = new SampleArrival(written.Added)
        {
            HasReplaced = replaced > 0,
            ReportedUntilUtc = found.ReportedUntilUtc,
            FileSpan = batch.FileSpan,
        };
        if (await watcher.CheckAsync(gauge, arrival, cancel) is { } pastCrossing)
            warnings.Add(pastCrossing);
        await notices.KeepAsync(gauge.Id, warnings, cancel);
        write.OutdatesCachedReads = watcher.HasChangedMoreThanGauges;
        await write.CommitAsync(cancel);
        watcher.AfterCommit();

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
