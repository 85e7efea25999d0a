using AssetMonitor.Server.Features.Programme;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Programme;

[Authorize(Policies.Viewer)]
internal sealed class AssignmentModel(AssignmentReader reader, AssignmentService service) : AssignmentForm
{
    [BindProperty(SupportsGet = true)]
    public int AssignmentId { get; set; }

    [BindProperty]
    public int? Revision { get; set; }

    public AssignmentView Assigned { get; private set; } = null!;

    /// <summary>Those that were missed come first.</summary>
    public Paged<AssignedElement> Elements { get; private set; } = null!;

    public async Task OnGetAsync(int? p, CancellationToken cancel)
    {
        await ShowAsync(p, cancel);
        (Inspector, Date, Note, Revision) = (Assigned.Inspector, Assigned.Date, Assigned.Note, Assigned.Revision);
    }

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostAsync(CancellationToken cancel) =>
        ChangeAsync(
            () =>
                service.ChangeAsync(
                    AssignmentId,
                    new(Inspector ?? "", Date ?? default, Note) { Revision = Revision },
                    cancel
                ),
            () => ShowAsync(null, cancel)
        );

    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostCallOffAsync(CancellationToken cancel) =>
        ChangeAsync(() => service.CallOffAsync(AssignmentId, cancel), () => ShowAsync(null, cancel));

    private async Task<IActionResult> ShowAsync(int? page, CancellationToken cancel)
    {
        Assigned = await reader.OneAsync(AssignmentId, cancel);
        Elements = Assigned.Elements.OrderBy(element => element.DoneOn is not null).ToList().Page(page, null);
        if (User.Is(Role.Manager, Assigned.SiteId))
            Inspectors = await service.InspectorsAtAsync(Assigned.SiteId, cancel);
        return Page();
    }
}
