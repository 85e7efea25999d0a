using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>The revision that was shown, so that nobody approves a plan that has changed under them.</summary>
internal sealed record Approval : Edit;

/// <summary>Keeps a plan for good, and turns its lines into works that people carry out.</summary>
internal sealed class PlanApprover(
    AppDb db,
    PlanReader plans,
    SharedPlanDetails details,
    PlanOrders orders,
    LiveUpdates live,
    TimeProvider clock
)
{
    public async Task ApproveAsync(int planId, Approval approval, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = await db.Plans.ToChangeAsync(planId, cancel);
        InputGuard.Require(
            plan.State == PlanState.Ready,
            "",
            $"Only a draft whose calculation has finished can be approved."
        );
        approval.CheckIsOf(plan.Revision++);
        var (today, siteIds, entries) = (
            clock.TodayAt(plan.Site),
            plan.SiteIds,
            (await details.OfAsync(plan, cancel))!.Works
        );
        await CheckStillHoldsAsync(plan, entries, today, cancel);

        await SupersedePlansAsync(siteIds, cancel);
        (plan.State, plan.ApprovedBy, plan.ApprovedUtc) = (PlanState.Approved, by, clock.UtcNow());
        await db.SaveChangesAsync(cancel);
        await orders.ReplaceAsync(plan, entries, today, cancel);
        await write.CommitAsync(cancel);
        live.Changed(siteIds);
    }

    private async Task CheckStillHoldsAsync(
        StoredPlan plan,
        IEnumerable<PlanEntry> entries,
        DateOnly today,
        CancellationToken cancel
    )
    {
        InputGuard.Require(
            plan.Terms.FirstYear >= today.Year,
            "",
            $"The first year of this plan has passed. Change its terms first."
        );
        var siteIds = plan.SiteIds;
        var elementIds = await db
            .Elements.Where(each => siteIds.Contains(each.Structure.SiteId))
            .Select(each => each.Id)
            .ToHashSetAsync(cancel);
        if (entries.FirstOrDefault(entry => !elementIds.Contains(entry.ElementId)) is { } gone)
            throw new InputException(
                "",
                Message.Of(
                    $"{gone.Structure}, {gone.Element} has been archived or removed since this plan was made. Plan again first."
                )
            );
        if ((await plans.OneAsync(plan.Id, cancel)).OutdatedBy is [var reason, ..])
            throw new InputException("", Message.Of($"{reason} Plan again before you approve it."));
    }

    // A plan that also covers other sites goes on for them, and whoever approves here may be unable to see it.
    private async Task SupersedePlansAsync(int[] siteIds, CancellationToken cancel)
    {
        var approved = db.Plans.IgnoreQueryFilters().AtAnyOf(siteIds).Where(each => each.State == PlanState.Approved);
        foreach (var plan in await approved.AsSplitQuery().ToListAsync(cancel))
        {
            foreach (var link in plan.Sites.Where(link => siteIds.Contains(link.SiteId)))
                link.IsSuperseded = true;
            if (plan.Sites.TrueForAll(link => link.IsSuperseded))
                plan.State = PlanState.Superseded;
        }
    }
}
