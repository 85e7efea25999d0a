namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Messages that wait for the same receiver, and so go one after another. No queue waits for another.</summary>
/// <param name="SubscriptionId">That of a webhook or a chat, each of which is a queue. Null for users' messages.</param>
/// <param name="IsMail">Users' messages go through the mail server, or else through nothing.</param>
internal sealed record DeliveryQueue(int? SubscriptionId, bool IsMail)
{
    /// <summary>Those that go through the mail server.</summary>
    public static readonly Channel[] MailChannels = [Channel.Mail, Channel.Digest];

    public static async Task<IEnumerable<DeliveryQueue>> WithWorkAsync(
        AppDb db,
        DateTime nowUtc,
        CancellationToken cancel
    )
    {
        var subscriptions = await Due(db, nowUtc)
            .Select(each => new
            {
                Id = each.Subscription.UserId == null ? each.SubscriptionId : (int?)null,
                each.Subscription.Channel,
            })
            .Distinct()
            .ToListAsync(cancel);
        return subscriptions.Select(each => new DeliveryQueue(each.Id, MailChannels.Contains(each.Channel))).Distinct();
    }

    public IQueryable<Delivery> DueAt(AppDb db, DateTime nowUtc) =>
        SubscriptionId is not null
            ? Due(db, nowUtc).Where(each => each.SubscriptionId == SubscriptionId)
            : Due(db, nowUtc)
                .Where(each => each.Subscription.UserId != null)
                .Where(each => MailChannels.Contains(each.Subscription.Channel) == IsMail);

    private static IQueryable<Delivery> Due(AppDb db, DateTime nowUtc) =>
        db
            .Deliveries.Where(each => each.State == DeliveryState.Pending && each.NextAttemptUtc <= nowUtc)
            .Where(each => each.Subscription.QuietUntilUtc == null || each.Subscription.QuietUntilUtc <= nowUtc);
}
