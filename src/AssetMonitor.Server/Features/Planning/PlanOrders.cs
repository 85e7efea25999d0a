using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>
/// Puts a plan's works in the place of the earlier plans', in the caller's transaction. It saves a portion at a time
/// and then clears the change tracker, so that its memory does not grow with the plan.
/// </summary>
internal sealed class PlanOrders(AppDb db, ApprovedWorkCheck approvedWork)
{
    private const int WorksPerPortion = 200;
    private const int ElementsPerPortion = 500;

    private static readonly string[] ElementColumns =
    [
        nameof(PlannedElement.WorkId),
        nameof(PlannedElement.ElementId),
        nameof(PlannedElement.Cost),
        nameof(PlannedElement.Phase),
        nameof(PlannedElement.PhaseCount),
        nameof(PlannedElement.Share),
        nameof(PlannedElement.IsProvisional),
        nameof(PlannedElement.WasRecordedApart),
    ];

    public async Task ReplaceAsync(
        StoredPlan plan,
        IReadOnlyList<PlanEntry> entries,
        DateOnly today,
        CancellationToken cancel
    )
    {
        var siteIds = plan.SiteIds;
        var open = db
            .PlannedWorks.WithArchived()
            .Where(work =>
                siteIds.Contains(work.Structure.SiteId)
                && (work.State == WorkState.Approved || work.State == WorkState.Started)
            );
        var touchedIds = await open.SelectMany(work => work.Elements, (_, row) => row.ElementId)
            .Distinct()
            .ToListAsync(cancel);
        await SupersedeAsync(open, cancel);

        // Those that are under way, or that no plan made, are still open.
        var inHand = await open.AsNoTracking().Include(work => work.Elements).ToListAsync(cancel);
        var lines = (await WorksInHand.RemoveFromAsync(db, entries, inHand, cancel))
            .GroupBy(entry => (entry.Year, entry.StructureId, entry.Action))
            .Select(line => line.ToArray());
        foreach (var some in lines.Chunk(WorksPerPortion))
            await AddAsync(plan, some, today, cancel);

        var elementIds = entries.Select(entry => entry.ElementId).Union(touchedIds).Order();
        foreach (var ids in elementIds.Chunk(ElementsPerPortion))
        {
            await approvedWork.RenewAsync(ids, today, cancel);
            await SavePortionAsync(cancel);
        }
    }

    // Each is loaded, and with its structure, for the audit trail.
    private async Task SupersedeAsync(IQueryable<PlannedWork> open, CancellationToken cancel)
    {
        var unstartedIds = await open.Where(work => work.State == WorkState.Approved && work.PlanId != null)
            .Select(work => work.Id)
            .OrderBy(id => id)
            .ToListAsync(cancel);
        foreach (var ids in unstartedIds.Chunk(WorksPerPortion))
        {
            var works = db
                .PlannedWorks.WithArchived()
                .Include(work => work.Structure)
                .Where(work => EF.Parameter(ids).Contains(work.Id));
            foreach (var work in await works.ToListAsync(cancel))
                (work.State, work.Revision) = (WorkState.Superseded, work.Revision + 1);
            await SavePortionAsync(cancel);
        }
    }

    private async Task AddAsync(StoredPlan plan, PlanEntry[][] lines, DateOnly today, CancellationToken cancel)
    {
        var structureIds = Array.ConvertAll(lines, line => line[0].StructureId);
        var structures = await db
            .Structures.Where(each => EF.Parameter(structureIds).Contains(each.Id))
            .ToDictionaryAsync(each => each.Id, cancel);
        var works = Array.ConvertAll(lines, line =>
            PlanWorks.WorkOf(plan, structures[line[0].StructureId], line, today)
        );
        db.PlannedWorks.AddRange(works);
        await SavePortionAsync(cancel);

        var rows = works.Zip(lines).SelectMany(each => each.Second, (each, entry) => RowOf(each.First, entry));
        await BulkInsert.PlainRowsAsync(db, nameof(db.PlannedElements), ElementColumns, rows, cancel);
    }

    private static object?[] RowOf(PlannedWork work, PlanEntry entry) =>
        [work.Id, entry.ElementId, entry.Cost, entry.Phase, entry.PhaseCount, entry.Share, entry.IsProvisional, false];

    private async Task SavePortionAsync(CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        db.ChangeTracker.Clear();
    }
}
