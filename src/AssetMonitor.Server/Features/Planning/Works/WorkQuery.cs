namespace AssetMonitor.Server.Features.Planning;

/// <summary>Which works a page, a route or an export lists.</summary>
/// <param name="State">Null is all but the superseded.</param>
internal sealed record WorkQuery(int? SiteId = null, WorkState? State = null, WorkCheck? Check = null)
{
    public int? StructureId { get; init; }
    public int? ElementId { get; init; }

    public static WorkQuery Parse(int? siteId, string? state, string? check) =>
        new(siteId, FieldText.ParseOptionalChoice<WorkState>(state), FieldText.ParseOptionalChoice<WorkCheck>(check));

    /// <summary>Adds what follows from inspections and repairs.</summary>
    public static async Task<List<WorkView>> CompletedAsync(
        AppDb db,
        IReadOnlyList<WorkView> works,
        DateOnly today,
        CancellationToken cancel
    )
    {
        var doneIds = works.Where(work => work.State == WorkState.Done).Select(work => work.Id).ToList();
        var checks = await WorkChecks.OfAsync(db, doneIds, cancel);
        List<int> provisionalIds =
        [
            .. works.Where(work => work is { IsOpen: true, IsProvisional: true }).Select(work => work.Id),
        ];
        var awaitingIds = await WorkChecks.AwaitingLookAsync(db, provisionalIds, cancel);
        var recordedIds = await WithRepairOnRecordAsync(db, [.. works.Where(work => work.IsOpen)], today, cancel);
        return
        [
            .. works.Select(work =>
                work with
                {
                    Check = checks.TryGetValue(work.Id, out var check) ? check : null,
                    AwaitsLook = awaitingIds.Contains(work.Id),
                    HasRepairOnRecord = recordedIds.Contains(work.Id),
                }
            ),
        ];
    }

    public IQueryable<PlannedWork> Apply(AppDb db)
    {
        var works = db
            .PlannedWorks.Where(work => work.Structure.ArchivedUtc == null)
            .Where(work => SiteId == null || work.Structure.SiteId == SiteId)
            .Where(work => StructureId == null || work.StructureId == StructureId)
            .Where(work => ElementId == null || work.Elements.Any(row => row.ElementId == ElementId))
            .Where(work => State == null ? work.State != WorkState.Superseded : work.State == State);
        return Check is { } check ? works.With(db, check) : works;
    }

    public async Task<Paged<WorkView>> PageAsync(
        AppDb db,
        int? page,
        int? pageSize,
        DateOnly today,
        CancellationToken cancel
    )
    {
        var found = await WorkView.Query(Apply(db)).PageAsync(page, pageSize, cancel);
        return found with { Items = await CompletedAsync(db, found.Items, today, cancel) };
    }

    // A work's own page looks closer, at the defects that each patch names.
    private static async Task<HashSet<int>> WithRepairOnRecordAsync(
        AppDb db,
        List<WorkView> open,
        DateOnly today,
        CancellationToken cancel
    )
    {
        if (open.Count == 0)
            return [];
        var (ids, since) = (open.ConvertAll(work => work.Id), today.AddDays(-RecordedRepairs.SameRepairDays));
        var found = await (
            from row in db.PlannedElements
            where EF.Parameter(ids).Contains(row.WorkId) && (row.Phase == null || row.Phase == row.PhaseCount)
            join repair in db.Repairs on row.ElementId equals repair.ElementId
            where
                repair.Date >= since
                && !db.PlannedElements.Any(other => other.RepairId == repair.Id || other.InjectionId == repair.Id)
            select new
            {
                row.WorkId,
                row.Work.Action,
                repair.Kind,
                HasOpenDefects = db.Defects.Any(defect =>
                    defect.ElementId == row.ElementId && defect.IsOpen && defect.Work != null
                ),
            }
        )
            .Distinct()
            .ToListAsync(cancel);
        return
        [
            .. from each in found
            where WorkKinds.RepairsFor(each.Action).Contains(each.Kind)
            where !WorkKinds.IsLocal(each.Kind) || (each.Action == PlanAction.Patch && !each.HasOpenDefects)
            select each.WorkId,
        ];
    }
}
