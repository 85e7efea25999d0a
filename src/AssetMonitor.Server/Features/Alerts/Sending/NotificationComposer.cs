namespace AssetMonitor.Server.Features.Alerts;

internal sealed class NotificationComposer(AppDb db, FindingReader findings, Channels channels, PublicAddress address)
{
    /// <summary>Null when all that it would tell of has been resolved meanwhile.</summary>
    public async Task<Notification?> ComposeAsync(Delivery delivery, CancellationToken cancel)
    {
        var subscription = delivery.Subscription;
        var open = StillVisibleTo(subscription.User, AlertsOf(delivery).Open());
        var total = await open.CountAsync(cancel);
        var goesEvenEmpty = delivery.Kind is DeliveryKind.Test or DeliveryKind.Digest || delivery.Upgrade is not null;
        if (total == 0 && !goesEvenEmpty)
            return null;

        var channel = channels[subscription.Channel];
        var most = channel.MaxAlertsInMessage;
        var first = channel.ListsEachAlert ? await AlertView.Query(open).Take(most).ToListAsync(cancel) : [];
        return new(delivery.Id, delivery.Kind, address.Root, first, total)
        {
            Findings = await findings.AmongAsync(open, 1, most, cancel),
            ElementCount = await open.Select(alert => alert.ElementId).Distinct().CountAsync(cancel),
            Upgrade = delivery.Upgrade,
        };
    }

    // The recipient's roles may have changed since the message was written.
    private static IQueryable<Alert> StillVisibleTo(User? user, IQueryable<Alert> alerts)
    {
        if (user is null || user.AccessScope.AtEverySite is not null)
            return alerts;
        var siteIds = user.AccessScope.BySite.Keys.ToArray();
        return alerts.Where(alert => siteIds.Contains(alert.Element.Structure.SiteId));
    }

    private IQueryable<Alert> AlertsOf(Delivery delivery)
    {
        // Not by the link's navigation: grouping those, EF runs the whole query again for each sum of each group.
        if (delivery.Kind != DeliveryKind.Digest)
            return from link in db.DeliveredAlerts
                join alert in db.Alerts on link.AlertId equals alert.Id
                where link.DeliveryId == delivery.Id
                select alert;

        var digest = delivery.Subscription;
        return db
            .Alerts.Where(alert => alert.Urgency >= digest.LeastUrgency)
            .Where(alert => digest.SiteId == null || alert.Element.Structure.SiteId == digest.SiteId);
    }
}
