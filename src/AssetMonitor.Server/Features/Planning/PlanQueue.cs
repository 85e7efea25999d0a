using AssetMonitor.Engineering.Planning;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Planning;

/// <param name="SiteId">Its first site, whose turn it takes.</param>
internal sealed record WaitingPlan(int Id, int SiteId, bool IsSmall);

/// <summary>The plans that wait to be calculated. Sites take turns, and each site's plans come in their order.</summary>
internal sealed class PlanQueue(AppDb db, LiveUpdates live, TimeProvider clock)
{
    /// <summary>A plan's time and memory grow with its elements times its years. This is 5,000 for 15 years.</summary>
    public const int MostSmallElementYears = 75_000;

    /// <summary>A node that has been silent for this long is taken to have died.</summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(2);

    public static IQueryable<StoredPlan> Unclaimed(AppDb db, DateTime nowUtc)
    {
        var silentSince = nowUtc - LongestSilence;
        return db.Plans.Where(plan =>
            plan.State == PlanState.Waiting || (plan.State == PlanState.Running && plan.HeardUtc < silentSince)
        );
    }

    /// <summary>First those of the site that has gone longest without a calculation.</summary>
    public async Task<List<WaitingPlan>> WaitingAsync(CancellationToken cancel)
    {
        var plans = await Unclaimed(db, clock.UtcNow())
            .Select(plan => new
            {
                plan.Id,
                plan.SiteId,
                plan.Terms,
                SiteIds = plan.Sites.Select(link => link.SiteId).ToList(),
                ServedUtc = db.Plans.Where(other => other.SiteId == plan.SiteId).Max(other => other.HeardUtc),
            })
            .ToListAsync(cancel);
        var waiting = new List<WaitingPlan>();
        foreach (var plan in plans.OrderBy(plan => plan.ServedUtc).ThenBy(plan => plan.Id))
        {
            var isSmall = await IsSmallAsync([plan.SiteId, .. plan.SiteIds], plan.Terms, cancel);
            waiting.Add(new(plan.Id, plan.SiteId, isSmall));
        }

        return waiting;
    }

    /// <param name="mustBeSmall">It may have been given more sites or years since it was listed.</param>
    /// <returns>Null if another worker has just taken it.</returns>
    public async Task<StoredPlan?> ClaimAsync(int planId, bool mustBeSmall, CancellationToken cancel)
    {
        db.ChangeTracker.Clear();
        await using var write = await db.WriteAtPlanAsync(planId, cancel);
        var plan = await Unclaimed(db, clock.UtcNow()).FirstOrDefaultAsync(each => each.Id == planId, cancel);
        if (plan is null || (mustBeSmall && !await IsSmallAsync(plan.SiteIds, plan.Terms, cancel)))
            return null;
        (plan.State, plan.ProgressPct, plan.HeardUtc) = (PlanState.Running, 0, clock.UtcNow());
        await write.CommitAsync(cancel);
        live.Changed(plan.SiteIds);
        return plan;
    }

    private async Task<bool> IsSmallAsync(int[] siteIds, PlanTerms terms, CancellationToken cancel)
    {
        var mostElements = MostSmallElementYears / PlanCalendar.Of(terms).YearCount;
        var elements = db.Elements.Where(element => siteIds.Contains(element.Structure.SiteId));
        return await elements.CountAsync(cancel) <= mostElements;
    }
}
