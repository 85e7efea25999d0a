using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Programme;

namespace AssetMonitor.Server.Features.Overview;

internal sealed record OpenAlert(
    long Id,
    AlertKind Kind,
    DateTime RaisedUtc,
    bool IsMadeSafe,
    bool IsAcknowledged,
    DateOnly? SnoozedUntil
)
{
    public bool IsHeededOn(DateOnly today) => IsAcknowledged || SnoozedUntil > today;
}

/// <summary>A work that is approved or under way.</summary>
internal sealed record OpenOrder(int Id, PlanAction Action, DateOnly Date)
{
    /// <summary>When its plan was approved. Null for a work that no plan made.</summary>
    public DateTime? PlanApprovedUtc { get; init; }

    public bool IsRepair => Action is not (PlanAction.Inspect or PlanAction.Secure);
}

/// <summary>What is open on the elements of some structures, by the element's id.</summary>
internal sealed record OpenRecords
{
    private const int ElementsPerQuery = 500;

    public required ILookup<int, OpenAlert> Alerts { get; init; }
    public required ILookup<int, OpenOrder> Works { get; init; }

    /// <summary>Those of the works that can answer a due item: no early phase, and none for other defects alone.</summary>
    public required ILookup<int, OpenWork> AnsweringWorks { get; init; }

    /// <summary>Those that have yet to reach the element, the earliest first.</summary>
    public required ILookup<int, AssignmentView> Assignments { get; init; }
    public required HashSet<int> AlarmNoteElementIds { get; init; }
    public required HashSet<int> ReviewElementIds { get; init; }

    public static async Task<OpenRecords> LoadAsync(
        AppDb db,
        AssignmentReader assignments,
        ApprovedWorkCheck approvedWork,
        int[] structureIds,
        CancellationToken cancel
    )
    {
        var remarks = await RemarkView
            .Rows(db, siteId: null, elementId: null, isReviewed: false)
            .Where(row => EF.Parameter(structureIds).Contains(row.Element.StructureId))
            .Select(row => new { row.ElementId, row.Kind })
            .ToListAsync(cancel);
        var proposedIds = await ReviewCounts
            .Proposals(db, siteId: null, elementId: null)
            .Where(row => EF.Parameter(structureIds).Contains(row.Element.StructureId))
            .Select(row => row.ElementId)
            .ToListAsync(cancel);
        var assigned = await assignments.ReadAsync(
            db.AssignedInspections.Where(row =>
                row.ClosedOn == null && EF.Parameter(structureIds).Contains(row.StructureId)
            ),
            cancel
        );

        var works = await WorksAsync(db, structureIds, cancel);
        var answering = new List<OpenWork>();
        foreach (var ids in works.Select(same => same.Key).Chunk(ElementsPerQuery))
            answering.AddRange((await approvedWork.OpenWorksAsync(ids, cancel)).SelectMany(same => same));

        return new()
        {
            Alerts = await AlertsAsync(db, structureIds, cancel),
            Works = works,
            AnsweringWorks = answering.ToLookup(work => work.ElementId),
            Assignments = assigned
                .Where(each => each.IsOpen)
                .SelectMany(each => each.RemainingIds, (each, elementId) => (each, elementId))
                .ToLookup(pair => pair.elementId, pair => pair.each),
            AlarmNoteElementIds =
            [
                .. remarks.Where(row => row.Kind == RemarkKind.AlarmNote).Select(row => row.ElementId),
            ],
            ReviewElementIds = [.. remarks.Select(row => row.ElementId), .. proposedIds],
        };
    }

    // The resolved ones are dropped here, since both databases would otherwise go through every open alert.
    private static async Task<ILookup<int, OpenAlert>> AlertsAsync(
        AppDb db,
        int[] structureIds,
        CancellationToken cancel
    )
    {
        var rows = await db
            .Alerts.OfCheckedOwner()
            .Where(alert => EF.Parameter(structureIds).Contains(alert.Element.StructureId))
            .Select(alert => new
            {
                alert.ElementId,
                alert.ResolvedUtc,
                Alert = new OpenAlert(
                    alert.Id,
                    alert.Kind,
                    alert.RaisedUtc,
                    alert.Kind == AlertKind.Unsafe && alert.StepDays == Alert.MadeSafeStep,
                    alert.AcknowledgedBy != null,
                    alert.SnoozedUntil
                ),
            })
            .ToListAsync(cancel);
        return rows.Where(row => row.ResolvedUtc is null)
            .OrderBy(row => row.Alert.Id)
            .ToLookup(row => row.ElementId, row => row.Alert);
    }

    private static async Task<ILookup<int, OpenOrder>> WorksAsync(
        AppDb db,
        int[] structureIds,
        CancellationToken cancel
    )
    {
        var rows = await db
            .PlannedElements.OfCheckedOwner()
            .Where(row => EF.Parameter(structureIds).Contains(row.Work.StructureId))
            .Where(row => row.Work.State == WorkState.Approved || row.Work.State == WorkState.Started)
            .Select(row => new
            {
                row.ElementId,
                Work = new OpenOrder(row.WorkId, row.Work.Action, row.Work.Date)
                {
                    PlanApprovedUtc = row.Work.Plan!.ApprovedUtc,
                },
            })
            .ToListAsync(cancel);
        return rows.ToLookup(row => row.ElementId, row => row.Work);
    }
}
