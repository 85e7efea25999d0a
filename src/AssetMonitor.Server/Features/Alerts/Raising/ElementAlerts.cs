using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>What an alert says.</summary>
internal sealed record AlertContent(AlertKind Kind, Urgency Urgency, DateOnly? Deadline, Message Text)
{
    /// <inheritdoc cref="Alert.StepDays"/>
    public int StepDays { get; init; }
}

/// <summary>One element's open alerts, and what one update does to them.</summary>
internal sealed class ElementAlerts(StatusUpdate update, IReadOnlyList<Alert> open, DateTime nowUtc)
{
    private readonly List<Alert> raised = [];
    private readonly List<Alert> news = [];

    public IReadOnlyList<Alert> Raised => raised;

    /// <summary>Those of the raised ones that people are to be told of.</summary>
    public IReadOnlyList<Alert> News => news;

    /// <summary>Those that were open before, and still are.</summary>
    public IEnumerable<Alert> StillOpen => open.Where(alert => alert.ResolvedUtc is null);

    public Alert? Find(params AlertKind[] kinds) => open.FirstOrDefault(alert => kinds.Contains(alert.Kind));

    /// <summary>Has one alert of this kind open, with this content.</summary>
    public void Keep(AlertContent content)
    {
        if (Find(content.Kind) is { } current)
            Reword(current, content);
        else
            Raise(content);
    }

    public void Raise(AlertContent content) => news.Add(RaiseQuietly(content));

    public Alert RaiseQuietly(AlertContent content)
    {
        var alert = new Alert
        {
            Element = update.Element,
            Kind = content.Kind,
            Urgency = content.Urgency,
            StepDays = content.StepDays,
            Deadline = content.Deadline,
            Text = content.Text,
            RaisedUtc = nowUtc,
            ToldOn = update.Today,
        };
        raised.Add(alert);
        return alert;
    }

    public static void Reword(Alert alert, AlertContent content)
    {
        // An unknown attack is due on each day anew, which is no change to store.
        if (alert.Kind == AlertKind.Inspect && alert.Text.Equals(content.Text))
            return;
        alert.Deadline = content.Deadline;
        alert.Text = content.Text;
    }

    public void Resolve(Alert? alert) => Close(alert, Message.Of($"Resolved: the cause of the alert is gone."));

    public void Supersede(Alert? alert) => Close(alert, Message.Of($"Replaced by an alert at another threshold."));

    private void Close(Alert? alert, Message why)
    {
        alert?.ResolvedUtc = nowUtc;
        alert?.Events.Add(new() { AtUtc = nowUtc, Text = why });
    }
}
