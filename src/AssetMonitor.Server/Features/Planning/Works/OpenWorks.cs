namespace AssetMonitor.Server.Features.Planning;

/// <summary>The open works that the page of an element, a defect or an alert shows.</summary>
internal sealed class OpenWorks(AppDb db, TimeProvider clock)
{
    public Task<List<WorkView>> OnAsync(int elementId, CancellationToken cancel) =>
        ListAsync(db.PlannedElements.Where(row => row.ElementId == elementId), cancel);

    public Task<List<WorkView>> OnAsync(IQueryable<int> elementIds, CancellationToken cancel) =>
        ListAsync(db.PlannedElements.Where(row => elementIds.Contains(row.ElementId)), cancel);

    /// <summary>Those that name the defect, and those on its element that name none and are for its like.</summary>
    public async Task<List<WorkView>> ForDefectAsync(int defectId, CancellationToken cancel)
    {
        var defect = await db.Defects.AsNoTracking().OneAsync(each => each.Id == defectId, cancel, "Defect");
        PlanAction[] actions =
        [
            .. Enum.GetValues<PlanAction>().Where(each => defect.IsOpen && WorkKinds.IsFor(each, defect)),
        ];
        var rows = db
            .PlannedElements.Where(row => row.ElementId == defect.ElementId)
            .Where(row =>
                row.Work.Defects.Any(link => link.DefectId == defectId)
                || (
                    actions.Contains(row.Work.Action)
                    && !row.Work.Defects.Any(link => link.Defect.ElementId == row.ElementId)
                )
            );
        return await ListAsync(rows, cancel);
    }

    // Most elements have none, and then this costs their page one small query.
    private async Task<List<WorkView>> ListAsync(IQueryable<PlannedElement> rows, CancellationToken cancel)
    {
        var ids = await rows.Where(row => row.Work.State == WorkState.Approved || row.Work.State == WorkState.Started)
            .Select(row => row.WorkId)
            .Distinct()
            .ToListAsync(cancel);
        if (ids.Count == 0)
            return [];
        var works = await WorkView.Query(db.PlannedWorks.Where(work => ids.Contains(work.Id))).ToListAsync(cancel);
        return await WorkQuery.CompletedAsync(db, works, clock.Today(), cancel);
    }
}
