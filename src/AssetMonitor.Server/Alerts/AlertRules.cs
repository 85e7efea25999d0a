using AssetMonitor.Server.Forecasts;

namespace AssetMonitor.Server.Alerts;

internal static class AlertRules
{
    /// <summary>Resolves the open alerts whose cause is gone, and returns those to raise.</summary>
    public static IReadOnlyList<Alert> Reconcile(Element element, IReadOnlyList<Alert> open, DateTime nowUtc)
    {
        AlertKind? wanted = element.Status switch { Status.Overdue => AlertKind.Overdue, Status.Due => AlertKind.Due, _ => null };
        var text = Headline.Of(element.Outlook, element.Status, DateOnly.FromDateTime(nowUtc));
        foreach (var alert in open)
        {
            if (alert.Kind == wanted)
                (alert.Text, alert.Deadline) = (text, element.RepairDeadline);
            else
                alert.ResolvedUtc = nowUtc;
        }

        return wanted is { } kind && !open.Any(alert => alert.Kind == kind)
            ? [new() { ElementId = element.Id, Kind = kind, Text = text, Deadline = element.RepairDeadline, RaisedUtc = nowUtc }]
            : [];
    }
}
