using AssetMonitor.Server.Features.Overview;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

/// <summary>All that needs a decision today, of which the Overview shows the gravest.</summary>
[Authorize(Policies.Viewer)]
internal sealed class TodayModel(AppDb db, DecisionReader reader) : PageModel
{
    private const int PageSize = 25;

    public DecisionQuery Query { get; private set; } = new();
    public Dictionary<int, string> Sites { get; private set; } = [];
    public DecisionList List { get; private set; } = null!;

    public async Task OnGetAsync([FromQuery] DecisionQuery query, int? p, CancellationToken cancel)
    {
        Query = query;
        Sites = await db.Sites.NamesAsync(cancel);
        List = await reader.ListAsync(query, p, PageSize, cancel);
    }
}
