using AssetMonitor.Server.Features.Alerts;
using AssetMonitor.Server.Features.Planning;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Alerts;

[Authorize(Policies.Viewer)]
internal sealed class FindingModel(
    OpenWorks openWorks,
    FindingMembers members,
    AlertService alertService,
    FindingReader findings
) : FormPage
{
    private const int PageSize = 25;

    [BindProperty(SupportsGet = true)]
    public long AlertId { get; set; }
    public int SiteId { get; private set; }
    public FindingDetails Details { get; private set; } = null!;
    public int StructureId { get; private set; }
    public IReadOnlyList<WorkView> OpenWorks { get; private set; } = [];
    public IReadOnlyList<string?> People { get; private set; } = [];

    private AlertChoice All => AlertChoice.FindingOf(AlertId);

    public async Task<IActionResult> OnGetAsync(int? p, CancellationToken cancel)
    {
        Details = await findings.OneAsync(AlertId, p, PageSize, cancel);
        SiteId = await alertService.SiteIdOfAsync(AlertId, cancel);
        var alerts = await members.OfOrAfterAsync(AlertId, cancel);
        StructureId = await alerts.MinAsync(alert => alert.Element.StructureId, cancel);
        OpenWorks = await openWorks.OnAsync(alerts.Select(alert => alert.ElementId), cancel);
        People = await alertService.AssignableAt(SiteId).Select(user => user.Email).ToListAsync(cancel);
        return Page();
    }

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAcknowledgeAsync(string? comment, CancellationToken cancel) =>
        ChangeAsync(
            () => alertService.AcknowledgeAsync(All, comment, User.Name(), cancel),
            () => OnGetAsync(null, cancel)
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAssignAsync(string? email, CancellationToken cancel) =>
        ChangeAsync(() => alertService.AssignAsync(All, email, User.Name(), cancel), () => OnGetAsync(null, cancel));

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostSnoozeAsync(DateOnly until, CancellationToken cancel) =>
        ChangeAsync(() => alertService.SnoozeAsync(All, until, User.Name(), cancel), () => OnGetAsync(null, cancel));

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostLiftSnoozeAsync(CancellationToken cancel) =>
        ChangeAsync(() => alertService.LiftSnoozeAsync(All, User.Name(), cancel), () => OnGetAsync(null, cancel));
}
