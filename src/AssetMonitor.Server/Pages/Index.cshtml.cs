using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Operation;
using AssetMonitor.Server.Features.Overview;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Storage;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
internal sealed class IndexModel(
    AppDb db,
    OverviewReader overview,
    ElementTallies tallies,
    ElementPages pages,
    JobLog jobLog,
    PartStates parts,
    ReadCache cache
) : PageModel
{
    private const int ElementsPerPage = 15;

    public ElementQuery Query { get; private set; } = new();
    public Dictionary<int, string> Sites { get; private set; } = [];

    /// <summary>Null where all sites are shown.</summary>
    public string? SiteName { get; private set; }

    /// <summary>Null unless the elements are narrowed to one structure.</summary>
    public string? StructureName { get; private set; }

    /// <summary>Null for whoever has searched, filtered or paged the elements, and so is looking for them.</summary>
    public OverviewView? Overview { get; private set; }

    /// <summary>Null on the Overview of all sites, which only links to them.</summary>
    public Paged<Element>? Elements { get; private set; }

    /// <summary>Of the site or the structure that is shown, whatever else is searched for.</summary>
    public StatusCounts Counts { get; private set; } = null!;
    public IReadOnlyList<JobState> Jobs { get; private set; } = [];

    /// <summary>Empty for all but administrators.</summary>
    public IReadOnlyList<PartState> FailingParts { get; private set; } = [];

    public async Task OnGetAsync([FromQuery] ElementQuery query, int? p, int? s, CancellationToken cancel)
    {
        Query = query;
        Sites = await db.Sites.NamesAsync(cancel);
        SiteName = Sites.NameOf(query.SiteId);
        if (query == new ElementQuery(SiteId: query.SiteId) && p is null)
            Overview = await overview.ReadAsync(query.SiteId, s, cancel);
        Counts = Overview?.Elements ?? await CountAsync(cancel);

        if (Overview is null || query.SiteId is not null)
            Elements = await cache.GetAsync(
                db,
                (query, p),
                () => pages.OfAsync(query, p, ElementsPerPage, CancellationToken.None),
                cancel
            );
        if (query.StructureId is { } structureId)
            StructureName = await db
                .Structures.Where(each => each.Id == structureId)
                .Select(each => each.Name)
                .SingleOrDefaultAsync(cancel);
        Jobs = await jobLog.StatesAsync(db, cancel);
        FailingParts = User.Is(Role.Admin) ? await parts.FailingAsync(cancel) : [];
    }

    private Task<StatusCounts> CountAsync(CancellationToken cancel)
    {
        var scope = new ElementQuery(SiteId: Query.SiteId, StructureId: Query.StructureId);
        return cache.GetAsync(
            db,
            scope,
            async () =>
            {
                ElementTally[] ranked = [];
                await db.WithinSiteAsync(scope.SiteId, async () =>
                    ranked = await tallies.RankedAsync(CancellationToken.None)
                );
                return StatusCounts.Of([.. scope.Among(ranked)]);
            },
            cancel
        );
    }
}
