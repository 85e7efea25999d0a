namespace AssetMonitor.Server.Features.Planning;

/// <summary>Another work that does the same on some elements.</summary>
internal sealed record WorkOverlap(int WorkId, PlanAction Action, DateOnly Date, IReadOnlyList<int> ElementIds)
{
    public string Reference => WorkView.ReferenceOf(WorkId);
}

/// <summary>Finds the work that already covers what another is for, so that nothing is ordered twice.</summary>
internal sealed class WorkOverlaps(AppDb db, TimeProvider clock)
{
    // A defect, or a doubt that calls for an inspection, cannot wait for work that is further off.
    private const int MostYearsLater = 2;

    /// <param name="work">With its elements and named defects. It need not be stored.</param>
    public async Task<List<WorkOverlap>> OpenAsync(PlannedWork work, CancellationToken cancel)
    {
        var others = await OthersAsync(
            work,
            db.PlannedElements.Where(row =>
                row.Work.State == WorkState.Approved || row.Work.State == WorkState.Started
            ),
            cancel
        );
        var named = work.Defects.ToLookup(link => link.Defect.ElementId, link => link.Defect);
        var wanted = await WorkDefects.OfAsync(db, work, cancel);
        bool Covers(Other other)
        {
            var isInTime = other.Date <= work.Date.AddYears(MostYearsLater);
            var doesTheSame =
                other.Action == work.Action || (Includes(other.Action, work.Action) && other.Date <= work.Date);
            if (work.Source == WorkSource.Defect && named.Contains(other.ElementId))
                return other.DefectIds.Count > 0
                    ? (doesTheSame || (WorkKinds.Mends(other.Action) && WorkKinds.Mends(work.Action)))
                        && named[other.ElementId].Any(defect => other.DefectIds.Contains(defect.Id))
                    : doesTheSame
                        && isInTime
                        && named[other.ElementId].Any(defect => WorkKinds.IsFor(other.Action, defect));

            // A work for chosen defects covers the element only if it leaves nothing else to do there.
            return other.Source == WorkSource.Defect
                ? doesTheSame
                    && wanted[other.ElementId].All(defect => other.DefectIds.Contains(defect.Id))
                    && (work.Action == PlanAction.Patch || work.Source == WorkSource.Alert)
                : doesTheSame && (isInTime || work.Action != PlanAction.Inspect);
        }

        return Grouped(others.Where(Covers));
    }

    /// <summary>The works that have done the same since this one was raised.</summary>
    public async Task<List<WorkOverlap>> FinishedByAsync(PlannedWork work, CancellationToken cancel)
    {
        var firstId = WorkParts.FirstIdOf(work);
        var later = db.PlannedElements.Where(row =>
            row.Work.State == WorkState.Done
            && (row.Work.SplitFromId ?? row.WorkId) > firstId
            && (row.Phase == null || row.Phase == row.PhaseCount)
        );
        var named = work.Defects.ToLookup(link => link.Defect.ElementId, link => link.DefectId);
        bool Covers(Other other) =>
            (other.Action == work.Action || Includes(other.Action, work.Action))
            && (
                work.Source == WorkSource.Defect
                    ? named[other.ElementId].Any(other.DefectIds.Contains)
                    : other.Source != WorkSource.Defect
            );
        return Grouped((await OthersAsync(work, later, cancel)).Where(Covers));
    }

    public async Task RequireUnfinishedAsync(PlannedWork work, CancellationToken cancel)
    {
        if (await FinishedByAsync(work, cancel) is [var done, ..])
            throw new InputException(
                "state",
                Message.Of($"{done.Reference} did the same job on {done.Date}, so this work cannot be reopened.")
            );
    }

    /// <summary>For a cancelled work that is to come back.</summary>
    public async Task RequireUncoveredAsync(PlannedWork work, CancellationToken cancel)
    {
        await RequireUnfinishedAsync(work, cancel);
        if (await OpenAsync(work, cancel) is [var open, ..])
            throw new InputException(
                "state",
                Message.Of(
                    $"{open.Reference} is now open for the same job, so this work cannot be reopened. Cancel that one first."
                )
            );
        InputGuard.Require(
            work.Source != WorkSource.Defect
                || work.Defects.Count == 0
                || work.Defects.Exists(link => link.Defect.IsOpen),
            "state",
            $"All its defects are closed, so this work cannot be reopened."
        );
        if (work.Source == WorkSource.Defect || WorkKinds.UsualRepair(work.Action, work.Source) is not { } kind)
            return;

        // A patch may have been made for other defects, so only a repair of the whole element settles it.
        var (recorded, today) = (await RecordedRepairs.OfAsync(db, work, cancel), clock.TodayAt(work.Structure.Site));
        StoredRepair? RepairOf(PlannedElement row) =>
            recorded.Likeliest(row.ElementId, today, kind, isKindChosen: false, []) is { } repair
            && !WorkKinds.IsLocal(repair.Kind)
                ? repair
                : null;
        if (work.Elements.ConvertAll(RepairOf) is [{ } first, ..] repairs && !repairs.Contains(null))
            throw new InputException(
                "state",
                Message.Of($"Its repair was recorded on {first.Date}, so this work cannot be reopened.")
            );
    }

    private static bool Includes(PlanAction graver, PlanAction lesser) =>
        (graver, lesser) is (PlanAction.Repair, PlanAction.Patch);

    private static List<WorkOverlap> Grouped(IEnumerable<Other> others) =>
        [
            .. others
                .GroupBy(other => (other.WorkId, other.Action, other.Date), other => other.ElementId)
                .Select(same => new WorkOverlap(same.Key.WorkId, same.Key.Action, same.Key.Date, [.. same]))
                .OrderBy(overlap => (overlap.Date, overlap.WorkId)),
        ];

    // One plan's works never repeat each other: they are phases, or a remedy and its renewal.
    private async Task<IEnumerable<Other>> OthersAsync(
        PlannedWork work,
        IQueryable<PlannedElement> rows,
        CancellationToken cancel
    )
    {
        var elementIds = work.Elements.ConvertAll(row => row.ElementId);
        return await rows.Where(row => row.WorkId != work.Id && EF.Parameter(elementIds).Contains(row.ElementId))
            .Where(row => work.PlanId == null || row.Work.PlanId != work.PlanId)
            .Select(row => new Other(
                row.WorkId,
                row.Work.Action,
                row.Work.Source,
                row.Work.Date,
                row.ElementId,
                db.WorkDefects.Where(link => link.WorkId == row.WorkId && link.Defect.ElementId == row.ElementId)
                    .Select(link => link.DefectId)
                    .ToList()
            ))
            .ToListAsync(cancel);
    }

    private sealed record Other(
        int WorkId,
        PlanAction Action,
        WorkSource Source,
        DateOnly Date,
        int ElementId,
        List<int> DefectIds
    );
}
