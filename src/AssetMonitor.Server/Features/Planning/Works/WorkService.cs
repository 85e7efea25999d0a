using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Inspections;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>Raises works, and changes the open ones.</summary>
internal sealed class WorkService(AppDb db, WorkStore store, WorkDrafts drafts, WorkOverlaps overlaps)
{
    /// <returns>Its id, and which elements of a finding were left to the works that cover them.</returns>
    public async Task<(int WorkId, IReadOnlyList<Message> Notes)> RaiseAsync(
        NewWork asked,
        string by,
        CancellationToken cancel
    )
    {
        await using var write = await (
            asked switch
            {
                { ElementIds: [var elementId, ..] } => db.WriteAtElementAsync(elementId, cancel),
                { DefectIds: [var defectId, ..] } => db.WriteAtDefectAsync(defectId, cancel),
                _ => db.WriteAtAlertAsync(asked.AlertId ?? 0, cancel),
            }
        );
        var work = await drafts.OfAsync(asked, by, cancel);
        var covering = await overlaps.OpenAsync(work, cancel);
        var coveredIds = covering.SelectMany(overlap => overlap.ElementIds).ToHashSet();
        var notes = covering.ConvertAll(overlap => Covered(overlap, work));
        var isChosen = asked.ElementIds is not null || work.Defects.Count > 0;
        if (covering.Count > 0 && (isChosen || coveredIds.Count == work.Elements.Count))
            throw new InputException([.. notes.Select(note => new InputProblem("elementIds", note))]);

        work.Elements.RemoveAll(row => coveredIds.Contains(row.ElementId));
        work.Contractor = InspectionEditor.Optional(asked.Contractor, "contractor");
        work.OrderNumber = InspectionEditor.Optional(asked.OrderNumber, "orderNumber");
        work.Specification = DefectChecks.Note(asked.Specification, "specification");
        if (asked.PlannedCost is { } plannedCost)
            SharePlannedCost(work, plannedCost);
        db.PlannedWorks.Add(work);
        await store.CommitAsync(write, work, change: null, cancel);
        return (work.Id, notes);
    }

    public async Task ChangeAsync(int workId, WorkEdit edit, CancellationToken cancel)
    {
        await using var write = await db.WriteAtWorkAsync(workId, cancel);
        var work = await store.LoadAsync(workId, cancel);
        if (work.State != WorkState.Cancelled)
            WorkGuard.IsOpen(work);
        edit.CheckIsOf(work.Revision++);
        InputGuard.Require(
            edit.State is WorkState.Approved or WorkState.Started or WorkState.Cancelled,
            "state",
            $"A work can be set to approved, under way or cancelled. To mark it as done, close it."
        );
        (work.Owner, work.Date) = (NameGuard.Checked(edit.Owner, "owner"), WorkGuard.DueDate(edit.Date));
        if (work.State == WorkState.Cancelled && edit.State != WorkState.Cancelled)
            await overlaps.RequireUncoveredAsync(work, cancel);
        if (work.IsOpen && edit.State == WorkState.Cancelled)
            work.WasStarted = work.State == WorkState.Started;
        (work.State, work.Note) = (edit.State, DefectChecks.Note(edit.Note));
        edit.ApplyOrderTo(work);
        if (
            edit.PlannedCost is { } plannedCost
            && !(Math.Abs(plannedCost - work.Elements.Sum(row => row.Cost ?? 0)) < 0.005)
        )
        {
            InputGuard.Require(
                work.PlanId is null,
                "plannedCost",
                $"This planned cost comes from the work's plan. Give your own estimate in a new scenario."
            );
            SharePlannedCost(work, plannedCost);
        }
        await store.CommitAsync(write, work, change: null, cancel);
    }

    private static Message Covered(WorkOverlap overlap, PlannedWork work)
    {
        var name = work.Elements.First(row => overlap.ElementIds.Contains(row.ElementId)).Element.Name;
        return overlap.ElementIds.Count == 1
            ? Message.Of($"The open work {overlap.Reference} already covers this on {name}.")
            : Message.Of(
                $"The open work {overlap.Reference} already covers this on {name} and on others, {overlap.ElementIds.Count:N0} in all."
            );
    }

    private static void SharePlannedCost(PlannedWork work, double cost)
    {
        var weights = work.Elements.ConvertAll(row => row.Cost);
        foreach (
            var (row, share) in work.Elements.Zip(CostShares.InProportion(WorkGuard.Cost(cost, "plannedCost"), weights))
        )
            row.Cost = share;
    }
}
