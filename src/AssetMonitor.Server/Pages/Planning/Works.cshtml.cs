using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Reports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Planning;

[Authorize(Policies.Viewer)]
internal sealed class WorksModel(AppDb db, WorkReports reports) : PageModel
{
    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }

    [BindProperty(SupportsGet = true)]
    public WorkState? State { get; set; }

    public PlanSites Sites { get; private set; } = null!;
    public Paged<WorkView> Works { get; private set; } = null!;

    public async Task OnGetAsync(int? p, CancellationToken cancel)
    {
        Sites = await PlanSites.OfAsync(db, SiteId, cancel);
        Works = await WorkView.Query(db, Sites.ShownId ?? 0, State).PageAsync(p, 50, cancel);
    }

    public async Task<IActionResult> OnGetFileAsync(string? format, CancellationToken cancel) =>
        await reports.OfWorksAsync((await PlanSites.OfAsync(db, SiteId, cancel)).ShownId ?? 0, format, cancel);
}
