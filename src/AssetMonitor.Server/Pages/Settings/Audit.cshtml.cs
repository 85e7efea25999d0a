using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Hosting;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Settings;

[Authorize(Policies.Admin)]
public sealed class AuditModel(AppDb db) : PageModel
{
    public Paged<AuditEntry> Entries { get; private set; } = null!;

    public async Task OnGetAsync(string? search, int? p, CancellationToken cancel) => Entries = await AuditTrail.PageAsync(search, p, 50, db, cancel);
}
