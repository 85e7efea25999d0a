namespace AssetMonitor.Server.Features.Planning;

/// <summary>Finds the other phases of a work's elements, whichever plan they came from.</summary>
internal static class WorkPhases
{
    /// <exception cref="InputException">When an earlier phase on one of these elements is still open.</exception>
    public static async Task RequireEarlierClosedAsync(
        AppDb db,
        PlannedWork work,
        IReadOnlyList<PlannedElement> rows,
        CancellationToken cancel
    )
    {
        if (await FirstOpenBeforeAsync(db, work, rows, cancel) is { } open)
            throw new InputException(
                "",
                Message.Of(
                    $"Phase {open.Phase} of {open.Element.Name} is still open, as {WorkView.ReferenceOf(open.WorkId)}. Close or cancel that first."
                )
            );
    }

    public static async Task<PlannedElement?> FirstOpenBeforeAsync(
        AppDb db,
        PlannedWork work,
        IReadOnlyList<PlannedElement> rows,
        CancellationToken cancel
    )
    {
        var open = await EarlyPhasesBeside(db, work)
            .AsNoTracking()
            .Include(row => row.Element)
            .Include(row => row.Work)
            .Where(row => row.Work.State == WorkState.Approved || row.Work.State == WorkState.Started)
            .OrderBy(row => row.Phase)
            .ToListAsync(cancel);

        // A later plan may go on from an earlier one's phase under numbers of its own.
        var byElement = rows.ToDictionary(row => row.ElementId);
        return open.Find(other =>
            byElement.TryGetValue(other.ElementId, out var row)
            && (other.Work.PlanId == work.PlanId ? other.Phase < row.Phase : other.Work.PlanId < work.PlanId)
        );
    }

    /// <summary>The phases that are done, and whose money no repair bears yet.</summary>
    public static IQueryable<PlannedElement> Unfinished(AppDb db, PlannedWork work) =>
        EarlyPhasesBeside(db, work).Where(row => row.Work.State == WorkState.Done && row.RepairId == null);

    /// <summary>The earlier phases whose money this closed work's repairs bear, by the element's id.</summary>
    public static async Task<ILookup<int, PlannedElement>> BorneByAsync(
        AppDb db,
        PlannedWork work,
        CancellationToken cancel
    )
    {
        var repairIds = work
            .Elements.Where(row => !row.IsEarlyPhase)
            .Select(row => row.RepairId)
            .OfType<int>()
            .ToList();
        var phases = await EarlyPhasesBeside(db, work)
            .Where(row => row.RepairId != null && EF.Parameter(repairIds).Contains(row.RepairId.Value))
            .ToListAsync(cancel);
        return phases.ToLookup(row => row.ElementId);
    }

    private static IQueryable<PlannedElement> EarlyPhasesBeside(AppDb db, PlannedWork work) =>
        db.PlannedElements.Where(row =>
            row.Work.StructureId == work.StructureId
            && row.Work.Action == work.Action
            && row.WorkId != work.Id
            && row.Phase < row.PhaseCount
        );
}
