using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Hosting;
using AssetMonitor.Server.Imports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Imports;

[Authorize(Policies.Viewer)]
public sealed class HistoryModel(ImportHistory history) : PageModel
{
    public Paged<ImportView> Imports { get; private set; } = null!;

    public async Task OnGetAsync(int? p, CancellationToken cancel) => Imports = await history.PageAsync(p, 50, cancel);
}
