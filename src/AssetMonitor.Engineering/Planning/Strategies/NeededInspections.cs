using AssetMonitor.Engineering.Forecasting;

namespace AssetMonitor.Engineering.Planning;

/// <summary>The inspections that an element's forecast calls for, apart from routine ones.</summary>
internal sealed class NeededInspections(PlanInput input, PlanSubject subject, WorkPrices prices, DueList due)
{
    /// <summary>One visit answers all of an element's open questions, so only the first is planned.</summary>
    public WorkItem? First()
    {
        var inspections = due
            .Separate.Where(item => item.Action == NextAction.Inspect && due.NeedsMoney(item))
            .ToArray();
        if (inspections.MinBy(item => item.Date) is not { } first || !IsWithinPlan(first.Date))
            return null;

        var inspection = new Need(PlanAction.Inspect, first.Date, Evidence.None, ServiceLives.LongestYears);
        var workItem = new WorkItem(subject, prices, inspection) { IsAwaited = IsAwaited(first.Date) };
        if (
            inspections.FirstOrDefault(item => item.Kind is DueKind.UnconfirmedDeadline or DueKind.Overload)
            is not { } unconfirmed
        )
            return workItem;

        var likelyAction = due.Outlook.GoverningWork;
        var likelyWork = Need.Of(unconfirmed, likelyAction, ServiceLives.LongestYears);
        var isPlannedAnyway = due.WorkOf(likelyAction) is { } work && IsWithinPlan(work.Date);
        return workItem with
        {
            Main = inspection with
            {
                Evidence = likelyWork.Evidence,
                State = likelyWork.State,
                Cause = likelyWork.Cause,
            },
            Reserve = IsWithinPlan(likelyWork.Deadline) && !isPlannedAnyway ? likelyWork : null,
        };
    }

    // A plan may have ordered it up to a year before the year in which it was due.
    private bool IsAwaited(DateOnly dueOn) =>
        input.ReadingsDueFor(subject) > input.Today
        && dueOn.AddMonths(-PlanCalendar.LeadMonths).Year <= input.Calendar.FirstYear + 1;

    private bool IsWithinPlan(DateOnly deadline) => input.Calendar.DueIndexOf(deadline) < input.Calendar.YearCount;
}
