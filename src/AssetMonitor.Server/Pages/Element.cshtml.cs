using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Charts;
using AssetMonitor.Server.Forecasts;
using AssetMonitor.Server.Hosting;
using AssetMonitor.Server.Inspections;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace AssetMonitor.Server.Pages;

[Authorize(Policies.Viewer)]
public sealed class ElementPage(AppDb db, Text t, ForecastSettings settings, TimeProvider clock) : PageModel
{
    public Element Element { get; private set; } = null!;
    public StoredForecast? Stored { get; private set; }
    public ForecastView? Forecast { get; private set; }
    public ElementCharts Charts { get; private set; } = ElementCharts.None;
    public IReadOnlyList<AreaReading> Areas { get; private set; } = [];
    public IReadOnlyList<InspectionView> Inspections { get; private set; } = [];
    public IReadOnlyList<SavedCalculation> Calculations { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(int elementId, int? year, CancellationToken cancel)
    {
        if (await db.Elements.AsNoTracking().Include(each => each.Structure.Site).Include(each => each.Mix).SingleOrDefaultAsync(each => each.Id == elementId, cancel) is not { } element)
            return NotFound();

        Element = element;
        Inspections = await InspectionView.Query(db.Inspections.Where(each => each.ElementId == elementId)).Take(40).ToListAsync(cancel);
        Calculations = await db.Calculations.AsNoTracking().Where(saved => saved.ElementId == elementId).OrderByDescending(saved => saved.Id).Take(20).ToListAsync(cancel);
        Stored = await db.Forecasts.AsNoTracking().SingleOrDefaultAsync(row => row.Id == element.ForecastId, cancel);
        if (Stored is not null)
        {
            var forecast = Stored.ReadResult();
            Forecast = ForecastView.Of(element, forecast, clock.Today(), settings);
            if (Forecast.Status != Status.Failed)
            {
                var input = Stored.ReadInput();
                var model = ElementModel.Of(input, settings);
                (Charts, Areas) = (ElementCharts.Of(t, input, model, forecast, clock.Today(), year, settings), model.Strength.Areas);
            }
        }

        return Page();
    }
}
