using AssetMonitor.Server.Features.Charts;
using AssetMonitor.Server.Features.Forecasts;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

/// <summary>One quantity's grids on two days, and the change between them.</summary>
[Authorize(Policies.Viewer)]
internal sealed class MapsPage(
    AppDb db,
    LargeElementTurn largeElements,
    LargeElementViews largeViews,
    Text t,
    ForecastSettings settings
) : PageModel
{
    public Element Element { get; private set; } = null!;

    /// <summary>Null when the element has no grid.</summary>
    public MapComparison? Shown { get; private set; }

    public async Task OnGetAsync(int elementId, int grid, DateOnly? from, DateOnly? to, CancellationToken cancel)
    {
        Element = await db
            .Elements.AsNoTracking()
            .Include(each => each.Structure)
            .OneAsync(each => each.Id == elementId, cancel);

        async Task<Drawn> DrawAsync()
        {
            var placed = db.Readings.Where(row =>
                row.Inspection.ElementId == elementId && (row.XM != null || row.Location != null)
            );
            var all = ReadingGrids.AllOf((await ForecastInputs.ReadingsAsync(placed, cancel))[elementId]);
            return new(all is [] ? null : MapComparison.Of(t, all, grid, from, to, Element.Spec, settings));
        }

        // Any change of its readings outdates the forecast, so the forecast's id stands for them while it is current.
        if (Element.StaleSinceUtc is null && await largeElements.IsLargeAsync(elementId, cancel))
        {
            var key = (elementId, Element.ForecastId, grid, from, to);
            Shown = (await largeViews.GetAsync(key, largeElements, DrawAsync, cancel)).Comparison;
            return;
        }

        await largeElements.TakeAsync(elementId, cancel);
        Shown = (await DrawAsync()).Comparison;
        largeElements.Release();
    }

    private sealed record Drawn(MapComparison? Comparison);
}
