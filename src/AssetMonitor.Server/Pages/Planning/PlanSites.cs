using System.Security.Claims;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Pages.Planning;

/// <summary>The sites that a reader sees, and the one whose plans are shown.</summary>
internal sealed record PlanSites(IReadOnlyDictionary<int, string> Names, int? ShownId)
{
    /// <summary>The page has a choice of site already.</summary>
    public bool HasOwnChoice { get; init; }

    /// <summary>Shows the first of a plan's sites that is not archived.</summary>
    public static async Task<PlanSites> OfAsync(AppDb db, PlanView plan, CancellationToken cancel)
    {
        var sites = await OfAsync(db, siteId: null, cancel);
        return sites with { ShownId = plan.SiteIds.Prepend(plan.SiteId).First(sites.Names.ContainsKey) };
    }

    /// <param name="siteId">With none, the site of the newest plan, or else the first.</param>
    public static async Task<PlanSites> OfAsync(AppDb db, int? siteId, CancellationToken cancel)
    {
        var names = await db.Sites.NamesAsync(cancel);
        if (siteId is { } asked)
            return names.ContainsKey(asked) ? new(names, asked) : throw new NotFoundException(nameof(Site));
        var planned = await db
            .Plans.OrderByDescending(plan => plan.Id)
            .Select(plan => (int?)plan.Site.Id)
            .FirstOrDefaultAsync(cancel);
        return new(names, planned ?? names.Keys.Cast<int?>().FirstOrDefault());
    }
}

internal static class PlanManagers
{
    public static bool Manages(this ClaimsPrincipal user, PlanView plan) =>
        plan.SiteIds.All(siteId => user.Is(Role.Manager, siteId));
}
