using AssetMonitor.Server.Features.Alerts;

namespace AssetMonitor.Server.Features.Gauges;

/// <summary>Stores the alerts that a gauge's state calls for, and writes their messages when they are due.</summary>
internal sealed class GaugeAlerts(
    AppDb db,
    Outbox outbox,
    KeptAssignees assignees,
    WatchSettings settings,
    TimeProvider clock
)
{
    /// <param name="gauge">With its state checked.</param>
    /// <param name="added">The samples that called for the check, if any did.</param>
    /// <returns>Whether an alert changed, and whether a message was written.</returns>
    public async Task<(bool HasChanged, bool HasTold)> RenewAsync(
        Gauge gauge,
        IReadOnlyList<Sample> added,
        CancellationToken cancel
    )
    {
        var site = gauge.Element.Structure.Site;
        var ofGauge = db
            .Alerts.OfCheckedOwner()
            .Where(alert => alert.ElementId == gauge.ElementId && alert.GaugeId == gauge.Id);
        var open = gauge.Watch.AlertCount == 0 ? [] : await ofGauge.Open().ToListAsync(cancel);
        var alerts = new OpenGaugeAlerts(gauge, open, clock.UtcNow(), clock.TodayAt(site));
        await ApplyRulesAsync(gauge, alerts, followsJumps: added.Count == 0, cancel);

        var earlier = alerts.Raised.Count == 0 ? [] : await ofGauge.ToListAsync(cancel);
        foreach (var alert in alerts.Raised)
            alert.AssigneeId = await assignees.OfAsync(alert, earlier, site.Id, cancel);
        db.Alerts.AddRange(alerts.Raised);

        Alert[] untold = [.. alerts.Untold];
        var tells = gauge.MutedUntil is null && untold.Any(alert => IsDue(alert, gauge, added));
        if (tells)
        {
            await TellAsync(untold, site.Id, cancel);
            alerts.MarkTold();
        }

        gauge.Watch = gauge.Watch with
        {
            AlertCount = alerts.All.Count,
            Untold = [.. alerts.Untold.Select(alert => alert.Kind)],
            ToldOn = tells && untold.Any(alert => alert.Kind.IsOfLevel) ? clock.Today() : gauge.Watch.ToldOn,
        };

        var hasChanged =
            tells || alerts.HasChanged || open.Exists(alert => db.Entry(alert).State != EntityState.Unchanged);

        // The next check in this transaction asks the database for both.
        if (hasChanged)
            await db.SaveChangesAsync(cancel);
        return (hasChanged, tells);
    }

    private async Task ApplyRulesAsync(Gauge gauge, OpenGaugeAlerts alerts, bool followsJumps, CancellationToken cancel)
    {
        var rules = new GaugeAlertRules(gauge, alerts);
        if (gauge.ArchivedUtc is not null || gauge.Element.ArchivedUtc is not null)
        {
            rules.CloseAll(Message.Of($"Resolved: the gauge was archived."));
            return;
        }

        rules.FollowLevel();
        rules.FollowFault();
        if (!followsJumps)
            return;
        var hasJumps = gauge.Trend?.Result.Jumps.Count > 0 || alerts.Find(AlertKind.GaugeJump) is not null;
        var inspectedOn = hasJumps ? await db.InspectedOnAsync([gauge.ElementId], cancel) : [];
        rules.FollowJumps(inspectedOn.GetValueOrDefault(gauge.ElementId));
    }

    private bool IsDue(Alert alert, Gauge gauge, IReadOnlyList<Sample> added)
    {
        if (gauge.Watch.Loading is null)
            // A fault waits for the sweep, which finds the other gauges of its logger too.
            return alert.Kind != AlertKind.GaugeDead || added.Count == 0;

        // No sample that is still to come can clear so recent a crossing, so it waits for none.
        var confirmedUtc = gauge.Watch.Summary?.Action?.ConfirmedUtc;
        return alert.Kind == AlertKind.GaugeAction
            && confirmedUtc > clock.UtcNow().AddDays(-settings.ClearDays)
            && (added.Count == 0 || added[^1].TimeUtc >= confirmedUtc);
    }

    // All that is untold of one gauge goes in the message of its most urgent part.
    private async Task TellAsync(Alert[] untold, int siteId, CancellationToken cancel)
    {
        await outbox.OpenAsync(cancel);
        foreach (var alert in untold)
        {
            if (untold.Any(each => each.Kind == AlertKind.GaugeAction))
                outbox.TellAtOnce(alert, siteId, Occasion.ActionLevel);
            else if (untold.All(each => each.Kind == AlertKind.GaugeDead))
                outbox.TellWithDeadGauges(alert, siteId);
            else
                outbox.Tell(alert, siteId, DeliveryKind.Alerts);
        }
    }
}
