using AssetMonitor.Server.Features.Assets;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace AssetMonitor.Server.Pages.Assets;

[Authorize(Policies.Viewer)]
internal sealed class SitesModel(AppDb db, Archive archive) : FormPage
{
    public IReadOnlyList<SiteView> Sites { get; private set; } = [];
    public IReadOnlyList<ArchivedAsset> Archived { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(CancellationToken cancel)
    {
        (Sites, Archived) = (await SiteView.AllAsync(db, cancel), await archive.ListAsync(cancel));
        return Page();
    }

    // The element's form has a field of the same name, which would hide the address's.
    [Needs(Role.Manager)]
    public Task<IActionResult> OnPostArchiveAsync(
        [FromQuery] AssetKind kind,
        int id,
        bool archived,
        CancellationToken cancel
    ) => ChangeAsync(() => archive.SetAsync(kind, id, archived, cancel), () => OnGetAsync(cancel));
}
