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
    AlertSettings settings,
    TimeProvider clock
) : IForecastFollower
{
    // An alert that comes after a longer rest is a new matter, unless it has the same deadline.
    private static readonly TimeSpan AssigneeKeptFor = TimeSpan.FromDays(365);

    public bool HasUrgentMessages { get; private set; }

    public async Task FollowAsync(IReadOnlyList<StatusUpdate> updates, CancellationToken cancel)
    {
        int[] elementIds = [.. updates.Select(update => update.Element.Id)];
        var byElement = (
            await db.Alerts.Where(alert => elementIds.Contains(alert.ElementId)).ToListAsync(cancel)
        ).ToLookup(alert => alert.ElementId);
        var plannedByElement = await approvedWork.OpenWorksAsync(elementIds, cancel);
        await outbox.OpenAsync(cancel);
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
                alert.AssigneeId = await KeptAssigneeAsync(alert, earlier, siteId, cancel);
            db.Alerts.AddRange(alerts.Raised);
            foreach (var alert in alerts.Raised.Concat(alerts.StillOpen))
            {
                alert.Rank = update.Element.Rank + (alert.Kind == AlertKind.Unsafe ? 0 : Ranks.PerGravity);
                approvedWork.Mark(alert, update.Due, plannedByElement[update.Element.Id]);
            }

            TellNews(update, alerts.News);
            // The alert that it is unsafe speaks for its overdue repair too.
            var isUnsafe = update.Element.Condition == Condition.Unsafe;
            foreach (var alert in alerts.StillOpen.Where(alert => !(isUnsafe && alert.Kind == AlertKind.Overdue)))
                Remind(alert, siteId, update.Today);
        }
    }

    public void AfterChange() => jobs.Start<DeliveryJob>();

    private void TellNews(StatusUpdate update, IReadOnlyList<Alert> news)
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
            else
                outbox.Tell(alert, siteId, DeliveryKind.Alerts, update.ImportId);
        }
    }

    /// <summary>Whoever saw to an alert keeps it at its next threshold, and when its cause comes back.</summary>
    private async Task<string?> KeptAssigneeAsync(
        Alert raised,
        IEnumerable<Alert> earlier,
        int siteId,
        CancellationToken cancel
    )
    {
        static AlertKind CauseOf(Alert alert) => alert.Kind == AlertKind.Due ? AlertKind.Overdue : alert.Kind;
        if (
            earlier.Where(alert => CauseOf(alert) == CauseOf(raised)).MaxBy(alert => alert.Id)
            is not { AssigneeId: not null } last
        )
            return null;

        var hasSameDeadline = last.Deadline is not null && last.Deadline == raised.Deadline;
        if (!hasSameDeadline && last.ResolvedUtc < raised.RaisedUtc - AssigneeKeptFor)
            return null;

        var assignee = await db.Users.FindAsync([last.AssigneeId], cancel);
        return assignee?.AccessScope.Allows(Role.Viewer, siteId) == true ? assignee.Id : null;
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
            alert is
            { Kind: AlertKind.Overdue or AlertKind.Unsafe, AcknowledgedBy: null, SnoozedUntil: null, PlannedFor: null };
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
