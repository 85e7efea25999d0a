using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Planning;

/// <summary>The revision that was shown, so that nobody approves a plan that has changed under them.</summary>
internal sealed record Approval : Edit;

/// <summary>Keeps a plan for good, and turns its lines into works that people carry out.</summary>
internal sealed class PlanApprover(AppDb db, ApprovedWorkCheck approvedWork, LiveUpdates live, TimeProvider clock)
{
    public async Task ApproveAsync(int planId, Approval approval, string by, CancellationToken cancel)
    {
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = await db
            .Plans.Include(each => each.Site)
            .OneAsync(each => each.Id == planId, cancel, PlanReader.What);
        InputGuard.Require(
            plan.State == PlanState.Ready,
            "",
            $"Only a draft whose calculation has ended can be approved."
        );
        approval.CheckIsOf(plan.Revision++);
        var today = clock.TodayAt(plan.Site);
        InputGuard.Require(
            plan.Terms.FirstYear >= today.Year,
            "",
            $"The first year of this plan has passed. Change its terms first."
        );
        var entries = plan.ReadDetails()!.Works;
        var elementIds = await db
            .Elements.Where(each => each.Structure.SiteId == plan.SiteId)
            .Select(each => each.Id)
            .ToHashSetAsync(cancel);
        if (entries.FirstOrDefault(entry => !elementIds.Contains(entry.ElementId)) is { } gone)
            throw new InputException(
                "",
                Message.Of(
                    $"{gone.Structure}, {gone.Element} has been archived or removed since this plan was made. Plan again first."
                )
            );

        var structures = await db
            .Structures.Where(each => each.SiteId == plan.SiteId)
            .ToDictionaryAsync(each => each.Id, cancel);
        var earlier = await SupersedeAsync(plan.SiteId, cancel);
        (plan.State, plan.ApprovedBy, plan.ApprovedUtc) = (PlanState.Approved, by, clock.UtcNow());
        db.PlannedWorks.AddRange(
            WithoutThoseInHand(entries, earlier)
                .GroupBy(entry => (entry.Year, entry.StructureId, entry.Action))
                .Select(line => PlanWorks.WorkOf(plan, structures[line.Key.StructureId], [.. line], today))
                .ToArray()
        );
        await db.SaveChangesAsync(cancel);

        var touched = earlier.SelectMany(work => work.Elements).Select(row => row.ElementId);
        await approvedWork.RenewAsync(entries.Select(entry => entry.ElementId).Concat(touched), today, cancel);
        await write.CommitAsync(cancel);
        live.Changed([plan.SiteId]);
    }

    // A work that is under way goes on, and stands for the first like work on its elements in the new plan.
    private static IEnumerable<PlanEntry> WithoutThoseInHand(
        IEnumerable<PlanEntry> entries,
        IEnumerable<PlannedWork> earlier
    )
    {
        var inHand = earlier
            .Where(work => work.State == WorkState.Started)
            .SelectMany(work => work.Elements, (work, row) => (row.ElementId, work.Action))
            .ToHashSet();
        foreach (var entry in entries)
        {
            if (!inHand.Remove((entry.ElementId, entry.Action)))
                yield return entry;
        }
    }

    /// <returns>The works that were open.</returns>
    private async Task<List<PlannedWork>> SupersedeAsync(int siteId, CancellationToken cancel)
    {
        foreach (
            var plan in await db
                .Plans.Where(each => each.SiteId == siteId && each.State == PlanState.Approved)
                .ToListAsync(cancel)
        )
            plan.State = PlanState.Superseded;
        var open = await db
            .PlannedWorks.Include(work => work.Elements)
            .Include(work => work.Structure)
            .Where(work =>
                work.PlanId != null
                && work.Structure.SiteId == siteId
                && (work.State == WorkState.Approved || work.State == WorkState.Started)
            )
            .ToListAsync(cancel);
        foreach (var work in open.Where(work => work.State == WorkState.Approved))
            (work.State, work.Revision) = (WorkState.Superseded, work.Revision + 1);
        return open;
    }
}
