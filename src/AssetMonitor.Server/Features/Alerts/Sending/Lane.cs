namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Messages that wait for the same receiver, and so go one after another. No lane waits for another.</summary>
/// <param name="SubscriptionId">That of a webhook or a chat, each of which is a lane. Null for users' messages.</param>
/// <param name="IsMail">Users' messages go through the mail server, or else through nothing.</param>
internal sealed record Lane(int? SubscriptionId, bool IsMail)
{
    public static async Task<IEnumerable<Lane>> WithWorkAsync(AppDb db, DateTime nowUtc, CancellationToken cancel)
    {
        var subscriptions = await Due(db, nowUtc)
            .Select(each => new
            {
                Id = each.Subscription.UserId == null ? each.SubscriptionId : (int?)null,
                each.Subscription.Channel,
            })
            .Distinct()
            .ToListAsync(cancel);
        return subscriptions
            .Select(each => new Lane(each.Id, each.Channel is Channel.Mail or Channel.Digest))
            .Distinct();
    }

    public IQueryable<Delivery> DueAt(AppDb db, DateTime nowUtc) =>
        SubscriptionId is not null
            ? Due(db, nowUtc).Where(each => each.SubscriptionId == SubscriptionId)
            : Due(db, nowUtc)
                .Where(each => each.Subscription.UserId != null)
                .Where(each =>
                    (each.Subscription.Channel == Channel.Mail || each.Subscription.Channel == Channel.Digest) == IsMail
                );

    private static IQueryable<Delivery> Due(AppDb db, DateTime nowUtc) =>
        db
            .Deliveries.Where(each => each.State == DeliveryState.Pending && each.NextAttemptUtc <= nowUtc)
            .Where(each => each.Subscription.QuietUntilUtc == null || each.Subscription.QuietUntilUtc <= nowUtc);
}
