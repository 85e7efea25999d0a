using AssetMonitor.Server.Features.Alerts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Alerts;

[Authorize(Policies.Viewer)]
internal sealed class ListModel(AppDb db, AlertService alertService, FindingReader findings, Inbox inbox) : PageModel
{
    private const int PageSize = 50;
    private const int MaxShownMessages = 10;

    public Paged<FindingView>? Open { get; private set; }
    public Paged<AlertView>? Resolved { get; private set; }
    public IReadOnlyList<(DateTime CreatedUtc, Message Subject)> Messages { get; private set; } = [];

    /// <summary>Null where all sites are shown.</summary>
    public string? SiteName { get; private set; }

    public async Task OnGetAsync(string? show, int? siteId, int? p, CancellationToken cancel)
    {
        SiteName = (await db.Sites.NamesAsync(cancel)).NameOf(siteId);
        await db.WithinSiteAsync(siteId, async () =>
        {
            if (show == "resolved")
                Resolved = await alertService.ListAsync(resolved: true, p, PageSize, cancel);
            else
                Open = await FindingsOnTabAsync(show, p, cancel);
        });
        Messages = await inbox.LatestUnreadAsync(User.Id(), MaxShownMessages, cancel);
    }

    public async Task<IActionResult> OnPostReadAsync(CancellationToken cancel)
    {
        await inbox.MarkAllReadAsync(User.Id(), cancel);
        return RedirectToPage();
    }

    private Task<Paged<FindingView>> FindingsOnTabAsync(string? show, int? page, CancellationToken cancel)
    {
        var userId = User.Id();
        var assigned = db.Alerts.Open().Where(alert => alert.AssigneeId == userId);
        return show switch
        {
            "new" => findings.OpenAsync(page, PageSize, cancel, finding => finding.Unheeded > 0),
            "mine" => findings.AmongAsync(assigned, page, PageSize, cancel),
            _ => findings.OpenAsync(page, PageSize, cancel),
        };
    }
}
