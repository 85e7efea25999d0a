using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Repairs;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Planning;

[Authorize(Policies.Viewer)]
internal sealed class DueModel(AppDb db, WorkPlan plan, Text t) : PageModel
{
    [BindProperty(SupportsGet = true)]
    public int? Years { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }
    public IReadOnlyList<PlanLine> Lines { get; private set; } = [];
    public Dictionary<int, string> Sites { get; private set; } = [];

    public UnsafeElements Unsafe { get; private set; } = null!;

    public async Task OnGetAsync(CancellationToken cancel)
    {
        Lines = await plan.LinesAsync(Years, SiteId, cancel);
        Sites = await db.Sites.NamesAsync(cancel);
        Unsafe = await UnsafeElements.AmongAsync(
            db.Elements.Where(element => SiteId == null || element.Structure.SiteId == SiteId),
            cancel
        );
    }

    public async Task<IActionResult> OnGetExportAsync(CancellationToken cancel) =>
        await plan.ExportAsync(Years, SiteId, null, t, cancel);
}
