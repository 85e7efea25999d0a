namespace AssetMonitor.Server.Features.Planning;

/// <summary>What inspections since say of a closed work.</summary>
internal enum WorkCheck
{
    /// <summary>One of its elements has not been inspected since its repair.</summary>
    [Label("Not verified")]
    Unverified,

    /// <summary>All were inspected, but one of its defects is open, or waits for its check.</summary>
    [Label("Defect not cleared")]
    DefectOpen,

    [Label("Verified")]
    Verified,

    /// <summary>For a work of inspecting.</summary>
    [Label("Waits for its readings")]
    AwaitsReadings,

    [Label("Readings are in")]
    ReadingsIn,
}

/// <summary>Follows from the readings that count, so a check is undone along with its inspection.</summary>
internal static class WorkChecks
{
    /// <summary>An inspection's work is often closed some days after the readings were taken.</summary>
    public const int ReadingsLeadDays = 30;

    /// <summary>The repaired elements that nobody has inspected since. A reading of the repair's own day came before it.</summary>
    public static IQueryable<PlannedElement> Uninspected(AppDb db) =>
        Repaired(db)
            .Where(row =>
                !db.Readings.Any(reading =>
                    reading.Inspection.ElementId == row.ElementId
                    && reading.ExcludedReason == null
                    && reading.Inspection.Date > row.Work.Date
                )
                && !db.DefectEntries.Any(entry =>
                    entry.Defect.ElementId == row.ElementId
                    && entry.Act == DefectAct.Observation
                    && entry.WithdrawnUtc == null
                    && entry.Date > row.Work.Date
                )
            );

    /// <summary>The elements of closed inspections whose readings have not come in.</summary>
    public static IQueryable<PlannedElement> Unread(AppDb db) =>
        Done(db)
            .Where(row => row.Work.Action == PlanAction.Inspect)
            .Where(row =>
                !db.Readings.Any(reading =>
                    reading.Inspection.ElementId == row.ElementId
                    && reading.ExcludedReason == null
                    && reading.Inspection.Date >= row.Work.Date.AddDays(-ReadingsLeadDays)
                )
                && !db.DefectEntries.Any(entry =>
                    entry.Defect.ElementId == row.ElementId
                    && entry.Act == DefectAct.Observation
                    && entry.WithdrawnUtc == null
                    && entry.Date >= row.Work.Date.AddDays(-ReadingsLeadDays)
                )
            );

    public static IQueryable<PlannedWork> With(this IQueryable<PlannedWork> works, AppDb db, WorkCheck check)
    {
        var (repaired, uninspected, unread) = (Repaired(db), Uninspected(db), Unread(db));
        var inspected = works.Where(work =>
            repaired.Any(row => row.WorkId == work.Id) && !uninspected.Any(row => row.WorkId == work.Id)
        );
        var uncleared = db.WorkDefects.Where(link =>
            link.Defect.IsOpen || link.Defect.State == DefectState.AwaitsCheck
        );
        return check switch
        {
            WorkCheck.Unverified => works.Where(work => uninspected.Any(row => row.WorkId == work.Id)),
            WorkCheck.DefectOpen => inspected.Where(work => uncleared.Any(link => link.WorkId == work.Id)),
            WorkCheck.Verified => inspected.Where(work => !uncleared.Any(link => link.WorkId == work.Id)),
            WorkCheck.AwaitsReadings => works.Where(work => unread.Any(row => row.WorkId == work.Id)),
            WorkCheck.ReadingsIn => works.Where(work =>
                work.State == WorkState.Done
                && work.Action == PlanAction.Inspect
                && !unread.Any(row => row.WorkId == work.Id)
            ),
            _ => throw new System.Diagnostics.UnreachableException(),
        };
    }

    /// <summary>By the work's id. Open works, early phases and works of making safe have none.</summary>
    public static async Task<Dictionary<int, WorkCheck>> OfAsync(AppDb db, List<int> doneIds, CancellationToken cancel)
    {
        var checks = new Dictionary<int, WorkCheck>();
        var works = db.PlannedWorks.Where(work => EF.Parameter(doneIds).Contains(work.Id));
        foreach (var check in doneIds.Count > 0 ? Enum.GetValues<WorkCheck>() : [])
        {
            foreach (var workId in await works.With(db, check).Select(work => work.Id).ToListAsync(cancel))
                checks[workId] = check;
        }
        return checks;
    }

    /// <summary>Those of these works that have a provisional repair on an element with no readings since about their approval.</summary>
    public static async Task<HashSet<int>> AwaitingLookAsync(AppDb db, List<int> workIds, CancellationToken cancel)
    {
        if (workIds.Count == 0)
            return [];

        // The caller has seen the works, but may be unable to see their plan.
        var rows = await db
            .PlannedElements.IgnoreQueryFilters()
            .Where(row =>
                row.IsProvisional && row.Element.ArchivedUtc == null && EF.Parameter(workIds).Contains(row.WorkId)
            )
            .Select(row => new
            {
                row.WorkId,
                row.Work.Plan!.ApprovedUtc,
                LastReadOn = row
                    .Element.Inspections.Where(each =>
                        each.ArchivedUtc == null && each.Readings.Any(reading => reading.ExcludedReason == null)
                    )
                    .Max(each => (DateOnly?)each.Date),
            })
            .ToListAsync(cancel);
        return
        [
            .. from row in rows
            let since = DateOnly.FromDateTime(row.ApprovedUtc ?? DateTime.MaxValue).AddDays(-ReadingsLeadDays)
            where !(row.LastReadOn >= since)
            select row.WorkId,
        ];
    }

    private static IQueryable<PlannedElement> Done(AppDb db) =>
        db.PlannedElements.Where(row => row.Work.State == WorkState.Done && row.Element.ArchivedUtc == null);

    private static IQueryable<PlannedElement> Repaired(AppDb db) =>
        Done(db)
            .Where(row => row.Work.Action != PlanAction.Inspect && row.Work.Action != PlanAction.Secure)
            .Where(row => row.Phase == null || row.Phase == row.PhaseCount);
}
