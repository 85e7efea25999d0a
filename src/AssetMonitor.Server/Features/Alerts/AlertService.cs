using AssetMonitor.Server.Features.Accounts;
using AssetMonitor.Server.Platform.Jobs;
using AssetMonitor.Server.Platform.Live;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>What people do with an alert, or with all those of a finding.</summary>
internal sealed class AlertService(
    AppDb db,
    FindingMembers members,
    Outbox outbox,
    JobStarter jobs,
    LiveUpdates live,
    TimeProvider clock
)
{
    public async Task<Paged<AlertView>> ListAsync(bool resolved, int? page, int? pageSize, CancellationToken cancel)
    {
        var alerts = resolved ? db.Alerts.Where(alert => alert.ResolvedUtc != null) : db.Alerts.Open();

        // Archiving resolves an element's alerts, so the open ones can be counted without their elements.
        return await AlertView
            .Query(alerts, resolved)
            .PageAsync(page, pageSize, cancel, resolved ? null : alerts.CountAsync);
    }

    public async Task<AlertDetails> OneAsync(long id, CancellationToken cancel)
    {
        var alert = await AlertView.Query(db.Alerts.Where(each => each.Id == id)).FirstOrDefaultAsync(cancel)
            ?? throw new NotFoundException(nameof(Alert));
        var events = await db.Set<AlertEvent>()
            .Where(each => each.AlertId == id)
            .OrderBy(each => each.Id)
            .Select(each => new AlertEventView(each.AtUtc, each.By, each.Text))
            .ToListAsync(cancel);
        return new(alert, [new(alert.RaisedUtc, null, Message.Of($"Raised.")), .. events]);
    }

    /// <summary>A jump is news and has no cause to go away, so acknowledging it resolves it.</summary>
    public Task AcknowledgeAsync(AlertChoice choice, string? comment, string by, CancellationToken cancel) =>
        ChangeAsync(
            choice,
            by,
            (alerts, _) =>
            {
                InputGuard.Require(!(comment?.Length > 4000), "comment", $"The text is longer than {4000} characters.");
                foreach (var alert in alerts)
                {
                    alert.AcknowledgedBy = by;
                    if (alert.Kind == AlertKind.Jump)
                        alert.ResolvedUtc = clock.UtcNow();
                }

                return Task.FromResult(Message.Of($"Acknowledged. {comment ?? ""}"));
            },
            cancel
        );

    /// <param name="email">Null takes the assignment away.</param>
    public Task AssignAsync(AlertChoice choice, string? email, string by, CancellationToken cancel) =>
        ChangeAsync(
            choice,
            by,
            async (alerts, site) =>
            {
                var user = string.IsNullOrWhiteSpace(email)
                    ? null
                    : await AssignableAt(site.Id).FindByEmailAsync(email, cancel)
                        ?? throw new InputException("email", Message.Of($"{email} is not a user of this site."));
                await outbox.OpenAsync(cancel);
                foreach (var alert in alerts)
                {
                    alert.AssigneeId = user?.Id;
                    outbox.Tell(alert, site.Id, DeliveryKind.Assignment);
                }

                return user is null ? Message.Of($"Assigned to nobody.") : Message.Of($"Assigned to {user.Email}.");
            },
            cancel
        );

    /// <summary>A more urgent step is a new alert, so it breaks through.</summary>
    public Task SnoozeAsync(AlertChoice choice, DateOnly until, string by, CancellationToken cancel) =>
        ChangeAsync(
            choice,
            by,
            (alerts, site) =>
            {
                InputGuard.Require(
                    alerts.All(alert => alert.Kind != AlertKind.Unsafe),
                    "until",
                    $"The alert of an unsafe element cannot be snoozed. Record on the element's page how it was made safe. The alert then stays quiet until the review date."
                );
                InputGuard.Require(
                    alerts.All(alert => alert.Kind != AlertKind.GaugeAction),
                    "until",
                    $"The alert of a gauge past its action level cannot be snoozed. Acknowledge the alert, or mute the gauge if it is being worked on."
                );
                var today = clock.TodayAt(site);
                InputGuard.Require(
                    until > today && until <= today.AddYears(1),
                    "until",
                    $"Choose a day within the next year."
                );
                foreach (var alert in alerts)
                    alert.SnoozedUntil = until;
                return Task.FromResult(Message.Of($"Snoozed until {until}."));
            },
            cancel
        );

    /// <summary>Reminders then go on as if it had never been snoozed.</summary>
    public Task LiftSnoozeAsync(AlertChoice choice, string by, CancellationToken cancel) =>
        ChangeAsync(
            choice,
            by,
            (alerts, _) =>
            {
                foreach (var alert in alerts)
                    alert.SnoozedUntil = null;
                return Task.FromResult(Message.Of($"No longer snoozed."));
            },
            cancel
        );

    public Task<List<AlertView>> OpenOnElementAsync(int elementId, CancellationToken cancel) =>
        AlertView
            .Query(db.Alerts.Where(alert => alert.ElementId == elementId).Open().WithoutTwins())
            .ToListAsync(cancel);

    public Task<int> SiteIdOfAsync(long alertId, CancellationToken cancel) =>
        db
            .Alerts.Where(alert => alert.Id == alertId)
            .Select(alert => alert.Element.Structure.SiteId)
            .SingleAsync(cancel);

    public IQueryable<User> AssignableAt(int siteId) =>
        db
            .Users.Where(user =>
                !user.IsDisabled && (user.Role != null || user.Grants.Any(grant => grant.SiteId == siteId))
            )
            .OrderBy(user => user.NormalizedEmail);

    /// <param name="change">It gives the line for each alert's history. A family lies within one site.</param>
    private async Task ChangeAsync(
        AlertChoice choice,
        string by,
        Func<IReadOnlyList<Alert>, Site, Task<Message>> change,
        CancellationToken cancel
    )
    {
        await using var write = await db.WriteAtAlertAsync(choice.AlertId, cancel);
        var chosen = choice.IsWholeFinding
            ? await members.OfAsync(choice.AlertId, cancel)
            : db.Alerts.Where(alert => alert.Id == choice.AlertId);
        var alerts = await chosen.Include(alert => alert.Element.Structure.Site).ToListAsync(cancel);
        if (alerts.Count == 0)
            throw new NotFoundException(nameof(Alert));
        InputGuard.Require(alerts.TrueForAll(alert => alert.ResolvedUtc is null), "", $"This alert has been resolved.");

        var site = alerts[0].Element.Structure.Site;
        var text = await change(alerts, site);
        foreach (var alert in alerts)
            alert.Events.Add(
                new()
                {
                    AtUtc = clock.UtcNow(),
                    By = by,
                    Text = text,
                }
            );
        await write.CommitAsync(cancel);
        live.Changed([site.Id]);
        jobs.Start<DeliveryJob>();
    }
}
