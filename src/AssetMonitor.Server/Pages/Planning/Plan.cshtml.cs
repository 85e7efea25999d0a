using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Planning;
using AssetMonitor.Server.Features.Repairs;
using AssetMonitor.Server.Features.Reports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Planning;

/// <summary>One plan. With no id, a site's approved plan, or else its newest.</summary>
[Authorize(Policies.Viewer)]
internal sealed class PlanModel(
    AppDb db,
    PlanReader plans,
    PlanService planService,
    PlanApprover approver,
    PlanReports reports,
    WorkPlan dueList,
    Text t
) : FormPage
{
    [BindProperty(SupportsGet = true)]
    public int? PlanId { get; set; }

    public PlanSites Sites { get; private set; } = null!;
    public UnsafeElements Unsafe { get; private set; } = null!;
    public PlanView? Plan { get; private set; }
    public bool FollowsUnseenPlan { get; private set; }
    public PlanSchedule? Schedule { get; private set; }
    public IReadOnlyList<PlanChange> Changes { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(int? siteId, CancellationToken cancel)
    {
        Plan = PlanId is { } id ? await plans.OneAsync(id, cancel) : null;
        Sites = Plan is null ? await PlanSites.OfAsync(db, siteId, cancel) : await PlanSites.OfAsync(db, Plan, cancel);
        if (Plan is null && Sites.ShownId is { } shownId)
        {
            var newestId = await plans.OfSite(shownId).Select(plan => (int?)plan.Id).FirstOrDefaultAsync(cancel);
            Plan = newestId is null ? null : await plans.OneAsync(newestId.Value, cancel);
        }

        int[] siteIds = Plan?.SiteIds ?? [Sites.ShownId ?? 0];
        FollowsUnseenPlan = await plans.FollowsUnseenPlanAsync(Sites.ShownId ?? 0, cancel);
        Unsafe = await UnsafeElements.AmongAsync(
            db.Elements.Where(element => siteIds.Contains(element.Structure.SiteId)),
            cancel
        );
        if (Plan?.Summary is not null && await plans.DetailsIfAnyAsync(Plan.Id, cancel) is { } details)
            (Schedule, Changes) = (
                PlanSchedule.Of(details, await plans.PlacesAsync(Plan, cancel)),
                await plans.ChangesAsync(Plan, details, cancel)
            );
        return Page();
    }

    /// <summary>The list of all that falls due, which scripts fetch from this address.</summary>
    public async Task<IActionResult> OnGetExportAsync(int? years, int? siteId, CancellationToken cancel) =>
        await dueList.ExportAsync(
            years,
            PlanId is { } id ? (await plans.OneAsync(id, cancel)).SiteId : siteId,
            null,
            t,
            cancel
        );

    public Task<IActionResult> OnGetFileAsync(int planId, string? format, CancellationToken cancel) =>
        AttemptAsync(async () => await reports.OfPlanAsync(planId, format, cancel), () => OnGetAsync(null, cancel));

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostRunAsync(int planId, CancellationToken cancel) =>
        ActAsync(() => planService.RunAgainAsync(planId, cancel), cancel);

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostCancelAsync(int planId, CancellationToken cancel) =>
        ActAsync(() => planService.CancelAsync(planId, cancel), cancel);

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostApproveAsync(int planId, int? revision, CancellationToken cancel) =>
        ActAsync(() => approver.ApproveAsync(planId, new() { Revision = revision }, User.Name(), cancel), cancel);

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostDeleteAsync(int planId, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                var plan = await plans.OneAsync(planId, cancel);
                await planService.DeleteAsync(planId, cancel);
                return RedirectToPage(
                    "Scenarios",
                    new { siteId = plan.SiteIds.Length == 1 ? plan.SiteId : (int?)null }
                );
            },
            () => OnGetAsync(null, cancel)
        );

    private Task<IActionResult> ActAsync(Func<Task> change, CancellationToken cancel) =>
        ChangeAsync(change, () => OnGetAsync(null, cancel));
}
