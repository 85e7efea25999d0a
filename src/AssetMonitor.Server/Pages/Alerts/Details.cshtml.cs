using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Alerts;

[Authorize(Policies.Viewer)]
internal sealed class DetailsModel(AppDb db, OpenWorks openWorks, AlertService alertService, FindingReader findings)
    : FormPage
{
    [BindProperty(SupportsGet = true)]
    public long AlertId { get; set; }
    public int SiteId { get; private set; }
    public AlertDetails Details { get; private set; } = null!;
    public FindingView? Finding { get; private set; }
    public int StructureId { get; private set; }
    public IReadOnlyList<WorkView> OpenWorks { get; private set; } = [];
    public IReadOnlyList<string?> People { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        Details = await alertService.OneAsync(AlertId, cancel);
        if (Details.Alert.ResolvedUtc is null)
            Finding = (await findings.OneAsync(AlertId, 1, 1, cancel)).Finding;
        SiteId = await alertService.SiteIdOfAsync(AlertId, cancel);
        var elementId = Details.Alert.ElementId;
        StructureId = await db
            .Elements.Where(each => each.Id == elementId)
            .Select(each => each.StructureId)
            .SingleAsync(cancel);
        OpenWorks = await openWorks.OnAsync(elementId, cancel);
        People = await alertService.AssignableAt(SiteId).Select(user => user.Email).ToListAsync(cancel);
        return Page();
    }

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAcknowledgeAsync(
        string? comment,
        [FromQuery] int? backToElement,
        CancellationToken cancel
    ) =>
        AttemptAsync(
            async () =>
            {
                await alertService.AcknowledgeAsync(AlertId, comment, User.Name(), cancel);
                return backToElement is { } elementId
                    ? RedirectToPage("/Element", new { elementId })
                    : RedirectToPage();
            },
            () => OnGetAsync(cancel)
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAssignAsync(string? email, CancellationToken cancel) =>
        ChangeAsync(() => alertService.AssignAsync(AlertId, email, User.Name(), cancel), () => OnGetAsync(cancel));

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostSnoozeAsync(DateOnly until, CancellationToken cancel) =>
        ChangeAsync(() => alertService.SnoozeAsync(AlertId, until, User.Name(), cancel), () => OnGetAsync(cancel));

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostLiftSnoozeAsync(CancellationToken cancel) =>
        ChangeAsync(() => alertService.LiftSnoozeAsync(AlertId, User.Name(), cancel), () => OnGetAsync(cancel));
}
