using AssetMonitor.Server.Alerts;
using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Forecasts;

/// <summary>Brings elements' statuses and alerts into line with their forecasts and today's date, inside the caller's transaction.</summary>
public sealed class StatusKeeper(AppDb db, ForecastSettings settings, TimeProvider clock)
{
    public async Task UpdateAsync(IReadOnlyList<Element> elements, CancellationToken cancel)
    {
        var ids = elements.Select(element => element.Id).ToArray();
        var open = (await db.Alerts.Where(alert => ids.Contains(alert.ElementId) && alert.ResolvedUtc == null).ToListAsync(cancel)).ToLookup(alert => alert.ElementId);
        foreach (var element in elements)
        {
            element.Status = element.Outlook.StatusOn(clock.Today(), settings);
            db.Alerts.AddRange(AlertRules.Reconcile(element, [.. open[element.Id]], clock.UtcNow()));
        }
    }
}
