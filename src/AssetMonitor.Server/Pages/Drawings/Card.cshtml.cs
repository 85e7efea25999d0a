using AssetMonitor.Server.Features.Defects;
using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Features.Inspections;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages.Drawings;

/// <summary>The part of a page that tells of the element or the defect whose pin was chosen.</summary>
[Authorize(Policies.Viewer)]
internal sealed class CardModel(AppDb db, GaugeReader gauges) : PageModel
{
    private const int MostPhotos = 12;
    private const int MostDefects = 100;

    public Element Element { get; private set; } = null!;

    /// <summary>Those of the chosen pin, open or not.</summary>
    public IReadOnlyList<DefectView> Chosen { get; private set; } = [];

    /// <summary>The element's other defects that are open or await a check.</summary>
    public IReadOnlyList<DefectView> Others { get; private set; } = [];

    public GaugeView? ChosenGauge { get; private set; }
    public IReadOnlyList<GaugeView> OtherGauges { get; private set; } = [];
    public int UnlistedCount { get; private set; }
    public IReadOnlyList<ElementPhoto> Photos { get; private set; } = [];

    /// <param name="photoId">That of the chosen pin, which is then the only photograph shown.</param>
    /// <param name="defectId">Those that the chosen pin stands for.</param>
    public async Task OnGetAsync(int elementId, int? photoId, int[] defectId, int? gaugeId, CancellationToken cancel)
    {
        Element = await db
            .Elements.AsNoTracking()
            .Include(each => each.Structure.Site)
            .OneAsync(each => each.Id == elementId, cancel);
        Chosen = await DefectView
            .Query(
                db.Defects.Where(row => row.ElementId == elementId && defectId.Contains(row.Id)).OrderBy(row => row.Id)
            )
            .ToListAsync(cancel);
        var current = await new DefectQuery(ElementId: elementId, Shown: DefectsShown.Current).PageAsync(
            db,
            1,
            MostDefects,
            cancel
        );
        Others = [.. current.Items.Where(defect => !defectId.Contains(defect.Id))];
        UnlistedCount = current.Total - current.Items.Count;
        var ofElement = await gauges.ListAsync(new(ElementId: elementId), cancel);
        (ChosenGauge, OtherGauges) = (
            ofElement.Find(each => each.Id == gaugeId),
            ofElement.FindAll(each => each.Id != gaugeId)
        );
        var photos = db.Photos.Where(photo =>
            photo.Inspection.ElementId == elementId && (photoId == null || photo.Id == photoId)
        );
        Photos = await ElementPhoto.Query(photos).Take(MostPhotos).ToListAsync(cancel);
    }
}
