using AssetMonitor.Server.Features.Alerts;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>One gauge's open alerts, and what one check does to them.</summary>
internal sealed class OpenGaugeAlerts(Gauge gauge, List<Alert> open, DateTime nowUtc, DateOnly today)
{
    private readonly HashSet<AlertKind> untoldKinds = [.. gauge.Watch.Untold];

    public IReadOnlyList<Alert> All => open;
    public IEnumerable<Alert> Untold => open.Where(IsUntold);
    public List<Alert> Raised { get; } = [];

    /// <summary>Whether any was raised or resolved.</summary>
    public bool HasChanged { get; private set; }

    public Alert? Find(params AlertKind[] kinds) => open.Find(alert => kinds.Contains(alert.Kind));

    public bool IsUntold(Alert alert) => untoldKinds.Contains(alert.Kind);

    /// <param name="isNews">Whether people are to be told.</param>
    public void Raise(AlertContent content, bool isNews)
    {
        var alert = new Alert
        {
            ElementId = gauge.ElementId,
            GaugeId = gauge.Id,
            Kind = content.Kind,
            Urgency = content.Urgency,
            Rank = content.Kind.RankOn(gauge.Element),
            Deadline = content.Deadline,
            Text = content.Text,
            RaisedUtc = nowUtc,
            ToldOn = today,
        };
        open.Add(alert);
        Raised.Add(alert);
        HasChanged = true;
        if (isNews)
            untoldKinds.Add(alert.Kind);
        else
            untoldKinds.Remove(alert.Kind);
    }

    public void Close(Alert? alert, Message why)
    {
        if (alert is null)
            return;
        alert.ResolvedUtc = nowUtc;
        alert.Events.Add(new() { AtUtc = nowUtc, Text = why });
        open.Remove(alert);
        HasChanged = true;
    }

    public void MarkTold()
    {
        foreach (var alert in Untold)
            alert.ToldOn = today;
        untoldKinds.Clear();
    }
}
