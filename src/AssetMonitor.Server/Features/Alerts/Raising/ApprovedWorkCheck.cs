namespace AssetMonitor.Server.Features.Alerts;

internal sealed record OpenWork(int ElementId, PlanAction Action, DateOnly Date);

/// <summary>Tells whether approved work answers an alert in time. Such an alert says so, and is not repeated.</summary>
internal sealed class ApprovedWorkCheck(AppDb db, ForecastSettings settings, TimeProvider clock)
{
    /// <summary>For what is due already. A plan that is approved in October has all of the next year.</summary>
    public const int SoonMonths = 15;

    public async Task<ILookup<int, OpenWork>> OpenWorksAsync(int[] elementIds, CancellationToken cancel)
    {
        var open = db.WorkDefects.Where(link =>
            link.Work.State == WorkState.Approved || link.Work.State == WorkState.Started
        );
        var unanswered = db.Defects.Where(defect =>
            defect.Work != null && !open.Any(link => link.DefectId == defect.Id)
        );

        // An early phase repairs nothing yet, and a work for chosen defects does not answer for another that is due.
        var works = await db
            .PlannedElements.Where(row => elementIds.Contains(row.ElementId))
            .Where(row => row.Work.State == WorkState.Approved || row.Work.State == WorkState.Started)
            .Where(row => row.Phase == null || row.Phase == row.PhaseCount)
            .Where(row =>
                row.Work.Source != WorkSource.Defect
                || !unanswered.Any(defect => defect.ElementId == row.ElementId && defect.DueOn <= row.Work.Date)
            )
            .Select(row => new OpenWork(row.ElementId, row.Work.Action, row.Work.Date))
            .ToListAsync(cancel);
        return works.ToLookup(work => work.ElementId);
    }

    /// <summary>Call in the transaction that changed these elements' works, once that change is saved.</summary>
    public async Task RenewAsync(IEnumerable<int> elementIds, DateOnly today, CancellationToken cancel)
    {
        foreach (var ids in elementIds.Distinct().Chunk(500))
        {
            var works = await OpenWorksAsync(ids, cancel);
            var alerts = await db
                .Alerts.Include(alert => alert.Element)
                .Where(alert => ids.Contains(alert.ElementId) && alert.ResolvedUtc == null)
                .ToListAsync(cancel);
            foreach (var alert in alerts)
                Mark(
                    alert,
                    DueList.Of(alert.Element.UnderRegime(alert.Element.Outlook), today, settings),
                    works[alert.ElementId]
                );
        }
    }

    public void Mark(Alert alert, DueList due, IEnumerable<OpenWork> works)
    {
        var plannedFor = PlannedFor(alert, due, [.. works.Where(work => work.Date >= due.Today)]);
        if (plannedFor == alert.PlannedFor)
            return;
        alert.PlannedFor = plannedFor;
        var note = plannedFor is null
            ? Message.Of($"No approved work deals with this alert in time any more.")
            : Message.Of($"Work is planned for {plannedFor}.");
        alert.Events.Add(new() { AtUtc = clock.UtcNow(), Text = note });
    }

    private static DateOnly? PlannedFor(Alert alert, DueList due, OpenWork[] works)
    {
        DateOnly? First(DateOnly? deadline, Func<OpenWork, bool> settles)
        {
            var lastDay = deadline > due.Today ? deadline : due.Today.AddMonths(SoonMonths);
            return works.Where(work => settles(work) && work.Date <= lastDay).Min(work => (DateOnly?)work.Date);
        }

        if (alert.Kind is AlertKind.Inspect or AlertKind.InspectionDue)
            return First(alert.Deadline, work => work.Action == PlanAction.Inspect);
        if (
            alert.Kind == AlertKind.Protect
            && due.Find(DueKind.Protection, DueKind.UnconfirmedProtection) is { } protection
        )
            return First(alert.Deadline, work => protection.IsSettledBy(work.Action, work.Date));
        if (alert.Kind is not (AlertKind.Due or AlertKind.Overdue) || due.Action == NextAction.Secure)
            return null;

        // Every repair that is due must be answered: a planned patch says nothing of a beam that is too weak.
        DateOnly?[] dates =
        [
            .. due
                .Works.Where(item => item.IsDue || item.Date <= alert.Deadline)
                .Select(item => First(item.Date, work => item.IsSettledBy(work.Action, work.Date))),
        ];
        return dates.Contains(null) ? null : dates.Min();
    }
}
