using System.Diagnostics;
using AssetMonitor.Engineering.Numerics;
using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Alerts;

internal sealed record OpenWork(int ElementId, PlanAction Action, DateOnly Date);

/// <summary>Tells whether approved work answers an alert in time. Such an alert says so, and is not repeated.</summary>
internal sealed class PlannedCover(AppDb db, ForecastSettings settings, TimeProvider clock)
{
    /// <summary>For what is due already. A plan that is approved in October has all of the next year.</summary>
    private const int SoonMonths = 15;

    public async Task<ILookup<int, OpenWork>> OpenWorksAsync(int[] elementIds, CancellationToken cancel)
    {
        var works = await db
            .PlannedElements.Where(row => elementIds.Contains(row.ElementId))
            .Where(row => row.Work.State == WorkState.Approved || row.Work.State == WorkState.Started)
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
                Mark(alert, alert.Element.Outlook, works[alert.ElementId], today);
        }
    }

    public void Mark(Alert alert, Outlook outlook, IEnumerable<OpenWork> works, DateOnly today)
    {
        var plannedFor = PlannedFor(alert, outlook, [.. works.Where(work => work.Date >= today)], today);
        if (plannedFor == alert.PlannedFor)
            return;
        alert.PlannedFor = plannedFor;
        var note = plannedFor is null
            ? Message.Of($"No approved work answers it in time any more.")
            : Message.Of($"Work is planned for {plannedFor}.");
        alert.Events.Add(new() { AtUtc = clock.UtcNow(), Text = note });
    }

    private static bool Settles(PlanAction action, DueWork need, Outlook outlook, DateOnly today) =>
        need.Action switch
        {
            NextAction.Patch => action is PlanAction.Patch or PlanAction.Repair or PlanAction.Strengthen,
            NextAction.Repair => action == PlanAction.Repair
                || (action == PlanAction.Cathodic && need.Deadline > today)
                || (action == PlanAction.Protect && outlook.ProtectDeadline > today),
            NextAction.Strengthen or NextAction.Secure => action == PlanAction.Strengthen,
            NextAction.Protect or NextAction.Inspect or NextAction.None => false,
            _ => throw new UnreachableException(),
        };

    private DateOnly? PlannedFor(Alert alert, Outlook outlook, OpenWork[] works, DateOnly today)
    {
        DateOnly? First(DateOnly? deadline, Func<PlanAction, bool> settles)
        {
            var lastDay = deadline > today ? deadline : today.AddMonths(SoonMonths);
            return works.Where(work => settles(work.Action) && work.Date <= lastDay).Min(work => (DateOnly?)work.Date);
        }

        if (alert.Kind is AlertKind.Inspect or AlertKind.InspectionDue)
            return First(alert.Deadline, action => action == PlanAction.Inspect);
        if (alert.Kind == AlertKind.Protect)
            return First(alert.Deadline, action => action == PlanAction.Protect);
        if (alert.Kind is not (AlertKind.Due or AlertKind.Overdue) || outlook.IsUnsafeOn(today))
            return null;

        // Every repair that is due must be answered: a planned patch says nothing of a beam that is too weak.
        var dueBy = Years.After(today, settings.DueWithinYears);
        DateOnly?[] dates =
        [
            .. outlook
                .Works.Where(need => need.Deadline <= dueBy || need.Deadline <= alert.Deadline)
                .Select(need => First(need.Deadline, action => Settles(action, need, outlook, today))),
        ];
        return dates.Contains(null) ? null : dates.Min();
    }
}
