using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Alerts;
using AssetMonitor.Server.Hosting;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
public sealed class AlertsModel(AppDb db) : PageModel
{
    public Paged<AlertView> Alerts { get; private set; } = null!;

    public async Task OnGetAsync(int? p, CancellationToken cancel) => Alerts = await AlertView.Query(db, resolved: false).PageAsync(p, 50, cancel);
}
