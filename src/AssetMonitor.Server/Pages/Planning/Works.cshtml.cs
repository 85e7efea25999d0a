using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Reports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Planning;

[Authorize(Policies.Viewer)]
internal sealed class WorksModel(AppDb db, WorkReports reports, TimeProvider clock) : PageModel
{
    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }

    [BindProperty(SupportsGet = true)]
    public WorkState? State { get; set; }

    [BindProperty(SupportsGet = true)]
    public WorkCheck? Check { get; set; }

    public PlanSites Sites { get; private set; } = null!;
    public Paged<WorkView> Works { get; private set; } = null!;

    /// <summary>How many of the site's closed works wait for each thing.</summary>
    public Dictionary<WorkCheck, int> Waiting { get; } = [];

    /// <summary>Those on which this reader may raise a work.</summary>
    public IReadOnlyDictionary<int, string> Structures { get; private set; } = new Dictionary<int, string>();

    private WorkQuery Query => new(Sites.ShownId ?? 0, State, Check);

    public async Task OnGetAsync(int? p, CancellationToken cancel)
    {
        Sites = await PlanSites.OfAsync(db, SiteId, cancel);
        var siteId = Sites.ShownId ?? 0;
        Works = await Query.PageAsync(db, p, 50, clock.Today(), cancel);
        foreach (var check in new[] { WorkCheck.Unverified, WorkCheck.DefectOpen, WorkCheck.AwaitsReadings })
            Waiting[check] = await new WorkQuery(siteId, WorkState.Done, check).Apply(db).CountAsync(cancel);
        if (User.Is(Role.Manager, siteId))
            Structures = await db
                .Structures.Where(structure => structure.SiteId == siteId)
                .OrderBy(structure => structure.SortKey)
                .ToDictionaryAsync(structure => structure.Id, structure => structure.Name, cancel);
    }

    public IActionResult OnGetRaise(int structureId) => RedirectToPage("NewWork", new { structureId });

    public async Task<IActionResult> OnGetFileAsync(string? format, CancellationToken cancel)
    {
        Sites = await PlanSites.OfAsync(db, SiteId, cancel);
        return await reports.OfWorksAsync(Query, format, cancel);
    }
}
