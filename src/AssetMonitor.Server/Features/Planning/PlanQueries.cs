namespace AssetMonitor.Server.Features.Planning;

internal static class PlanQueries
{
    extension(IQueryable<StoredPlan> plans)
    {
        /// <summary>A plan of several sites stays until they are all archived.</summary>
        public IQueryable<StoredPlan> Unarchived() =>
            plans
                .WithArchived()
                .Where(plan => plan.Site.ArchivedUtc == null || plan.Sites.Any(link => link.Site.ArchivedUtc == null));

        public IQueryable<StoredPlan> AtAnyOf(int[] siteIds) =>
            plans.Where(plan => siteIds.Contains(plan.SiteId) || plan.Sites.Any(link => siteIds.Contains(link.SiteId)));

        /// <summary>With its first site. In one query, its packed result would be read again for each site.</summary>
        public Task<StoredPlan> ToChangeAsync(int planId, CancellationToken cancel) =>
            plans
                .Unarchived()
                .Include(plan => plan.Site)
                .AsSplitQuery()
                .OneAsync(plan => plan.Id == planId, cancel, PlanReader.What);
    }
}
