using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>What closing a work would record on one element.</summary>
/// <param name="Defects">Those that were mended.</param>
internal sealed record ElementOutcome(PlannedElement Row, IReadOnlyList<StoredDefect> Defects)
{
    /// <summary>As it will stand. Null for an early phase, an inspection or a safety measure.</summary>
    public StoredRepair? Repair { get; init; }

    /// <summary>The repair on record that it is, as that stands now.</summary>
    public StoredRepair? Recorded { get; init; }
    public StoredRepair? Injection { get; init; }
}

/// <summary>Checks a closing and works out what it records, without changing anything.</summary>
internal sealed class ClosingDraft
{
    private readonly PlannedWork work;
    private readonly WorkClosing closing;
    private readonly RecordedRepairs recorded;
    private readonly double? coatingYears;
    private readonly string by;

    private ClosingDraft(
        PlannedWork work,
        WorkClosing closing,
        RecordedRepairs recorded,
        double? coatingYears,
        string by
    ) =>
        (this.work, this.closing, this.recorded, this.coatingYears, this.by) = (
            work,
            closing,
            recorded,
            coatingYears,
            by
        );

    /// <exception cref="InputException">When the work cannot be closed in this way.</exception>
    public static async Task<List<ElementOutcome>> OfAsync(
        AppDb db,
        PlannedWork work,
        WorkClosing closing,
        string by,
        TimeProvider clock,
        CancellationToken cancel
    )
    {
        WorkGuard.IsOpen(work);
        closing.CheckIsOf(work.Revision);
        WorkGuard.DoneDate(closing.Date, clock);
        WorkGuard.Cost(closing.RealCost, "realCost");
        InputGuard.Require(
            closing.Kind is not { } chosen || WorkKinds.RepairsFor(work.Action).Contains(chosen),
            "kind",
            $"This kind of repair does not close a work of the kind \"{Labels.Of(work.Action)}\"."
        );
        InputGuard.Require(
            closing.Measure is null || work.Action == PlanAction.Secure,
            "measure",
            $"A safety measure can be recorded only on a work that makes an element safe."
        );
        var rows = DoneRows(work, closing.ElementIds);
        await WorkPhases.RequireEarlierClosedAsync(db, work, rows, cancel);

        var defects = await WorkDefects.OfAsync(db, work, cancel);
        var recorded = await RecordedRepairs.OfAsync(db, work, cancel);
        var freeIds = work.Elements.SelectMany(row => recorded.FreeOn(row.ElementId)).Select(repair => repair.Id);
        if (closing.RepairIds?.Except(freeIds).ToArray() is [var repairId, ..])
            throw new InputException(
                "repairIds",
                Message.Of($"The repair with the id {repairId:0} does not fit this work, or belongs to another.")
            );
        if (
            closing.DefectIds?.Except(defects.SelectMany(each => each, (_, defect) => defect.Id)).ToArray()
            is [var id, ..]
        )
            throw new InputException("defectIds", Message.Of($"This work has no defect with the id {id:0}."));

        var draft = new ClosingDraft(work, closing, recorded, await CoatingYearsAsync(db, work, cancel), by);
        return rows.ConvertAll(row => draft.OutcomeOf(row, [.. defects[row.ElementId]]));
    }

    /// <summary>A patch of cracks alone is an injection.</summary>
    public static RepairKind KindAt(RepairKind kind, IReadOnlyList<StoredDefect> defects)
    {
        var deciding = defects.Any(defect => defect.IsOpen) ? defects.Where(defect => defect.IsOpen) : defects;
        return kind == RepairKind.Patch && defects.Count > 0 && deciding.All(IsCrack) ? RepairKind.Injection : kind;
    }

    private static bool IsCrack(StoredDefect defect) => defect.Kind == DefectKind.Crack;

    private static List<PlannedElement> DoneRows(PlannedWork work, IReadOnlyList<int>? doneIds)
    {
        InputGuard.Require(doneIds is not [], "elementIds", $"Choose at least one element.");
        if (doneIds?.Except(work.Elements.Select(row => row.ElementId)).ToArray() is [var stranger, ..])
            throw new InputException("elementIds", Message.Of($"This work has no element with the id {stranger:0}."));
        var done = doneIds?.ToHashSet();
        var rows = work.Elements.FindAll(row =>
            row.Element.ArchivedUtc is null && done?.Contains(row.ElementId) != false
        );
        InputGuard.Require(
            rows.Count > 0,
            "elementIds",
            $"These elements are archived. Restore them, or cancel the work."
        );
        return rows;
    }

    // A work of an earlier version has it only in its plan, which this reader may not see.
    private static async Task<double?> CoatingYearsAsync(AppDb db, PlannedWork work, CancellationToken cancel)
    {
        if (work is not { Action: PlanAction.Protect, CoatingYears: null, PlanId: { } planId })
            return work.CoatingYears;
        var terms = await db
            .Plans.IgnoreQueryFilters()
            .Where(plan => plan.Id == planId)
            .Select(plan => plan.Terms)
            .SingleAsync(cancel);
        return terms.Assumptions.CoatingYears;
    }

    private ElementOutcome OutcomeOf(PlannedElement row, StoredDefect[] all)
    {
        var mended = Array.FindAll(all, defect => closing.DefectIds?.Contains(defect.Id) != false);
        if (row.IsEarlyPhase || (closing.Kind ?? WorkKinds.UsualRepair(work.Action, work.Source)) is not { } asked)
            return new(row, mended);

        var kind = KindAt(asked, mended);
        var taken = closing.RepairIds is { } ids
            ? recorded.FreeOn(row.ElementId).FirstOrDefault(each => ids.Contains(each.Id))
            : recorded.Likeliest(row.ElementId, closing.Date, kind, closing.Kind is not null, mended);

        // A patch with no location would close the damage that was left, too.
        InputGuard.Require(
            taken is not null || !WorkKinds.IsLocal(kind) || all.Length == 0 || mended.Length > 0,
            "defectIds",
            $"Choose the defects that were mended on {row.Element.Name}, or leave that element out."
        );
        var isWhole = mended.Length == all.Length && work.Source != WorkSource.Defect;
        var location = RepairLocations.Of(kind, mended, isWhole);
        taken ??= recorded.TwinOf(
            new()
            {
                Date = closing.Date,
                Kind = kind,
                Location = location,
                By = by,
            },
            row.Element
        );
        var repair = taken is null ? Fresh(kind, location) : Amended(taken, kind, mended);
        return new(row, mended)
        {
            Repair = repair.For(row.Element, by),
            Recorded = taken,
            Injection = repair.Kind == RepairKind.Patch ? InjectionOf(row.Element, mended) : null,
        };
    }

    private NewRepair Fresh(RepairKind kind, string? location) =>
        new(
            closing.Date,
            kind,
            closing.ServiceYears ?? (kind == RepairKind.Coating ? coatingYears : null),
            Note: closing.Note,
            Changes: closing.Changes,
            Mix: closing.Mix,
            RemovedMm: closing.RemovedMm,
            Location: location
        );

    private NewRepair Amended(StoredRepair taken, RepairKind kind, StoredDefect[] mended)
    {
        var repair = RepairView.Of(taken).Repair with { Location = RepairLocations.Extended(taken, mended) };
        return taken.Kind == kind || closing.Kind is null
            ? repair.With(closing.ServiceYears, closing.RemovedMm, closing.Changes, closing.Mix)
            : repair;
    }

    private StoredRepair? InjectionOf(Element element, StoredDefect[] mended)
    {
        var cracks = Array.FindAll(mended, defect => defect.IsOpen && IsCrack(defect));
        if (cracks.Length == 0)
            return null;
        var location = RepairLocations.Of(RepairKind.Injection, cracks, isWhole: false);
        var injection = new NewRepair(closing.Date, RepairKind.Injection, Location: location).For(element, by);
        return recorded.HasTwin(injection, element) ? null : injection;
    }
}
