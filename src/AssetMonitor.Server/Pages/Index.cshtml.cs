using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Assets;
using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Features.Operation;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Storage;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
internal sealed class IndexModel(
    AppDb db,
    ElementTallies tallies,
    ElementPages pages,
    FindingReader findings,
    JobLog jobLog,
    PartStates parts,
    ReadCache cache,
    TimeProvider clock
) : PageModel
{
    public ElementQuery Query { get; private set; } = new();
    public Dictionary<int, string> Sites { get; private set; } = [];

    /// <summary>Null where all sites are shown.</summary>
    public string? SiteName { get; private set; }

    public Overview Plant { get; private set; } = null!;
    public Paged<StructureSummary> Structures { get; private set; } = null!;

    /// <summary>Whoever has searched, filtered or paged the elements is looking for them.</summary>
    public bool ElementsLead { get; private set; }
    public Paged<Element> Elements { get; private set; } = null!;
    public IReadOnlyList<JobState> Jobs { get; private set; } = [];

    /// <summary>Empty for all but administrators.</summary>
    public IReadOnlyList<PartState> FailingParts { get; private set; } = [];

    public int DifferingImportCount { get; private set; }

    public int DoubtedCount { get; private set; }
    public int ReviewCount { get; private set; }

    public async Task OnGetAsync([FromQuery] ElementQuery query, int? p, int? s, CancellationToken cancel)
    {
        (Query, var today) = (query, clock.Today());
        Sites = await db.Sites.NamesAsync(cancel);
        SiteName = Sites.NameOf(query.SiteId);
        await db.WithinSiteAsync(query.SiteId, async () =>
        {
            Plant = await cache.GetAsync(
                db,
                today,
                async () =>
                    await Overview.LoadAsync(
                        db,
                        await tallies.RankedAsync(CancellationToken.None),
                        findings,
                        today,
                        CancellationToken.None
                    ),
                cancel
            );
            Structures = await StructureSummaries.LoadAsync(db, tallies, cache, s, cancel);
            ReviewCount = await cache.GetAsync(
                db,
                nameof(ReviewCount),
                () => ReviewCounts.TotalAsync(db, siteId: null, CancellationToken.None),
                cancel
            );
            DoubtedCount = await cache.GetAsync(
                db,
                nameof(DoubtedCount),
                () => ReadingReview.OpenGroupIds(db).CountAsync(CancellationToken.None),
                cancel
            );
        });
        ElementsLead = query != new ElementQuery(SiteId: query.SiteId) || p is not null;
        Elements = await cache.GetAsync(
            db,
            (query, p),
            () => pages.OfAsync(query, p, 15, CancellationToken.None),
            cancel
        );
        Jobs = await jobLog.StatesAsync(db, cancel);
        FailingParts = User.Is(Role.Admin) ? await parts.FailingAsync(cancel) : [];
        DifferingImportCount = await cache.GetAsync(
            db,
            nameof(DifferingImportCount),
            () => ImportHistory.Differing(db).CountAsync(CancellationToken.None),
            cancel
        );
    }
}
