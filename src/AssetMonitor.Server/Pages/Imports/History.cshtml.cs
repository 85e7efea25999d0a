using AssetMonitor.Server.Features.Imports;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Imports;

[Authorize(Policies.Viewer)]
internal sealed class HistoryModel(AppDb db, ImportHistory history) : PageModel
{
    public Paged<ImportView> Imports { get; private set; } = null!;

    public bool OnlyDiffering { get; private set; }

    public int DifferingCount { get; private set; }

    public int DoubtedCount { get; private set; }

    public int UncheckedCount { get; private set; }

    public async Task OnGetAsync(bool differing, int? p, CancellationToken cancel)
    {
        OnlyDiffering = differing;
        Imports = await history.PageAsync(differing, p, 50, cancel);
        DifferingCount = await ImportHistory.Differing(db).CountAsync(cancel);
        DoubtedCount = await ReadingReview.OpenGroupIds(db).CountAsync(cancel);
        UncheckedCount = await RereadJob.Unchecked(db).CountAsync(cancel);
    }
}
