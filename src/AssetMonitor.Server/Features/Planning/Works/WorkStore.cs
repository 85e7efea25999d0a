using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Loads a work whole, and saves it together with all that follows from it.</summary>
internal sealed class WorkStore(
    AppDb db,
    ApprovedWorkCheck approvedWork,
    ForecastInvalidator invalidator,
    ForecastSettings settings,
    TimeProvider clock
)
{
    /// <summary>With their archived elements, and the works of archived structures too.</summary>
    public IQueryable<PlannedWork> All =>
        db
            .PlannedWorks.WithArchived()
            .Include(work => work.Structure.Site)
            .Include(work => work.Elements.OrderBy(row => row.ElementId))
                .ThenInclude(row => row.Element)
            .Include(work => work.Elements)
                .ThenInclude(row => row.Repair)
            .Include(work => work.Elements)
                .ThenInclude(row => row.Injection)
            .Include(work => work.Elements)
                .ThenInclude(row => row.SafetyMeasure)
            .Include(work => work.Defects)
                .ThenInclude(link => link.Defect)
            .AsSplitQuery();

    public Task<PlannedWork> LoadAsync(int workId, CancellationToken cancel) => OneAsync(All, workId, cancel);

    /// <summary>A copy that is never saved.</summary>
    public Task<PlannedWork> ReadAsync(int workId, CancellationToken cancel) =>
        OneAsync(All.AsNoTrackingWithIdentityResolution(), workId, cancel);

    /// <summary>Saves, and tells the elements' alerts which work is open now.</summary>
    /// <param name="change">What became of their repairs or safety measures; null if nothing did.</param>
    public async Task SaveAsync(Site site, int[] elementIds, Message? change, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        if (change is not null)
        {
            foreach (var ids in elementIds.Chunk(500))
                await DefectStates.RenewAsync(db, ids, settings, cancel);
            await db.SaveChangesAsync(cancel);
            await invalidator.MarkStaleAsync(elementIds, new(change), cancel);
        }
        await approvedWork.RenewAsync(elementIds, clock.TodayAt(site), cancel);
        await db.SaveChangesAsync(cancel);
    }

    /// <inheritdoc cref="SaveAsync"/>
    public async Task CommitAsync(WriteTransaction write, PlannedWork work, Message? change, CancellationToken cancel)
    {
        await SaveAsync(work.Structure.Site, [.. work.Elements.Select(row => row.ElementId)], change, cancel);
        await write.CommitAsync(cancel);
        invalidator.Announce([work.Structure.SiteId]);
    }

    private static Task<PlannedWork> OneAsync(IQueryable<PlannedWork> works, int workId, CancellationToken cancel) =>
        works.OneAsync(
            work => work.Id == workId && work.Structure.ArchivedUtc == null && work.Structure.Site.ArchivedUtc == null,
            cancel,
            WorkView.What
        );
}
