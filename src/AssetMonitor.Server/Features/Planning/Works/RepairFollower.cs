using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Keeps works in step with the repairs that are recorded and withdrawn apart from them.</summary>
internal sealed class RepairFollower(AppDb db, WorkCloser closer, WorkReopener reopener) : IRepairFollower
{
    public async Task<IReadOnlyList<FulfilledWork>> OpenWorksAsync(int elementId, CancellationToken cancel)
    {
        var rows = await db
            .PlannedElements.AsNoTracking()
            .Include(row => row.Work)
            .Where(row => row.ElementId == elementId)
            .Where(row => row.Work.State == WorkState.Approved || row.Work.State == WorkState.Started)
            .OrderBy(row => row.Work.Date)
            .ThenBy(row => row.WorkId)
            .ToListAsync(cancel);

        // Only the last phase ends in a repair, and only once the others are closed.
        var phased = rows.Where(row => row.IsEarlyPhase).Select(row => row.Work.Action).ToHashSet();
        return
        [
            .. from row in rows
            where !phased.Contains(row.Work.Action)
            from kind in WorkKinds.RepairsFor(row.Work.Action)
            let isLesser = row.Work is { Action: PlanAction.Repair, Source: not WorkSource.Defect }
                && WorkKinds.IsLocal(kind)
            select new FulfilledWork(
                row.WorkId,
                WorkView.ReferenceOf(row.WorkId),
                row.Work.Action,
                row.Work.Date,
                kind,
                !isLesser
            ),
        ];
    }

    public Task CloseAsync(int workId, StoredRepair repair, CancellationToken cancel) =>
        closer.CloseByAsync(workId, repair, cancel);

    public Task WithdrawnAsync(IReadOnlyCollection<int> repairIds, CancellationToken cancel) =>
        reopener.FollowWithdrawnAsync(repairIds, cancel);
}
