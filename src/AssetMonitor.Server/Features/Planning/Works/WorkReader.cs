using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Repairs;

namespace AssetMonitor.Server.Features.Planning;

internal sealed record WorkElement(int Id, string Name, double? PlannedCost)
{
    public string? ExternalId { get; init; }
    public double? AreaM2 { get; init; }

    /// <summary>Its share of the work's real cost.</summary>
    public double? RealCost { get; init; }
    public int? Phase { get; init; }
    public int? PhaseCount { get; init; }

    /// <summary>Of the element's whole work, from 0 to 1.</summary>
    public double? Share { get; init; }
    public bool IsProvisional { get; init; }

    /// <summary>The work is closed, and this element's inspection or its readings are still to come.</summary>
    public bool AwaitsInspection { get; init; }

    /// <summary>What the work ended in.</summary>
    public IReadOnlyList<RepairView> Repairs { get; init; } = [];
    public SafetyMeasure? SafetyMeasure { get; init; }

    /// <summary>Its repair or measure was on record before the work was closed.</summary>
    public bool WasRecordedApart { get; init; }

    internal bool IsEarlyPhase => Phase < PhaseCount;
}

/// <summary>A repair on record that an open work may be closed by.</summary>
/// <param name="IsLikely">Closing the work today takes it, unless told otherwise.</param>
internal sealed record OfferedRepair(int ElementId, string Element, RepairView Recorded, bool IsLikely);

internal sealed record WorkDetails(WorkView Work, IReadOnlyList<WorkElement> Elements)
{
    public IReadOnlyList<DefectView> Defects { get; init; } = [];
    public IReadOnlyList<AttachmentView> Attachments { get; init; } = [];
    public IReadOnlyList<OfferedRepair> RepairsOnRecord { get; init; } = [];

    /// <summary>The other open works that do the same.</summary>
    public IReadOnlyList<WorkOverlap> Overlaps { get; init; } = [];

    /// <summary>An earlier phase that must be closed first.</summary>
    public int? WaitsForWorkId { get; init; }

    /// <summary>How deep the forecasts ask a cover replacement to go; null where the cover is enough.</summary>
    public double? DepthToRemoveMm { get; init; }

    /// <summary>In the answer to a change: what was doubtful about it, or assumed.</summary>
    public IReadOnlyList<Message> Warnings { get; init; } = [];
}

internal sealed class WorkReader(
    AppDb db,
    WorkStore store,
    WorkOverlaps overlaps,
    WorkAttachments attachments,
    ClosingAdvisor advisor,
    TimeProvider clock
)
{
    // Older repairs than this are not offered, though a route may still name them.
    private const int OfferedYears = 3;

    public async Task<WorkDetails> OneAsync(int workId, CancellationToken cancel)
    {
        var work = await store.ReadAsync(workId, cancel);
        var today = clock.TodayAt(work.Structure.Site);
        var views = await WorkView.Query(db.PlannedWorks.Where(each => each.Id == workId)).ToListAsync(cancel);
        var defects = await WorkDefects.OfAsync(db, work, cancel);
        var defectIds = defects.SelectMany(each => each, (_, defect) => defect.Id).ToList();
        var details = new WorkDetails(
            (await WorkQuery.CompletedAsync(db, views, today, cancel)).Single(),
            await ElementsAsync(work, cancel)
        )
        {
            Defects = await DefectView
                .Query(
                    db.Defects.Where(defect => EF.Parameter(defectIds).Contains(defect.Id))
                        .OrderBy(defect => defect.ElementId)
                        .ThenBy(defect => defect.Id)
                )
                .ToListAsync(cancel),
            Attachments = await attachments.ListAsync(WorkParts.FirstIdOf(work), cancel),
        };
        if (!work.IsOpen)
            return details;

        var offers = await OffersAsync(work, defects, today, cancel);
        return details with
        {
            Work = details.Work with { HasRepairOnRecord = offers.Exists(offer => offer.IsLikely) },
            RepairsOnRecord = offers,
            Overlaps = await overlaps.OpenAsync(work, cancel),
            WaitsForWorkId = (await WorkPhases.FirstOpenBeforeAsync(db, work, work.Elements, cancel))?.WorkId,
            DepthToRemoveMm = await advisor.DepthToRemoveMmAsync(work, cancel),
        };
    }

    private async Task<List<WorkElement>> ElementsAsync(PlannedWork work, CancellationToken cancel)
    {
        var waiting = work.Action == PlanAction.Inspect ? WorkChecks.Unread(db) : WorkChecks.Uninspected(db);
        var waitingIds = await waiting
            .Where(row => row.WorkId == work.Id)
            .Select(row => row.ElementId)
            .ToHashSetAsync(cancel);
        CostShares.FillMissing(work);
        return
        [
            .. from row in work.Elements
            where row.Element.ArchivedUtc is null
            select new WorkElement(row.ElementId, row.Element.Name, row.Cost)
            {
                ExternalId = row.Element.ExternalId,
                AreaM2 = row.Element.Spec.AreaM2,
                RealCost = row.RealCost,
                Phase = row.Phase,
                PhaseCount = row.PhaseCount,
                Share = row.Share,
                IsProvisional = row.IsProvisional,
                AwaitsInspection = waitingIds.Contains(row.ElementId),
                Repairs =
                [
                    .. new[] { row.Repair, row.Injection }
                        .OfType<StoredRepair>()
                        .Where(_ => !row.IsEarlyPhase)
                        .Select(repair => RepairView.Of(repair) with { WorkId = work.Id }),
                ],
                SafetyMeasure = row.SafetyMeasure?.ToMeasure(),
                WasRecordedApart = row.WasRecordedApart,
            },
        ];
    }

    private async Task<List<OfferedRepair>> OffersAsync(
        PlannedWork work,
        ILookup<int, StoredDefect> defects,
        DateOnly today,
        CancellationToken cancel
    )
    {
        if (WorkKinds.UsualRepair(work.Action, work.Source) is not { } usual)
            return [];
        var recorded = await RecordedRepairs.OfAsync(db, work, cancel);
        return
        [
            .. from row in work.Elements
            where row is { IsEarlyPhase: false, Element.ArchivedUtc: null }
            let own = defects[row.ElementId].ToArray()
            let likeliest = recorded.Likeliest(
                row.ElementId,
                today,
                ClosingDraft.KindAt(usual, own),
                isKindChosen: false,
                own
            )
            from repair in recorded.FreeOn(row.ElementId)
            where repair.Date >= today.AddYears(-OfferedYears)
            select new OfferedRepair(row.ElementId, row.Element.Name, RepairView.Of(repair), repair == likeliest),
        ];
    }
}
