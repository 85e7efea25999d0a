using AssetMonitor.Server.Platform.Jobs;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Who is told what. Each method works on one user's subscriptions, or with no user on the installation's.</summary>
internal sealed class Subscriptions(AppDb db, Outbox outbox, Channels channels, JobStarter jobs, TimeProvider clock)
{
    private const int MaxEach = 100;

    public async Task<IReadOnlyList<SubscriptionView>> ListAsync(string? userId, CancellationToken cancel) =>
        [.. (await Of(userId).AsNoTracking().OrderBy(each => each.Id).ToListAsync(cancel)).Select(ViewOf)];

    public Task<Paged<DeliveryView>> DeliveriesAsync(
        string? userId,
        int? page,
        int? pageSize,
        CancellationToken cancel
    ) =>
        db
            .Deliveries.Where(each => each.Subscription.UserId == userId)
            .OrderByDescending(each => each.CreatedUtc)
            .ThenBy(each => each.Id)
            .Select(each => new DeliveryView(
                each.Id,
                each.Subscription.Channel,
                each.Kind,
                each.State,
                each.CreatedUtc,
                each.State == DeliveryState.Pending && each.Subscription.QuietUntilUtc > each.NextAttemptUtc
                    ? each.Subscription.QuietUntilUtc.Value
                    : each.NextAttemptUtc,
                each.Alerts.Count,
                each.Attempts.OrderBy(attempt => attempt.Id)
                    .Select(attempt => new AttemptView(attempt.AtUtc, attempt.Error))
                    .ToList()
            ))
            .PageAsync(page, pageSize, cancel);

    public IReadOnlyList<IChannel> ChannelsOpenTo(string? userId) => [.. channels.OpenTo(userId)];

    /// <summary>One that exists already is switched on and returned, and not added again.</summary>
    public async Task<SubscriptionView> AddAsync(string? userId, NewSubscription wanted, CancellationToken cancel)
    {
        var suitsOwner = channels.OpenTo(userId).Any(channel => channel.Id == wanted.Channel);
        InputGuard.Require(
            suitsOwner,
            "channel",
            $"Webhooks and chats are set up for the whole installation. The other channels are set up for each user."
        );
        var language = Languages.Find(wanted.Language);
        InputGuard.Require(
            language is not null || wanted.Language is null,
            "language",
            $"Choose one of: {string.Join(", ", Languages.All.Select(each => each.Code))}."
        );

        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        if (userId is not null)
            await db.Users.OneAsync(user => user.Id == userId, cancel);
        if (wanted.SiteId is not null)
            await db.Sites.OneAsync(site => site.Id == wanted.SiteId, cancel);

        var subscription = new Subscription
        {
            UserId = userId,
            Channel = wanted.Channel,
            SiteId = wanted.SiteId,
            LeastUrgency = wanted.LeastUrgency,
            Language = channels[wanted.Channel] is ChatChannel ? (language ?? Languages.English).Code : null,
        };
        channels[wanted.Channel].SetUp(subscription, wanted.Url);

        var existing = await Of(userId).OrderBy(each => each.Id).ToListAsync(cancel);
        if (existing.Find(each => AreAlike(each, subscription)) is { } same)
        {
            subscription = same;
            if (!same.IsOn)
                Switch(same, isOn: true);
        }
        else
        {
            InputGuard.Require(
                existing.Count < MaxEach,
                "",
                $"There are {MaxEach} subscriptions already. Remove one first."
            );
            db.Subscriptions.Add(subscription);
        }

        await write.CommitAsync(cancel);
        return ViewOf(subscription);
    }

    /// <summary>Its waiting messages go to the new address, and a webhook keeps its signing key.</summary>
    public async Task<SubscriptionView> ChangeAddressAsync(
        string? userId,
        int id,
        AddressChange change,
        CancellationToken cancel
    )
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var subscription = await Of(userId).OneAsync(each => each.Id == id, cancel);
        InputGuard.Require(
            channels[subscription.Channel].NeedsUrl,
            "url",
            $"Only a webhook or a chat has an address to change."
        );
        if (change.ShownRevision is { } shown && shown != AddressRevisionOf(subscription))
            throw new EditConflictException();

        channels[subscription.Channel].SetUp(subscription, change.Url);
        var others = await Of(userId).Where(each => each.Id != id).ToListAsync(cancel);
        InputGuard.Require(
            !others.Exists(each => AreAlike(each, subscription)),
            "url",
            $"This subscription is in the list already."
        );

        (subscription.Failure, subscription.FailingSinceUtc, subscription.QuietUntilUtc) = (null, null, null);
        await QueueSender.HastenAsync(db.Deliveries.Where(each => each.SubscriptionId == id), clock.UtcNow(), cancel);
        await write.CommitAsync(cancel);
        jobs.Start<DeliveryJob>();
        return ViewOf(subscription);
    }

    public Task SwitchAsync(string? userId, int id, bool isOn, CancellationToken cancel) =>
        ChangeAsync(userId, id, each => Switch(each, isOn), cancel);

    public Task RemoveAsync(string? userId, int id, CancellationToken cancel) =>
        ChangeAsync(userId, id, each => db.Remove(each), cancel);

    public Task TestAsync(string? userId, int id, CancellationToken cancel) =>
        ChangeAsync(
            userId,
            id,
            each =>
            {
                InputGuard.Require(each.IsOn, "", $"This channel is off, so it sends nothing. Switch it on first.");

                outbox.Post(each, DeliveryKind.Test);
            },
            cancel
        );

    public async Task RetryAsync(string? userId, Guid deliveryId, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Outbox, cancel);
        var delivery = await db.Deliveries.OneAsync(
            each => each.Id == deliveryId && each.Subscription.UserId == userId && each.State == DeliveryState.Failed,
            cancel
        );
        (delivery.State, delivery.NextAttemptUtc) = (DeliveryState.Pending, clock.UtcNow());
        await write.CommitAsync(cancel);
        jobs.Start<DeliveryJob>();
    }

    private static void Switch(Subscription subscription, bool isOn) =>
        (subscription.IsOn, subscription.Failure, subscription.FailingSinceUtc) = (isOn, null, null);

    private static string AddressRevisionOf(Subscription subscription) =>
        Secrets.Hash($"{subscription.Url} {subscription.Secret}");

    private bool AreAlike(Subscription one, Subscription other) =>
        (one.Channel, one.SiteId, one.LeastUrgency, one.Language)
            == (other.Channel, other.SiteId, other.LeastUrgency, other.Language)
        && (channels[one.Channel] is ChatChannel ? one.Secret == other.Secret : ViewOf(one).Url == ViewOf(other).Url);

    private IQueryable<Subscription> Of(string? userId) => db.Subscriptions.Where(each => each.UserId == userId);

    private SubscriptionView ViewOf(Subscription each)
    {
        var (url, secret) = channels[each.Channel].Show(each);
        return new(each.Id, each.Channel, each.SiteId, each.LeastUrgency, each.IsOn, url, secret)
        {
            Failure = each.Failure,
            Language = each.Language,
            AddressRevision = AddressRevisionOf(each),
        };
    }

    private async Task ChangeAsync(string? userId, int id, Action<Subscription> change, CancellationToken cancel)
    {
        await using var write = await WriteTransaction.BeginAsync(db, cancel);
        var subscription = await Of(userId).OneAsync(each => each.Id == id, cancel);
        change(subscription);
        if (userId is not null && (!subscription.IsOn || db.Entry(subscription).State == EntityState.Deleted))
            await HandOverMessagesAsync(subscription, cancel);

        await write.CommitAsync(cancel);
        jobs.Start<DeliveryJob>();
    }

    // One subscription carries the messages of all that a user has on its channel, so they must outlast it.
    private async Task HandOverMessagesAsync(Subscription ending, CancellationToken cancel)
    {
        var next = await Of(ending.UserId)
            .Where(each => each.Channel == ending.Channel && each.IsOn && each.Id != ending.Id)
            .MinAsync(each => (int?)each.Id, cancel);
        if (next is not { } nextId)
            return;

        await db
            .Deliveries.Where(each => each.SubscriptionId == ending.Id)
            .Where(each => each.Kind != DeliveryKind.Test && each.Kind != DeliveryKind.Digest)
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.SubscriptionId, nextId), cancel);
    }
}
