using AssetMonitor.Server.Features.Regimes;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;
using AssetMonitor.Server.Platform.Metrics;

namespace AssetMonitor.Server.Features.Forecasts;

/// <summary>Stores forecasts, with all that follows from them, in one transaction.</summary>
internal sealed partial class ForecastStore(
    AppDb db,
    Engine engine,
    StatusUpdater statuses,
    JobLog jobLog,
    LiveUpdates live,
    Telemetry telemetry,
    TimeProvider clock,
    ILogger<ForecastStore> log
)
{
    public async Task StoreAsync(IReadOnlyList<Calculated> results, CancellationToken cancel)
    {
        var ids = results.Select(result => result.Row.ElementId).ToArray();
        var siteIds = db
            .Elements.WithArchived()
            .Where(element => ids.Contains(element.Id))
            .Select(element => element.Structure.SiteId);
        await using var write = await WriteTransaction.AtSitesAsync(db, siteIds, cancel);
        var elements = await db
            .Elements.Include(element => element.Structure.Site)
            .Where(element => ids.Contains(element.Id))
            .ToDictionaryAsync(element => element.Id, cancel);
        var currentIds = elements.Values.Select(element => element.ForecastId).OfType<long>().ToArray();
        var fingerprints = await db
            .Forecasts.Where(row => currentIds.Contains(row.Id))
            .Select(row => new { row.ElementId, row.Fingerprint })
            .ToDictionaryAsync(row => row.ElementId, row => row.Fingerprint, cancel);

        // Not those that have changed again, nor those that another node has done meanwhile.
        var current = results
            .Where(result =>
                elements.GetValueOrDefault(result.Row.ElementId) is { StaleSinceUtc: not null } element
                && element.InputsVersion == result.InputsVersion
            )
            .ToArray();
        var changed = current
            .Where(result =>
                IsWorthARow(
                    result,
                    elements[result.Row.ElementId],
                    fingerprints.GetValueOrDefault(result.Row.ElementId)
                )
            )
            .ToArray();
        db.Forecasts.AddRange(changed.Select(result => result.Row));
        await db.SaveChangesAsync(cancel);

        var earlierDeadlines = changed
            .Select(result => elements[result.Row.ElementId])
            .Where(element => element is { ForecastId: not null, Completeness: Completeness.Complete })
            .ToDictionary(
                element => element.Id,
                element =>
                    (DateOnly?)(
                        element.RepairDeadline
                        ?? Engineering.Numerics.Years.After(element.Commissioned, engine.Settings.HorizonYears)
                    )
            );
        foreach (var (_, outlook, row) in changed)
            (elements[row.ElementId].ForecastId, elements[row.ElementId].Outlook) = (row.Id, outlook);
        var done = current.Select(result => elements[result.Row.ElementId]).ToArray();
        var upgradedIds = done.Where(IsRunForUpgrade).Select(element => element.Id).ToHashSet();
        foreach (var element in done)
        {
            telemetry.Forecasts.Add(1, KeyValuePair.Create<string, object?>("completeness", element.Completeness));
            telemetry.ForecastDelay.Record((clock.UtcNow() - element.StaleSinceUtc!.Value).TotalSeconds);
            (element.StaleSinceUtc, element.StaleReason, element.EngineKey) = (null, null, engine.Key);
        }

        foreach (var result in current.Where(result => !result.IsGivenUp))
            elements[result.Row.ElementId].ForecastAttempts = 0;

        await RenewDefectsAsync(changed, done, cancel);
        await RegimeRenewal.RenewAsync(db, done, clock, cancel);
        await statuses.UpdateAsync(done, earlierDeadlines, upgradedIds, cancel);

        // All sites share this row, so it is written last.
        await db.SaveChangesAsync(cancel);
        await jobLog.NoteAsync(db, JobName.Forecasts, cancel);
        await write.CommitAsync(cancel);
        live.Changed(done.Select(element => element.Structure.SiteId));
        LogStored(done.Length);
    }

    // A failed forecast says nothing of the derived defects, so they stand.
    private async Task RenewDefectsAsync(Calculated[] changed, Element[] done, CancellationToken cancel)
    {
        var derived = changed
            .Where(result => result.Outlook.Completeness != Completeness.Failed)
            .ToDictionary(result => result.Row.ElementId, result => result.Defects);
        await DerivedDefects.RenewAsync(db, derived, clock.Today(), cancel);
        await DefectStates.RenewAsync(db, [.. done.Select(element => element.Id)], engine.Settings, cancel);
        await AlarmNotes.RenewQueueAsync(db, done, cancel);
    }

    private bool IsRunForUpgrade(Element element) =>
        element is { EngineKey: not null, StaleImportId: null } && element.EngineKey != engine.Key;

    private bool IsWorthARow(Calculated result, Element element, string? storedFingerprint)
    {
        if (result.Row.Fingerprint == storedFingerprint)
            return false;

        var isOwnUnchanged =
            storedFingerprint?.Split(' ')[0] == result.Row.Fingerprint.Split(' ')[0] && element.EngineKey == engine.Key;
        return !isOwnUnchanged
            || !SmallChange.IsBetween(
                element.Outlook,
                result.Outlook,
                clock.TodayAt(element.Structure.Site),
                engine.Settings
            );
    }

    [LoggerMessage(LogLevel.Debug, "Stored {ForecastCount} forecasts.")]
    private partial void LogStored(int forecastCount);
}
