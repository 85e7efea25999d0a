namespace AssetMonitor.Server.Features.Planning;

/// <summary>Sets the sites that a plan covers.</summary>
internal sealed class PlanCoverage(AppDb db)
{
    /// <exception cref="InputException">For no site, an unknown one, or sites with different currencies.</exception>
    public async Task SetAsync(StoredPlan plan, IReadOnlyList<int> siteIds, CancellationToken cancel)
    {
        InputGuard.Require(siteIds.Count > 0, "siteIds", $"Choose at least one site.");
        var sites = await db
            .Sites.Where(site => siteIds.Contains(site.Id))
            .OrderBy(site => site.Id)
            .ToListAsync(cancel);
        if (siteIds.Except(sites.Select(site => site.Id)).ToArray() is [var unknown, ..])
            throw new InputException("siteIds", Message.Of($"You manage no site with the id {unknown:0}."));
        if (sites.Find(site => !HaveOneCurrency(site, sites[0])) is { } other)
            throw new InputException(
                "siteIds",
                Message.Of(
                    $"{sites[0].Name} and {other.Name} have different currencies, so they cannot share a budget. A site's currency is set with its unit costs."
                )
            );

        if (!sites.Contains(plan.Site))
            plan.Site = sites[0];
        plan.Sites.RemoveAll(link => sites.Count == 1 || !siteIds.Contains(link.SiteId));
        if (sites.Count > 1)
            plan.Sites.AddRange([
                .. sites
                    .Where(site => !plan.Sites.Exists(link => link.SiteId == site.Id))
                    .Select(site => new PlanSite { SiteId = site.Id, Site = site }),
            ]);
        plan.SiteId = plan.Site.Id;
    }

    /// <summary>Leaves out the sites that have been archived since, and checks the currencies again.</summary>
    public async Task RenewAsync(StoredPlan plan, CancellationToken cancel)
    {
        var siteIds = plan.SiteIds;
        await SetAsync(
            plan,
            await db.Sites.Select(site => site.Id).Where(id => siteIds.Contains(id)).ToListAsync(cancel),
            cancel
        );
    }

    private static bool HaveOneCurrency(Site one, Site other) =>
        string.Equals(
            one.Costs.Currency?.Trim() ?? "",
            other.Costs.Currency?.Trim() ?? "",
            StringComparison.OrdinalIgnoreCase
        );
}
