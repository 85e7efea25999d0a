using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Charts;
using AssetMonitor.Server.Forecasts;
using AssetMonitor.Server.Hosting;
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
    public IReadOnlyList<InspectionLine> Inspections { get; private set; } = [];
    public IReadOnlyList<SavedCalculation> Calculations { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(int id, int? year, CancellationToken cancel)
    {
        if (await db.Elements.AsNoTracking().Include(each => each.Structure.Site).Include(each => each.Mix).SingleOrDefaultAsync(each => each.Id == id, cancel) is not { } element)
            return NotFound();

        Element = element;
        Inspections = await db.Readings.Where(reading => reading.Inspection.ElementId == id && reading.ExcludedReason == null)
            .GroupBy(reading => new { reading.Inspection.Date, reading.Quantity }).OrderByDescending(same => same.Key.Date).ThenBy(same => same.Key.Quantity)
            .Select(same => new InspectionLine(same.Key.Date, same.Key.Quantity, same.Count(), same.Min(reading => reading.Value), same.Max(reading => reading.Value)))
            .ToListAsync(cancel);
        Calculations = await db.Calculations.AsNoTracking().Where(saved => saved.ElementId == id).OrderByDescending(saved => saved.Id).Take(20).ToListAsync(cancel);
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

    public sealed record InspectionLine(DateOnly Date, Quantity Quantity, int Count, double Least, double Greatest);
}
