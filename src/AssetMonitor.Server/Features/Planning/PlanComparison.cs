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

    [Label("Due again, though its work is done")]
    DueAgain,

    [Label("Its forecast has failed")]
    Failed,

    [Label("Due sooner")]
    Sooner,

    [Label("Due later")]
    Later,

    [Label("No longer needed")]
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
)
{
    public string? Site { get; init; }

    public string? StructureExternalId { get; init; }

    public string? ExternalId { get; init; }
}

internal sealed record CurrentElement(int Id, string Name, string Structure, Outlook Outlook, bool IsStale)
{
    public string? Site { get; init; }

    public string? StructureExternalId { get; init; }

    public string? ExternalId { get; init; }
}

/// <summary>Sets today's deadlines beside a plan's. A move counts when it changes the year in which work is due.</summary>
/// <param name="done">By element, the actions whose planned work is done.</param>
internal sealed class PlanComparison(
    PlanCalendar calendar,
    PlanDetails details,
    DateOnly today,
    ILookup<int, PlanAction> done
)
{
    private readonly ILookup<int, KnownDeadline> known = details.Deadlines.ToLookup(deadline => deadline.ElementId);
    private readonly ILookup<(int, PlanAction), int?> plannedYears = details.Works.ToLookup(
        work => (work.ElementId, work.Action),
        work => work.Year
    );

    private readonly ILookup<(int, PlanAction), int?> renewalYears = details
        .Works.Where(work => work.Timing == Timing.Renewal)
        .ToLookup(work => (work.ElementId, work.Action), work => work.Year);

    /// <summary>That an element is better for its planned work is no news.</summary>
    public async Task<PlanChange[]> ChangesInAsync(
        IAsyncEnumerable<CurrentElement> elements,
        CancellationToken cancel
    ) =>
        await elements
            .SelectMany(ChangesOf)
            .Where(change => !(change.Kind is ChangeKind.Later or ChangeKind.Gone && done.Contains(change.ElementId)))
            .OrderBy(change => change.Kind)
            .ThenBy(change => change.Now)
            .ThenBy(change => change.ElementId)
            .ToArrayAsync(cancel);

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

            var isDueAgain = IsDueAgain(element, action, now);

            // The day on which corrosion starts matters only to a coating that is planned.
            if (
                (action == PlanAction.Protect && plannedYear is null)
                || (isDueAgain ? ChangeKind.DueAgain : KindOf(action, was, now, plannedYear)) is not { } kind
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
            )
            {
                Site = element.Site,
                StructureExternalId = element.StructureExternalId,
                ExternalId = element.ExternalId,
            };
        }
    }

    // The plan counted on the work to last until its renewal or, with none, to the plan's end.
    private bool IsDueAgain(CurrentElement element, PlanAction action, DateOnly? now) =>
        action is PlanAction.Strengthen or PlanAction.Repair or PlanAction.Patch
        && !element.IsStale
        && done[element.Id].Contains(action)
        && DueIndexOf(now) < (renewalYears[(element.Id, action)].Min() - calendar.FirstYear - 1 ?? calendar.YearCount);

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
