namespace AssetMonitor.Server.Features.Planning;

/// <summary>Brings back a work that was closed or cancelled, or whose repair is gone.</summary>
internal sealed class WorkReopener(AppDb db, WorkStore store, WorkOverlaps overlaps, Text t, TimeProvider clock)
{
    /// <returns>What went with it that was not its own.</returns>
    public async Task<IReadOnlyList<Message>> ReopenAsync(
        int workId,
        WorkReopening reopening,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtWorkAsync(workId, cancel);
        var work = await store.LoadAsync(workId, cancel);
        InputGuard.Require(
            work.State is WorkState.Done or WorkState.Cancelled,
            "state",
            $"Only a work that is done or cancelled can be reopened."
        );
        reopening.CheckIsOf(work.Revision++);
        if (work.State == WorkState.Cancelled)
        {
            await overlaps.RequireUncoveredAsync(work, cancel);
            work.State = work.WasStarted ? WorkState.Started : WorkState.Approved;
            await store.CommitAsync(write, work, change: null, cancel);
            return [];
        }

        await RequireNoLaterPhaseAsync(work, cancel);
        await overlaps.RequireUnfinishedAsync(work, cancel);
        var hadRecords = work.Elements.Exists(row => row.Repair is not null || row.SafetyMeasure is not null);
        var othersCount = reopening.KeepsRecordedRepairs
            ? 0
            : work.Elements.Count(row => row is { WasRecordedApart: true, Repair: not null });
        foreach (var row in work.Elements)
            TakeBack(row, work, reopening.KeepsRecordedRepairs, by);
        await UnlinkAsync(work, work.Elements, cancel);
        Open(work);
        var change = Message.Of($"Reopening the work {WorkView.ReferenceOf(work.Id)}");
        await store.CommitAsync(write, work, hadRecords ? change : null, cancel);
        return othersCount == 0
            ? []
            :
            [
                Message.Of(
                    $"Repairs that were on record before the work was closed, and are now withdrawn: {othersCount:N0}."
                ),
            ];
    }

    /// <summary>Call in the transaction that withdraws or deletes these repairs, while they are still stored.</summary>
    public async Task FollowWithdrawnAsync(IReadOnlyCollection<int> repairIds, CancellationToken cancel)
    {
        List<int?> ids = [.. repairIds.Select(id => (int?)id)];
        var workIds = await db
            .PlannedElements.WithArchived()
            .Where(row => EF.Parameter(ids).Contains(row.RepairId) || EF.Parameter(ids).Contains(row.InjectionId))
            .Select(row => row.WorkId)
            .Distinct()
            .ToListAsync(cancel);
        var gone = ids.ToHashSet();
        foreach (var workId in workIds.Order())
        {
            var work = await store.All.SingleAsync(each => each.Id == workId, cancel);
            var rows = work.Elements.FindAll(row =>
                !row.IsEarlyPhase && (gone.Contains(row.RepairId) || gone.Contains(row.InjectionId))
            );
            if (rows.Count == 0)
                continue;
            CostShares.FillMissing(work);
            await UnlinkAsync(work, rows, cancel);
            await ReopenPartAsync(work, rows, cancel);
            await store.SaveAsync(work.Structure.Site, [.. rows.Select(row => row.ElementId)], change: null, cancel);
        }
    }

    // The elements whose repairs stand must stay done.
    private async Task ReopenPartAsync(PlannedWork work, List<PlannedElement> rows, CancellationToken cancel)
    {
        work.Revision++;
        var standing = work.Elements.Except(rows).ToList();
        if (standing.Count > 0)
        {
            var standingCost = work.RealCost is null ? null : standing.Sum(row => row.RealCost);
            if (await OpenPartAsync(work, rows, cancel) is { } open)
            {
                WorkParts.Move(rows, work, open);
                (work.RealCost, work.SettledUtc, open.Revision) = (standingCost, clock.UtcNow(), open.Revision + 1);
                return;
            }
            var done = WorkParts.AddLike(db, work);
            done.RealCost = standingCost;
            WorkParts.Move(standing, work, done);
        }
        Open(work);
        await db.SaveChangesAsync(cancel);
        if (
            await overlaps.FinishedByAsync(work, cancel) is [_, ..] later
            && later.Sum(each => each.ElementIds.Count) >= rows.Count
        )
            work.State = WorkState.Cancelled;
    }

    private Task<PlannedWork?> OpenPartAsync(PlannedWork work, List<PlannedElement> rows, CancellationToken cancel)
    {
        var (firstId, elementIds) = (WorkParts.FirstIdOf(work), rows.ConvertAll(row => row.ElementId));
        return store
            .All.Where(each => each.Id == firstId || each.SplitFromId == firstId)
            .Where(each => each.State == WorkState.Approved || each.State == WorkState.Started)
            .Where(each => !each.Elements.Any(row => EF.Parameter(elementIds).Contains(row.ElementId)))
            .OrderBy(each => each.Id)
            .FirstOrDefaultAsync(cancel);
    }

    private void Open(PlannedWork work)
    {
        work.State = work.WasStarted ? WorkState.Started : WorkState.Approved;
        (work.Date, work.DueDate) = (work.DueDate ?? work.Date, null);
        (work.RealCost, work.SettledUtc) = (null, clock.UtcNow());
    }

    private void TakeBack(PlannedElement row, PlannedWork work, bool keepsRecorded, string by)
    {
        if (row.Repair is { } repair && !(row.WasRecordedApart && keepsRecorded))
            repair.ArchivedUtc = clock.UtcNow();
        row.Injection?.ArchivedUtc = clock.UtcNow();
        if (row is { SafetyMeasure: { EndedOn: null } measure, WasRecordedApart: false })
            (measure.EndedOn, measure.EndedBy, measure.EndedReason) = (
                clock.TodayAt(work.Structure.Site),
                by,
                t[$"Reopening the work {WorkView.ReferenceOf(work.Id)}"]
            );
    }

    // The earlier phases stay done, and their money waits for the next repair.
    private async Task UnlinkAsync(PlannedWork work, List<PlannedElement> rows, CancellationToken cancel)
    {
        var phases = await WorkPhases.BorneByAsync(db, work, cancel);
        foreach (var row in rows)
        {
            if (row is { WasRecordedApart: true, Repair: { } repair })
                repair.Cost = row.CostRecordedApart;
            foreach (var linked in phases[row.ElementId].Append(row))
                (linked.Repair, linked.RepairId) = (null, null);
            (row.Injection, row.InjectionId, row.SafetyMeasure, row.SafetyMeasureId) = (null, null, null, null);
            (row.RealCost, row.WasRecordedApart, row.CostRecordedApart) = (null, false, null);
        }
    }

    private async Task RequireNoLaterPhaseAsync(PlannedWork work, CancellationToken cancel)
    {
        var done = await WorkPhases.Unfinished(db, work).AsNoTracking().ToListAsync(cancel);
        bool IsFollowed(PlannedElement row) =>
            row.RepairId is not null
            || done.Exists(other => other.ElementId == row.ElementId && other.Phase > row.Phase);
        if (work.Elements.Find(row => row.IsEarlyPhase && IsFollowed(row)) is { } followed)
            throw new InputException(
                "",
                Message.Of($"A later phase of {followed.Element.Name} is done. Reopen that first, or correct this one.")
            );
    }
}
