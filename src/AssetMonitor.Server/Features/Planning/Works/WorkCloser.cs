using AssetMonitor.Server.Features.Defects;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Closes a work, and records what it ended in for all its elements at once, or for none.</summary>
internal sealed class WorkCloser(AppDb db, WorkStore store, WorkSafety safety, TimeProvider clock)
{
    /// <returns>What it took or assumed by itself.</returns>
    public async Task<IReadOnlyList<Message>> CloseAsync(
        int workId,
        WorkClosing closing,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtWorkAsync(workId, cancel);
        var work = await store.LoadAsync(workId, cancel);
        var (change, notes) = await ApplyAsync(work, closing, closing.RealCost, by, cancel);
        await store.CommitAsync(write, work, change, cancel);
        return notes;
    }

    /// <summary>Closes one element's part by a repair that was just saved in the caller's transaction.</summary>
    public async Task CloseByAsync(int workId, StoredRepair repair, CancellationToken cancel)
    {
        var work = await store.LoadAsync(workId, cancel);

        // The repair's own form said which defects it mended.
        var defects = (await WorkDefects.OfAsync(db, work, cancel))[repair.ElementId];
        var isEverywhere = repair.Location is null && !WorkKinds.IsLocal(repair.Kind);
        var mended = defects.Where(defect =>
            isEverywhere
            || !defect.IsOpen
            || (repair.Location is null && defect.Derived is not null)
            || WorkDefects.IsNamedBy(defect, repair)
        );
        InputGuard.Require(
            mended.Any() || !defects.Any(),
            "defects",
            $"This repair names none of the defects of {WorkView.ReferenceOf(workId)}. Tick those that it mended, or leave that work open."
        );
        var closing = new WorkClosing(repair.Date, repair.Cost ?? 0)
        {
            Revision = work.Revision,
            Kind = repair.Kind,
            ElementIds = [repair.ElementId],
            DefectIds = [.. mended.Select(defect => defect.Id)],
            RepairIds = [repair.Id],
        };
        var (change, _) = await ApplyAsync(work, closing, repair.Cost, repair.By, cancel);
        await store.SaveAsync(work.Structure.Site, [repair.ElementId], change, cancel);
    }

    private async Task<(Message? Change, List<Message> Notes)> ApplyAsync(
        PlannedWork work,
        WorkClosing closing,
        double? realCost,
        string by,
        CancellationToken cancel
    )
    {
        var outcomes = await ClosingDraft.OfAsync(db, work, closing, by, clock, cancel);
        var phases = await UnfinishedPhasesAsync(work, outcomes, cancel);
        SetAsideUndone(work, outcomes);
        var namedIds = work.Defects.Select(link => link.DefectId).ToHashSet();
        work.Defects.AddRange(
            outcomes
                .SelectMany(outcome => outcome.Defects)
                .Where(defect => !namedIds.Contains(defect.Id))
                .Select(defect => new WorkDefect { DefectId = defect.Id })
        );
        (work.WasStarted, work.DueDate, work.Revision) = (
            work.State == WorkState.Started,
            work.Date,
            work.Revision + 1
        );
        (work.State, work.Date, work.RealCost) = (WorkState.Done, closing.Date, realCost);
        (work.Note, work.SettledUtc) = (DefectChecks.Note(closing.Note) ?? work.Note, clock.UtcNow());

        await RecordRepairsAsync(outcomes, phases, cancel);
        CostShares.ShareOut(work, phases);
        var notes = closing.RepairIds is null ? NotesOfTaken(outcomes) : [];
        if (work.Action == PlanAction.Secure)
        {
            notes.AddRange(await safety.RecordAsync(work, closing.Measure, by, cancel));
            return (Message.Of($"The safety measure of {closing.Date}"), notes);
        }
        var first = outcomes.Select(outcome => outcome.Repair).OfType<StoredRepair>().FirstOrDefault();
        return (first is null ? null : Message.Of($"{Labels.Of(first.Kind)} on {first.Date}"), notes);
    }

    private static List<Message> NotesOfTaken(List<ElementOutcome> outcomes) =>
        outcomes.FindAll(outcome => outcome.Recorded is not null) is [var first, ..] taken
            ?
            [
                Message.Of(
                    $"Repairs that were on record already, and now belong to this work: {taken.Count:N0}. One is that of {first.Recorded!.Date} on {first.Row.Element.Name}."
                ),
            ]
            : [];

    // Phases from before another repair of the element ended with that one.
    private async Task<ILookup<int, PlannedElement>> UnfinishedPhasesAsync(
        PlannedWork work,
        List<ElementOutcome> outcomes,
        CancellationToken cancel
    )
    {
        var repairedIds = outcomes
            .Where(each => each.Repair is not null)
            .Select(each => each.Row.ElementId)
            .ToHashSet();
        var takenIds = outcomes.Select(each => each.Recorded?.Id).OfType<int>().ToList();
        RepairKind[] kinds = [.. WorkKinds.RepairsFor(work.Action).Where(kind => !WorkKinds.IsLocal(kind))];
        var others = db.Repairs.Where(each => kinds.Contains(each.Kind) && !EF.Parameter(takenIds).Contains(each.Id));
        var phases = await WorkPhases
            .Unfinished(db, work)
            .Where(row => !others.Any(repair => repair.ElementId == row.ElementId && repair.Date > row.Work.Date))
            .ToListAsync(cancel);
        return phases.Where(row => repairedIds.Contains(row.ElementId)).ToLookup(row => row.ElementId);
    }

    private void SetAsideUndone(PlannedWork work, List<ElementOutcome> outcomes)
    {
        var done = outcomes.ToDictionary(outcome => outcome.Row.ElementId);
        var undone = work.Elements.FindAll(row => !done.ContainsKey(row.ElementId));
        var unmended = work.Defects.FindAll(link =>
            done.TryGetValue(link.Defect.ElementId, out var outcome)
            && link.Defect.IsOpen
            && !outcome.Defects.Contains(link.Defect)
        );
        if (undone.Count + unmended.Count == 0)
            return;

        var rest = WorkParts.AddLike(db, work);
        if (unmended.Count == 0 && undone.TrueForAll(row => row.Element.ArchivedUtc is not null))
            rest.State = WorkState.Cancelled;
        WorkParts.Move(undone, work, rest);
        WorkParts.MoveDefects(unmended, work, rest);
        foreach (var elementId in unmended.Select(link => link.Defect.ElementId).Distinct())
            rest.Elements.Add(new() { ElementId = elementId });
    }

    private async Task RecordRepairsAsync(
        List<ElementOutcome> outcomes,
        ILookup<int, PlannedElement> phases,
        CancellationToken cancel
    )
    {
        var takenIds = outcomes.Select(outcome => outcome.Recorded?.Id).OfType<int>().ToList();
        var taken = await db
            .Repairs.Where(repair => EF.Parameter(takenIds).Contains(repair.Id))
            .ToDictionaryAsync(repair => repair.Id, cancel);
        foreach (var outcome in outcomes.Where(outcome => outcome.Repair is not null))
        {
            var row = outcome.Row;
            row.Repair = outcome.Recorded is { } recorded ? taken[recorded.Id].Take(outcome.Repair!) : outcome.Repair;
            row.Injection = outcome.Injection;
            (row.WasRecordedApart, row.CostRecordedApart) = (outcome.Recorded is not null, outcome.Recorded?.Cost);
            foreach (var phase in phases[row.ElementId])
                phase.Repair = row.Repair;
        }
    }
}
