using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Features.Overview;

internal enum BudgetCoverage
{
    /// <summary>None of the sites has an approved plan.</summary>
    None,

    /// <summary>An approved plan also pays for sites that are not shown or have left it, or is in another currency.</summary>
    NotComparable,

    /// <summary>Some of the sites have no approved plan.</summary>
    Partial,

    Whole,
}

/// <summary>The yearly budgets of the approved plans, where those pay only for sites that are shown.</summary>
/// <param name="ByYear">Null for a year in which a plan has no limit, or that it does not reach.</param>
internal sealed record ApprovedBudget(BudgetCoverage Coverage, string Currency, Dictionary<int, double?> ByYear)
{
    /// <summary>The sites that it pays for.</summary>
    public int SiteCount { get; init; }

    /// <param name="siteIds">Those that are shown and have elements.</param>
    public static async Task<ApprovedBudget> LoadAsync(AppDb db, int[] siteIds, CancellationToken cancel)
    {
        // A plan that also covers sites out of the reader's reach is counted here, but nothing of it is told.
        var plans = await db
            .Plans.IgnoreQueryFilters()
            .AtAnyOf(siteIds)
            .Where(plan => plan.State == PlanState.Approved)
            .Select(plan => new
            {
                plan.SiteId,
                plan.Summary,
                Links = plan.Sites.Select(link => new { link.SiteId, link.IsSuperseded }).ToList(),
            })
            .ToListAsync(cancel);
        if (plans.Count == 0)
            return new(BudgetCoverage.None, "", []);

        var plannedIds = plans
            .SelectMany(plan => plan.Links.Select(link => link.SiteId).Append(plan.SiteId))
            .ToHashSet();
        var summaries = plans.ConvertAll(plan => plan.Summary!);
        var isComparable =
            plannedIds.IsSubsetOf(siteIds)
            && !plans.Exists(plan => plan.Links.Exists(link => link.IsSuperseded))
            && summaries.TrueForAll(summary => summary.Currency == summaries[0].Currency);
        if (!isComparable)
            return new(BudgetCoverage.NotComparable, "", []);

        var byYear = summaries
            .SelectMany(summary => summary.Years)
            .Where(year => year.Budget is not null)
            .GroupBy(year => year.Year)
            .Where(same => same.Count() == plans.Count)
            .ToDictionary(same => same.Key, same => same.Sum(year => year.Budget));
        var coverage = plannedIds.Count == siteIds.Length ? BudgetCoverage.Whole : BudgetCoverage.Partial;
        return new(coverage, summaries[0].Currency, byYear) { SiteCount = plannedIds.Count };
    }
}
