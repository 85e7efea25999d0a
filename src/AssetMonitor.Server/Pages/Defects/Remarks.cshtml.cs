using AssetMonitor.Server.Features.Defects;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Defects;

[Authorize(Policies.Viewer)]
internal sealed class RemarksModel(AppDb db, RemarkReviews reviews) : FormPage
{
    private const int PageSize = 25;

    [BindProperty(SupportsGet = true)]
    public int? SiteId { get; set; }

    [BindProperty(SupportsGet = true)]
    public int? ElementId { get; set; }

    [BindProperty(SupportsGet = true)]
    public bool Reviewed { get; set; }

    public string? SiteName { get; private set; }
    public Paged<RemarkView> Remarks { get; private set; } = null!;
    public IReadOnlyList<DefectView> Proposals { get; private set; } = [];
    public int ReviewCount { get; private set; }

    /// <summary>For each listed remark that awaits review, how many others are like it.</summary>
    public Dictionary<int, int> AlikeCounts { get; } = [];

    public async Task<IActionResult> OnGetAsync(int? p, CancellationToken cancel)
    {
        SiteName = (await db.Sites.NamesAsync(cancel)).NameOf(SiteId);
        Remarks = await RemarkView
            .Query(db, SiteId, ElementId, Reviewed)
            .PageAsync(Math.Max(1, p ?? 1), PageSize, cancel);
        foreach (var remark in Reviewed ? [] : Remarks.Items)
            AlikeCounts[remark.Id] = await RemarkReviews
                .Alike(db, remark.SiteId, remark.Kind, remark.Text)
                .CountAsync(row => row.Id != remark.Id, cancel);
        var proposals = ReviewCounts.Proposals(db, SiteId, ElementId).OrderBy(row => row.Id).Take(Paging.MaxPageSize);
        Proposals = Reviewed ? [] : await DefectView.Query(proposals).ToListAsync(cancel);
        ReviewCount = await ReviewCounts.TotalAsync(db, SiteId, cancel);
        return Page();
    }

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostDefectAsync(
        int remarkId,
        DefectKind? kind,
        DefectSeverity? severity,
        CancellationToken cancel
    ) =>
        AttemptAsync(
            async () =>
            {
                InputGuard.Require(
                    kind is not null && severity is not null,
                    "",
                    $"Choose the kind and the severity of the defect."
                );
                var saved = await reviews.TurnIntoDefectAsync(
                    remarkId,
                    new(kind!.Value, severity!.Value),
                    User.Name(),
                    cancel
                );
                return RedirectToPage("Details", new { saved.DefectId });
            },
            () => OnGetAsync(null, cancel)
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostDismissAsync(
        int remarkId,
        string? reason,
        bool withAlike,
        CancellationToken cancel
    ) => StayAsync(() => reviews.DismissAsync(remarkId, new(reason ?? "", withAlike), User.Name(), cancel), cancel);

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostReopenAsync(int remarkId, CancellationToken cancel) =>
        StayAsync(() => reviews.ReopenAsync(remarkId, cancel), cancel);

    private Task<IActionResult> StayAsync(Func<Task> change, CancellationToken cancel) =>
        AttemptAsync(
            async () =>
            {
                await change();
                return RedirectToPage(new { SiteId, ElementId });
            },
            () => OnGetAsync(null, cancel)
        );
}
