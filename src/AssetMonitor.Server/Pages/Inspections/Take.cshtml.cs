using AssetMonitor.Server.Features.Drawings;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Inspections;

/// <summary>A structure in the field app. Opening it takes it along.</summary>
[Authorize(Policies.Inspector)]
internal sealed class TakeModel(AppDb db, FieldPacks packs) : PageModel
{
    public Task OnGetAsync(int structureId, CancellationToken cancel) =>
        db.Structures.AsNoTracking().OneAsync(each => each.Id == structureId, cancel);

    public async Task<IActionResult> OnGetPackAsync(int structureId, CancellationToken cancel) =>
        new JsonResult(await packs.OfStructureAsync(structureId, cancel), ApiJson.Options);
}
