using AssetMonitor.Engineering.Monitoring;
using AssetMonitor.Server.Features.Alerts;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Which alerts a gauge's state calls for. A muted gauge gets no new one.</summary>
internal sealed class GaugeAlertRules(Gauge gauge, OpenGaugeAlerts alerts)
{
    // Each fit may date the same jump a little differently.
    private const int SameJumpDays = 7;

    private bool IsMuted => gauge.MutedUntil is not null;

    public void CloseAll(Message why)
    {
        foreach (var alert in alerts.All.ToArray())
            alerts.Close(alert, why);
    }

    public void FollowLevel()
    {
        var (current, content) = (
            alerts.Find(AlertKind.GaugeAction, AlertKind.GaugeWarning),
            GaugeAlertTexts.OfLevel(gauge)
        );
        if (current is not null && current.Kind == content?.Kind)
        {
            ElementAlerts.Reword(current, content);
            return;
        }

        // While a history is being loaded, the next batch may well be past the level again.
        var hasFallen = current is not null && content?.Kind != AlertKind.GaugeAction;
        if (hasFallen && gauge.Watch.Loading is not null)
            return;

        if (content is null)
            alerts.Close(current, Message.Of($"Resolved: the gauge is within its levels."));
        else if (!IsMuted)
        {
            var isNews = !hasFallen || alerts.IsUntold(current!);
            alerts.Close(current, Message.Of($"Replaced by an alert at another threshold."));
            alerts.Raise(content, isNews);
        }
    }

    public void FollowFault()
    {
        var current = alerts.Find(AlertKind.GaugeDead);
        if (GaugeAlertTexts.OfFault(gauge) is not { } content)
            alerts.Close(current, Message.Of($"Resolved: the gauge gives values again."));
        else if (current is not null)
            ElementAlerts.Reword(current, content);
        else if (!IsMuted)
            alerts.Raise(content, isNews: true);
    }

    /// <param name="inspectedOn">The element's latest inspection, which answers the jumps before it.</param>
    public void FollowJumps(DateOnly? inspectedOn)
    {
        var (current, watch) = (alerts.Find(AlertKind.GaugeJump), gauge.Watch);
        Jump[] all = [.. (gauge.Trend?.Result.Jumps ?? []).OrderBy(jump => jump.Date)];
        Jump[] unanswered = [.. all.Where(jump => !(jump.Date < inspectedOn))];
        gauge.Watch = watch with { LatestJumpOn = all.LastOrDefault()?.Date };
        if (unanswered.Length == 0)
        {
            var why =
                current?.Deadline < inspectedOn
                    ? Message.Of($"Resolved: the element has been inspected since.")
                    : Message.Of($"Resolved: the trend no longer shows this jump.");
            alerts.Close(current, why);
            return;
        }
        if (IsMuted)
            return;

        var content = GaugeAlertTexts.OfJumps(gauge, unanswered);
        DateOnly[] unknown =
        [
            .. unanswered.Select(jump => jump.Date).Where(date => !watch.KnownJumps.Any(known => AreNear(known, date))),
        ];
        gauge.Watch = gauge.Watch with { KnownJumps = [.. watch.KnownJumps, .. unknown] };
        var isNews = unknown.Any(date => !WasToldAfter(date));
        if (current is not null && !isNews)
        {
            ElementAlerts.Reword(current, content);
            return;
        }
        alerts.Close(current, Message.Of($"Replaced by the alert of a later jump."));
        alerts.Raise(content, isNews);
    }

    // A level is told at once and a jump only after a fit, and people were sent to the element by the first.
    private bool WasToldAfter(DateOnly jumpDate) =>
        alerts.Find(AlertKind.GaugeAction, AlertKind.GaugeWarning) is { } level
        && !alerts.IsUntold(level)
        && gauge.Watch.ToldOn >= jumpDate.AddDays(-1);

    private static bool AreNear(DateOnly one, DateOnly other) =>
        Math.Abs(one.DayNumber - other.DayNumber) <= SameJumpDays;
}
