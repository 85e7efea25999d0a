using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Reports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Planning;

[Authorize(Policies.Viewer)]
internal sealed class ScenariosModel(AppDb db, PlanReader plans, PlanReports reports) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }

    [BindProperty(SupportsGet = true)]
    public int[] Shown { get; set; } = [];

    public PlanSites Sites { get; private set; } = null!;
    public Paged<PlanView> All { get; private set; } = null!;
    public IReadOnlyList<PlanView> Compared { get; private set; } = [];

    /// <summary>Says so when more were ticked, or are there, than fit side by side.</summary>
    public Message? LeftOut { get; private set; }

    public async Task OnGetAsync(int? p, CancellationToken cancel)
    {
        Sites = await PlanSites.OfAsync(db, SiteId, cancel);
        All = await plans.OfSite(Sites.ShownId ?? 0).PageAsync(p, 50, cancel);
        (Compared, LeftOut) = await reports.ScenariosAsync(Sites.ShownId ?? 0, Shown, cancel);
    }

    public async Task<IActionResult> OnGetFileAsync(string? format, CancellationToken cancel) =>
        await reports.OfScenariosAsync(
            (await PlanSites.OfAsync(db, SiteId, cancel)).ShownId ?? 0,
            Shown,
            format,
            cancel
        );
}
