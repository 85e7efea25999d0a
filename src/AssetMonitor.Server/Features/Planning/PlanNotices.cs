namespace AssetMonitor.Server.Features.Planning;

/// <summary>Says what has happened to works that a plan's sums do not show.</summary>
internal sealed class PlanNotices(AppDb db)
{
    public async Task<Message[]> OfAsync(PlanView plan, CancellationToken cancel)
    {
        Message?[] notices = plan.State switch
        {
            PlanState.Approved => [SupersededSites(plan), await CancelledAsync(plan, cancel)],
            PlanState.Ready => [Lapsed(plan), await SpentAlreadyAsync(plan, cancel)],
            PlanState.Waiting
            or PlanState.Running
            or PlanState.Failed
            or PlanState.Cancelled
            or PlanState.Superseded
            or _ => [],
        };
        return [.. notices.OfType<Message>()];
    }

    private static Message? SupersededSites(PlanView plan) =>
        plan.Sites.Where(site => site.IsSuperseded).Select(site => site.Name).ToArray() is { Length: > 0 } names
            ? Message.Of(
                $"A later plan has been approved for {string.Join(", ", names)}. The totals here still include the work that this plan had there."
            )
            : null;

    private static Message? Lapsed(PlanView plan) =>
        plan.LapsedRules.Count > 0
            ? Message.Of(
                $"Decisions to fix a year that no longer apply, because their work is done: {plan.LapsedRules.Count:N0}."
            )
            : null;

    // Work that was raised again outside the plan, or done, is not lacking.
    private async Task<Message?> CancelledAsync(PlanView plan, CancellationToken cancel)
    {
        var lacking = await db
            .PlannedElements.Where(row =>
                row.Work.PlanId == plan.Id
                && row.Work.State == WorkState.Cancelled
                && !db.PlannedElements.Any(other =>
                    other.ElementId == row.ElementId
                    && other.Work.Action == row.Work.Action
                    && other.WorkId > row.WorkId
                    && other.Work.PlanId != plan.Id
                    && other.Work.State != WorkState.Cancelled
                    && other.Work.State != WorkState.Superseded
                )
            )
            .Select(row => new
            {
                row.WorkId,
                row.Element.Id,
                row.Cost,
            })
            .ToListAsync(cancel);
        if (lacking.Count == 0)
            return null;

        var cost = PlanWords.Money(lacking.Sum(row => row.Cost ?? 0), plan.Summary!.Currency);
        return Message.Of(
            $"Cancelled works that this plan still counts as done: {lacking.DistinctBy(row => row.WorkId).Count():N0}, planned at {cost}. Elements left without their work: {lacking.DistinctBy(row => row.Id).Count():N0}. Reopen those works, or make a new scenario."
        );
    }

    private async Task<Message?> SpentAlreadyAsync(PlanView plan, CancellationToken cancel)
    {
        if (plan.Summary!.Years[0] is not { Budget: not null } first)
            return null;

        var (siteIds, newYear) = (plan.SiteIds, new DateOnly(first.Year, 1, 1));
        var spent = await db
            .PlannedWorks.WithArchived()
            .Where(work =>
                work.State == WorkState.Done && work.Date >= newYear && siteIds.Contains(work.Structure.SiteId)
            )
            .SumAsync(work => work.RealCost, cancel);
        return spent > 0
            ? Message.Of(
                $"Works closed in {first.Year:0} have cost {PlanWords.Money(spent.Value, plan.Summary.Currency)} already. This plan spends that year's budget on top of that, so enter only the remaining budget for that year."
            )
            : null;
    }
}
