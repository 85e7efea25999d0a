using System.Diagnostics;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

/// <param name="State">Approved, started or cancelled. A work is done only by closing it.</param>
internal sealed record WorkEdit(string Owner, DateOnly Date, WorkState State, string? Note = null) : Edit;

/// <param name="RealCost">Of all that was done. The repairs share it as they shared the planned cost.</param>
internal sealed record WorkClosing(DateOnly Date, double RealCost) : Edit
{
    /// <summary>Those that were done; null is all. The rest stay open, as a work of their own.</summary>
    public IReadOnlyList<int>? ElementIds { get; init; }

    /// <summary>By default the repair that the plan's action stands for.</summary>
    public RepairKind? Kind { get; init; }

    /// <summary>A coating's is by default the plan's.</summary>
    public double? ServiceYears { get; init; }

    public double? RemovedMm { get; init; }

    /// <summary>The register's values that the repair changed. A strengthening needs some.</summary>
    public ElementSpec? Changes { get; init; }

    public string? Note { get; init; }
}

/// <summary>Follows approved works through to the repairs that they end in.</summary>
internal sealed class WorkService(
    AppDb db,
    ApprovedWorkCheck approvedWork,
    ForecastInvalidator invalidator,
    TimeProvider clock
)
{
    private const int MaxNoteLength = 4000;

    /// <summary>The repairs that can close a work, the usual one first. An inspection or a prop is no repair.</summary>
    public static RepairKind[] KindsFor(PlanAction action) =>
        action switch
        {
            PlanAction.Strengthen => [RepairKind.Strengthening, RepairKind.Replacement],
            PlanAction.Repair =>
            [
                RepairKind.CoverReplacement,
                RepairKind.Injection,
                RepairKind.Patch,
                RepairKind.Replacement,
            ],
            PlanAction.Patch => [RepairKind.Patch, RepairKind.Injection],
            PlanAction.Cathodic => [RepairKind.CathodicProtection],
            PlanAction.Protect => [RepairKind.Coating, RepairKind.Impregnation],
            PlanAction.Secure or PlanAction.Inspect => [],
            _ => throw new UnreachableException(),
        };

    public async Task ChangeAsync(int workId, WorkEdit edit, CancellationToken cancel)
    {
        await using var write = await db.WriteAtWorkAsync(workId, cancel);
        var work = await LoadAsync(workId, cancel);
        InputGuard.Require(
            work.IsOpen || (work.State == WorkState.Cancelled && work.Plan?.State != PlanState.Superseded),
            "state",
            $"This work is closed, and can no longer be changed."
        );
        edit.CheckIsOf(work.Revision++);
        InputGuard.Require(
            edit.State is WorkState.Approved or WorkState.Started or WorkState.Cancelled,
            "state",
            $"A work can be set to approved, under way or cancelled. It is done once it is closed."
        );
        InputGuard.Require(edit.Date.Year is >= 1900 and <= 3000, "date", $"Give a year from {1900:0} to {3000:0}.");
        (work.Owner, work.Date, work.State, work.Note) = (
            NameGuard.Checked(edit.Owner, "owner"),
            edit.Date,
            edit.State,
            CheckedNote(edit.Note)
        );
        await CommitAsync(write, work, cancel);
    }

    /// <summary>Records the repair for all its elements at once, or for none.</summary>
    public async Task CloseAsync(int workId, WorkClosing closing, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtWorkAsync(workId, cancel);
        var work = await LoadAsync(workId, cancel);
        InputGuard.Require(work.IsOpen, "state", $"This work is closed, and can no longer be changed.");
        closing.CheckIsOf(work.Revision++);
        InputGuard.Require(
            closing.Date <= clock.LatestToday(),
            "date",
            $"{closing.Date} is in the future. Close a work once it is done."
        );
        InputGuard.Require(closing.Date.Year >= 1900, "date", $"Give the date.");
        InputGuard.Require(closing.RealCost is >= 0 and <= 1e15, "realCost", $"A cost must be 0 or more.");
        var kinds = KindsFor(work.Action);
        InputGuard.Require(
            closing.Kind is not { } chosen || kinds.Contains(chosen),
            "kind",
            $"This kind of repair does not close a work of the kind \"{Labels.Of(work.Action)}\"."
        );

        SetAsideUndone(work, closing.ElementIds);
        (work.State, work.Date, work.RealCost, work.Note) = (
            WorkState.Done,
            closing.Date,
            closing.RealCost,
            CheckedNote(closing.Note) ?? work.Note
        );
        work.SettledUtc = clock.UtcNow();
        if (kinds.Length > 0)
            await RecordRepairsAsync(work, closing, closing.Kind ?? kinds[0], by, cancel);
        await CommitAsync(write, work, cancel);
    }

    private static string? CheckedNote(string? note)
    {
        InputGuard.Require(
            !(note?.Length > MaxNoteLength),
            "note",
            $"The text is longer than {MaxNoteLength} characters."
        );
        return string.IsNullOrWhiteSpace(note) ? null : note;
    }

    private void SetAsideUndone(PlannedWork work, IReadOnlyList<int>? doneIds)
    {
        if (doneIds is null)
            return;
        InputGuard.Require(doneIds.Count > 0, "elementIds", $"Choose at least one element.");
        if (doneIds.Except(work.Elements.Select(row => row.ElementId)).ToArray() is [var stranger, ..])
            throw new InputException("elementIds", Message.Of($"This work has no element with the id {stranger:0}."));
        var done = doneIds.ToHashSet();
        var undone = work.Elements.FindAll(row => !done.Contains(row.ElementId) && row.Element.ArchivedUtc is null);
        if (undone.Count == 0)
            return;

        var rest = new PlannedWork
        {
            PlanId = work.PlanId,
            CoatingYears = work.CoatingYears,
            Structure = work.Structure,
            Action = work.Action,
            Owner = work.Owner,
            Date = work.Date,
            State = work.State,
            Note = work.Note,
        };
        rest.Elements.AddRange(undone.Select(row => new PlannedElement { ElementId = row.ElementId, Cost = row.Cost }));
        db.PlannedWorks.Add(rest);
        db.PlannedElements.RemoveRange(undone);
        work.Elements.RemoveAll(undone.ToHashSet().Contains);
    }

    private async Task RecordRepairsAsync(
        PlannedWork work,
        WorkClosing closing,
        RepairKind kind,
        string by,
        CancellationToken cancel
    )
    {
        // A repair that was recorded by hand, or by a file, is not recorded twice.
        var recorded = await db
            .Repairs.Where(each =>
                each.Element.StructureId == work.StructureId && each.Date == closing.Date && each.Kind == kind
            )
            .Select(each => each.ElementId)
            .ToHashSetAsync(cancel);
        var rows = work.Elements.FindAll(row => row.Element.ArchivedUtc is null);
        var sharesByCost = rows.TrueForAll(row => row.Cost > 0);
        var whole = sharesByCost ? rows.Sum(row => row.Cost) : rows.Count;
        var serviceYears = closing.ServiceYears
            ?? (kind == RepairKind.Coating ? work.CoatingYears ?? work.Plan?.Terms.Assumptions.CoatingYears : null);
        foreach (var row in rows.Where(row => !recorded.Contains(row.ElementId)))
        {
            var cost = closing.RealCost * (sharesByCost ? row.Cost : 1) / whole;
            db.Repairs.Add(
                new NewRepair(
                    closing.Date,
                    kind,
                    serviceYears,
                    cost,
                    closing.Note,
                    closing.Changes,
                    RemovedMm: closing.RemovedMm
                ).For(row.Element, by)
            );
        }
        await db.SaveChangesAsync(cancel);
        await invalidator.MarkStaleAsync(
            rows.Select(row => row.ElementId),
            new(Message.Of($"{Labels.Of(kind)} on {closing.Date}")),
            cancel
        );
    }

    private Task<PlannedWork> LoadAsync(int workId, CancellationToken cancel) =>
        db
            .PlannedWorks.WithArchived()
            .Include(work => work.Plan)
            .Include(work => work.Structure.Site)
            .Include(work => work.Elements)
                .ThenInclude(row => row.Element)
            .AsSplitQuery()
            .OneAsync(work => work.Id == workId, cancel, WorkView.What);

    private async Task CommitAsync(WriteTransaction write, PlannedWork work, CancellationToken cancel)
    {
        await db.SaveChangesAsync(cancel);
        await approvedWork.RenewAsync(
            work.Elements.Select(row => row.ElementId),
            clock.TodayAt(work.Structure.Site),
            cancel
        );
        await write.CommitAsync(cancel);
        invalidator.Announce([work.Structure.SiteId]);
    }
}
