using AssetMonitor.Engineering.Planning;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>The gravest first.</summary>
internal enum ChangeKind
{
    [Label("Now unsafe")]
    Unsafe,

    [Label("Now due, and not in the plan")]
    Unplanned,

    [Label("Now due before its planned year")]
    PlannedTooLate,

    [Label("Its forecast has failed")]
    Failed,

    [Label("Due sooner")]
    Sooner,

    [Label("Due later")]
    Later,

    [Label("No longer called for")]
    Gone,
}

/// <param name="Was">The deadline when the plan was made.</param>
internal sealed record PlanChange(
    int ElementId,
    string Element,
    string Structure,
    PlanAction Action,
    ChangeKind Kind,
    DateOnly? Was,
    DateOnly? Now,
    int? PlannedYear
);

internal sealed record CurrentElement(int Id, string Name, string Structure, Outlook Outlook);

/// <summary>Sets today's deadlines beside a plan's. A move counts when it changes the year in which work is due.</summary>
internal sealed class PlanComparison(PlanCalendar calendar, PlanDetails details, DateOnly today)
{
    private readonly ILookup<int, KnownDeadline> known = details.Deadlines.ToLookup(deadline => deadline.ElementId);
    private readonly ILookup<(int, PlanAction), int?> plannedYears = details.Works.ToLookup(
        work => (work.ElementId, work.Action),
        work => work.Year
    );

    /// <param name="repairedIds">Those whose planned work is done. That they are better for it is no news.</param>
    public PlanChange[] ChangesIn(IEnumerable<CurrentElement> elements, IReadOnlySet<int> repairedIds) =>
        [
            .. elements
                .SelectMany(ChangesOf)
                .Where(change =>
                    !(change.Kind is ChangeKind.Later or ChangeKind.Gone && repairedIds.Contains(change.ElementId))
                )
                .OrderBy(change => change.Kind)
                .ThenBy(change => change.Now)
                .ThenBy(change => change.ElementId),
        ];

    private IEnumerable<PlanChange> ChangesOf(CurrentElement element)
    {
        var before = known[element.Id].ToDictionary(each => each.Action, each => (DateOnly?)each.Deadline);
        var after = KnownDeadlines
            .Of(element.Id, element.Outlook, today)
            .ToDictionary(each => each.Action, each => (DateOnly?)each.Deadline);
        foreach (var action in before.Keys.Union(after.Keys))
        {
            var (was, now, plannedYear) = (
                before.GetValueOrDefault(action),
                after.GetValueOrDefault(action),
                plannedYears[(element.Id, action)].Min()
            );

            // The day on which corrosion starts matters only to a coating that is planned.
            if (
                (action == PlanAction.Protect && plannedYear is null)
                || KindOf(action, was, now, plannedYear) is not { } kind
            )
                continue;
            var hasFailed = element.Outlook.Completeness == Completeness.Failed;
            yield return new(
                element.Id,
                element.Name,
                element.Structure,
                action,
                hasFailed ? ChangeKind.Failed : kind,
                was,
                now,
                plannedYear
            );
        }
    }

    private ChangeKind? KindOf(PlanAction action, DateOnly? was, DateOnly? now, int? plannedYear)
    {
        var (wasDue, nowDue) = (DueIndexOf(was), DueIndexOf(now));
        if (wasDue == nowDue)
            return now is null && plannedYear is not null ? ChangeKind.Gone : null;
        if (nowDue > wasDue)
            return now is null ? ChangeKind.Gone : ChangeKind.Later;
        if (action == PlanAction.Secure)
            return ChangeKind.Unsafe;
        if (plannedYear is null)
            return wasDue == calendar.YearCount ? ChangeKind.Unplanned : ChangeKind.Sooner;
        return plannedYear > calendar.FirstYear + nowDue ? ChangeKind.PlannedTooLate : ChangeKind.Sooner;
    }

    // All that lies beyond the plan is alike to it.
    private int DueIndexOf(DateOnly? deadline) =>
        deadline is { } day ? Math.Min(calendar.YearCount, calendar.DueIndexOf(day)) : calendar.YearCount;
}
