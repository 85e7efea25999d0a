using AssetMonitor.Server.Features.Drawings;
using AssetMonitor.Server.Features.Inspections;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Drawings;

/// <summary>The part of a page that tells of the element whose pin was chosen.</summary>
[Authorize(Policies.Viewer)]
internal sealed class CardModel(AppDb db) : PageModel
{
    private const int MostPhotos = 12;

    public Element Element { get; private set; } = null!;
    public IReadOnlyList<Defect> Defects { get; private set; } = [];
    public IReadOnlyList<ElementPhoto> Photos { get; private set; } = [];

    /// <param name="photoId">That of the chosen pin, which is then the only photograph shown.</param>
    public async Task OnGetAsync(int elementId, int? photoId, CancellationToken cancel)
    {
        Element = await db
            .Elements.AsNoTracking()
            .Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == elementId, cancel);
        Defects = [.. (await OpenDefects.OfAsync(db, [Element], cancel))[elementId]];
        var photos = db.Photos.Where(photo =>
            photo.Inspection.ElementId == elementId && (photoId == null || photo.Id == photoId)
        );
        Photos = await ElementPhoto.Query(photos).Take(MostPhotos).ToListAsync(cancel);
    }
}
