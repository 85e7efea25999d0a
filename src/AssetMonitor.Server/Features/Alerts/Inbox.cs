using AssetMonitor.Server.Platform.Storage;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>A user's messages in the app.</summary>
internal sealed class Inbox(AppDb db, NotificationComposer composer, ReadCache cache)
{
    public Task<int> CountUnreadAsync(string userId, CancellationToken cancel) => Unread(userId).CountAsync(cancel);

    public async Task<IReadOnlyList<(DateTime CreatedUtc, Message Subject)>> LatestUnreadAsync(
        string userId,
        int count,
        CancellationToken cancel
    )
    {
        var latest = await Unread(userId)
            .AsNoTracking()
            .Include(each => each.Subscription.User)
            .OrderByDescending(each => each.CreatedUtc)
            .Take(count)
            .ToListAsync(cancel);
        var messages = new List<(DateTime, Message)>();
        foreach (var delivery in latest)
        {
            var notification = await cache.GetAsync(
                db,
                delivery.Id,
                () => composer.ComposeAsync(delivery, CancellationToken.None),
                cancel
            );
            if (notification is not null)
                messages.Add((delivery.CreatedUtc, notification.Subject));
        }

        return messages;
    }

    public async Task MarkAllReadAsync(string userId, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Outbox, cancel);
        await Unread(userId).ExecuteUpdateAsync(set => set.SetProperty(each => each.IsRead, true), cancel);
        await write.CommitAsync(cancel);
    }

    // A message whose alerts are all resolved needs no reading.
    private IQueryable<Delivery> Unread(string userId) =>
        db
            .Deliveries.Where(each => each.Subscription.UserId == userId && each.Subscription.Channel == Channel.App)
            .Where(each => each.State == DeliveryState.Sent && !each.IsRead)
            .Where(each =>
                each.Kind == DeliveryKind.Test
                || each.Occasion == Occasion.Upgrade
                || db.DeliveredAlerts.Any(link => link.DeliveryId == each.Id && link.Alert.ResolvedUtc == null)
            );
}
