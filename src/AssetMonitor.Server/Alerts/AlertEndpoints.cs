using AssetMonitor.Server.Accounts;
using AssetMonitor.Server.Hosting;

namespace AssetMonitor.Server.Alerts;

public sealed record AlertView(
    long Id, int ElementId, string Site, string Structure, string Element, AlertKind Kind, Message Message, DateOnly? Deadline, DateTime RaisedUtc, DateTime? ResolvedUtc)
{
    /// <summary>The open alerts, earliest deadline first, or the resolved ones, latest first.</summary>
    public static IQueryable<AlertView> Query(AppDb db, bool resolved)
    {
        var alerts = resolved
            ? db.Alerts.Where(alert => alert.ResolvedUtc != null).OrderByDescending(alert => alert.ResolvedUtc)
            : db.Alerts.Where(alert => alert.ResolvedUtc == null).OrderBy(alert => alert.Deadline);
        return alerts.ThenBy(alert => alert.Id).Select(alert => new AlertView(
            alert.Id, alert.ElementId, alert.Element.Structure.Site.Name, alert.Element.Structure.Name, alert.Element.Name,
            alert.Kind, alert.Text, alert.Deadline, alert.RaisedUtc, alert.ResolvedUtc));
    }
}

internal static class AlertEndpoints
{
    public static void MapAlerts(this RouteGroupBuilder api) =>
        api.MapGet("/alerts", (bool? resolved, int? page, int? pageSize, AppDb db, CancellationToken cancel) => AlertView.Query(db, resolved == true).PageAsync(page, pageSize, cancel))
            .WithTags("Alerts").WithSummary("List the open alerts, or the resolved ones").RequireAuthorization(Policies.Viewer);
}
