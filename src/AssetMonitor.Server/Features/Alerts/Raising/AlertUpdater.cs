using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Platform.Jobs;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Raises, repeats and resolves alerts as statuses move on, and has people told.</summary>
internal sealed class AlertUpdater(
    AppDb db,
    Outbox outbox,
    JobStarter jobs,
    AlertThresholds thresholds,
    ApprovedWorkCheck approvedWork,
    KeptAssignees assignees,
    AlertSettings settings,
    TimeProvider clock
) : IForecastFollower
{
    // The samples that raise a gauge's alert may also give a trend, and so a deadline, which is the same news.
    private static readonly TimeSpan TrendFollowsWithin = TimeSpan.FromMinutes(20);

    public bool HasUrgentMessages { get; private set; }

    public async Task FollowAsync(IReadOnlyList<StatusUpdate> updates, CancellationToken cancel)
    {
        int[] elementIds = [.. updates.Select(update => update.Element.Id)];
        var byElement = (
            await db.Alerts.Where(alert => elementIds.Contains(alert.ElementId)).ToListAsync(cancel)
        ).ToLookup(alert => alert.ElementId);
        var plannedByElement = await approvedWork.OpenWorksAsync(elementIds, cancel);
        var mutedGaugeIds = await MutedGaugeIdsAsync(byElement.SelectMany(alerts => alerts), cancel);
        var followed = new List<(StatusUpdate Update, ElementAlerts Alerts)>();
        foreach (var update in updates)
        {
            var siteId = update.Element.Structure.SiteId;
            var earlier = byElement[update.Element.Id];
            var alerts = new ElementAlerts(
                update,
                [.. earlier.Where(alert => alert.ResolvedUtc is null)],
                clock.UtcNow()
            );
            new AlertRules(update, alerts, thresholds).Apply();

            foreach (var alert in alerts.Raised)
                alert.AssigneeId = await assignees.OfAsync(alert, earlier, siteId, cancel);
            db.Alerts.AddRange(alerts.Raised);
            foreach (var alert in alerts.Raised.Concat(alerts.StillOpen))
            {
                alert.Rank = alert.Kind.RankOn(update.Element);
                approvedWork.Mark(alert, update.Due, plannedByElement[update.Element.Id]);
            }

            followed.Add((update, alerts));
        }

        // Sites take turns at the outbox, so all else is written before it is opened.
        await db.SaveChangesAsync(cancel);
        await outbox.OpenAsync(cancel);
        foreach (var (update, alerts) in followed)
        {
            TellNews(update, alerts.News, JustRaisedByGauge(alerts));
            // The alert that it is unsafe speaks for its overdue repair too.
            var isUnsafe = update.Element.Condition == Condition.Unsafe;
            var heard = alerts.StillOpen.Where(alert => alert.GaugeId is not { } id || !mutedGaugeIds.Contains(id));
            foreach (var alert in heard.Where(alert => !(isUnsafe && alert.Kind == AlertKind.Overdue)))
                Remind(alert, update.Element.Structure.SiteId, update.Today);
        }
    }

    public void AfterChange() => jobs.Start<DeliveryJob>();

    private Alert? JustRaisedByGauge(ElementAlerts alerts) =>
        alerts
            .StillOpen.Where(alert => alert.Kind.IsOfLevel || alert.Kind == AlertKind.GaugeJump)
            .Where(alert => clock.UtcNow() - alert.RaisedUtc < TrendFollowsWithin)
            .MaxBy(alert => alert.Urgency);

    private void TellNews(StatusUpdate update, IReadOnlyList<Alert> news, Alert? ofGauge)
    {
        var siteId = update.Element.Structure.SiteId;
        if (update.IsUpgrade && UpgradeChange.Of(update) is { } change)
            outbox.Count(change, siteId);

        // That a deadline has passed is news even with work planned. That it nears is not.
        foreach (var alert in news.Where(alert => alert.PlannedFor is null || alert.Kind == AlertKind.Overdue))
        {
            // The old notes that an upgrade finds go into its one message.
            if (alert.Kind == AlertKind.Unsafe || (alert.Kind == AlertKind.AlarmNote && !update.IsUpgrade))
            {
                outbox.TellAtOnce(alert, siteId);
                HasUrgentMessages = true;
            }
            else if (update.IsUpgrade)
                outbox.TellWithUpgrade(alert, siteId);
            else if (ofGauge is not null && update.ImportId is null && alert.Kind != AlertKind.Failed)
                outbox.TellThoseNotToldOf(ofGauge, alert, siteId);
            else
                outbox.Tell(alert, siteId, DeliveryKind.Alerts, update.ImportId);
        }
    }

    private async Task<HashSet<int>> MutedGaugeIdsAsync(IEnumerable<Alert> alerts, CancellationToken cancel)
    {
        int[] ids = [.. alerts.Where(alert => alert.ResolvedUtc is null).Select(alert => alert.GaugeId).OfType<int>()];
        var muted = db.Gauges.Where(gauge => ids.Contains(gauge.Id) && gauge.MutedUntil != null);
        return ids.Length == 0 ? [] : await muted.Select(gauge => gauge.Id).ToHashSetAsync(cancel);
    }

    private void Remind(Alert alert, int siteId, DateOnly today)
    {
        if (alert.IsMadeSafe && today < alert.Deadline)
            return;

        // What was acknowledged was the measure, and not its review.
        var reviewHasFallenDue = alert.IsMadeSafe && alert.ToldOn < alert.Deadline;
        if (reviewHasFallenDue)
            alert.AcknowledgedBy = null;
        var snoozeHasEnded = alert.SnoozedUntil <= today;
        var isUnheeded =
            (alert.Kind == AlertKind.Overdue || alert.Kind.IsEmergency)
            && alert is { AcknowledgedBy: null, SnoozedUntil: null, PlannedFor: null };
        var repeats = isUnheeded && today >= alert.ToldOn.AddDays(settings.RepeatDays);
        if (!snoozeHasEnded && !repeats && !reviewHasFallenDue)
            return;

        var unheededSince = alert.IsMadeSafe ? alert.Deadline!.Value : DateOnly.FromDateTime(alert.RaisedUtc);
        var isLongOpen = today >= unheededSince.AddDays(settings.EscalateDays);
        var escalates = repeats && !reviewHasFallenDue && (alert.IsEscalated || isLongOpen);
        alert.IsEscalated |= escalates;
        alert.ToldOn = today;
        alert.SnoozedUntil = null;

        var note = escalates ? Message.Of($"Escalated to the administrators.") : Message.Of($"Repeated.");
        alert.Events.Add(new() { AtUtc = clock.UtcNow(), Text = note });
        outbox.Tell(alert, siteId, escalates ? DeliveryKind.Escalation : DeliveryKind.Reminder);
    }
}
