using AssetMonitor.Server.Features.Imports;
using AssetMonitor.Server.Features.Inspections;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Imports;

[Authorize(Policies.Viewer)]
internal sealed class ReviewModel(ReadingReview review, InspectionEditor editor) : FormPage
{
    public Paged<DoubtedGroup> Groups { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(int? p, CancellationToken cancel)
    {
        Groups = await review.PageAsync(p, cancel);
        return Page();
    }

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostExcludeAsync(
        int inspectionId,
        long readingId,
        string? reason,
        CancellationToken cancel
    ) =>
        ChangeAsync(
            () => editor.ExcludeAsync(inspectionId, readingId, reason ?? "", cancel),
            () => OnGetAsync(null, cancel)
        );

    [Needs(Role.Inspector)]
    public Task<IActionResult> OnPostKeepAsync(long? groupId, CancellationToken cancel) =>
        ChangeAsync(() => review.KeepAsync(groupId, cancel), () => OnGetAsync(null, cancel));
}
