namespace AssetMonitor.Server.Features.Alerts;

/// <summary>
/// Writes the messages that alerts call for, in the caller's transaction. All the alerts of one change gather in one
/// message for each person and channel.
/// </summary>
internal sealed class Outbox(AppDb db, Channels channels, TimeProvider clock)
{
    /// <summary>A message is sent after this, even if its change is still being forecast.</summary>
    public static readonly TimeSpan LongestGathering = TimeSpan.FromHours(1);

    /// <summary>While a bulk run finds one unsafe element after another, they go together this often.</summary>
    private static readonly TimeSpan UnsafeGathering = TimeSpan.FromMinutes(1);

    private readonly Dictionary<(int SubscriptionId, Topic Topic), Delivery> gathering = [];

    // The alerts of the messages begun in this transaction, for which the database need not be asked.
    private readonly Dictionary<Guid, HashSet<Alert>> listedInNew = [];
    private IReadOnlyList<Recipient>? recipients;
    private IReadOnlyList<Recipient> digestReaders = [];

    private IReadOnlyList<Recipient> Everyone =>
        recipients ?? throw new InvalidOperationException("The outbox has not been opened.");

    /// <summary>Call in each transaction, as late as may be: from here on, other sites' alerts wait for it.</summary>
    public async Task OpenAsync(CancellationToken cancel)
    {
        await WriteTransaction.AddOutboxAsync(db, cancel);
        var switchedOn = await db
            .Subscriptions.AsNoTracking()
            .Include(each => each.User)
            .Where(each => each.IsOn)
            .ToListAsync(cancel);
        recipients = Recipient.AllOf(switchedOn.Where(each => channels[each.Channel].GetsEachChange));
        digestReaders = Recipient.AllOf(switchedOn.Where(each => each.Channel == Channel.Digest));

        gathering.Clear();
        listedInNew.Clear();
        var underWay = await db.Deliveries.Where(each => each.State == DeliveryState.Gathering).ToListAsync(cancel);
        foreach (var delivery in underWay)
            gathering[(delivery.SubscriptionId, new(delivery.Kind, delivery.Occasion, delivery.ImportId))] = delivery;
    }

    /// <summary>Adds the alert to the message of everyone who should hear of it.</summary>
    public void Tell(Alert alert, int siteId, DeliveryKind kind, int? importId = null)
    {
        foreach (var recipient in Everyone.Where(each => each.ShouldHear(alert, siteId, kind)))
            List(GatheringFor(recipient, new(kind, Occasion.Change, importId)), alert);
    }

    /// <summary>The same for an alert that follows from another, whose own message is enough for those who get it.</summary>
    public void TellThoseNotToldOf(Alert cause, Alert alert, int siteId)
    {
        bool Hears(Recipient recipient, Alert of) => recipient.ShouldHear(of, siteId, DeliveryKind.Alerts);
        foreach (var recipient in Everyone.Where(each => Hears(each, alert) && !Hears(each, cause)))
            List(GatheringFor(recipient, new(DeliveryKind.Alerts, Occasion.Change, ImportId: null)), alert);
    }

    /// <summary>
    /// In a message of its own, which waits neither for the rest of its change nor for a weekly digest.
    /// </summary>
    public void TellAtOnce(Alert alert, int siteId, Occasion occasion = Occasion.Unsafe)
    {
        bool Hears(Recipient recipient) => recipient.ShouldHear(alert, siteId, DeliveryKind.Alerts);
        var mailed = Everyone
            .Where(each => each.Channel == Channel.Mail && Hears(each))
            .Select(each => each.UserId)
            .ToHashSet();
        var topic = new Topic(DeliveryKind.Alerts, occasion, ImportId: null);
        foreach (
            var recipient in Everyone.Concat(digestReaders.Where(each => !mailed.Contains(each.UserId))).Where(Hears)
        )
        {
            var isBegun = gathering.ContainsKey((recipient.SubscriptionId, topic));
            var delivery = GatheringFor(recipient, topic);
            if (!isBegun && occasion == Occasion.Unsafe)
                delivery.NextAttemptUtc =
                    clock.UtcNow() + (WasJustToldOfUnsafe(recipient) ? UnsafeGathering : TimeSpan.Zero);
            List(delivery, alert);
        }
    }

    /// <summary>Adds the alert to a message that waits for the other gauges that are about to fall silent.</summary>
    public void TellWithDeadGauges(Alert alert, int siteId)
    {
        foreach (var recipient in Everyone.Where(each => each.ShouldHear(alert, siteId, DeliveryKind.Alerts)))
            List(GatheringFor(recipient, new(DeliveryKind.Alerts, Occasion.DeadGauges, ImportId: null)), alert);
    }

    /// <summary>Adds the alert to the message that sums up an upgrade.</summary>
    public void TellWithUpgrade(Alert alert, int siteId)
    {
        foreach (var recipient in Everyone.Where(each => each.ShouldHear(alert, siteId, DeliveryKind.Alerts)))
            List(UpgradeSummaryFor(recipient), alert);
    }

    /// <summary>Counts a changed verdict in that message, for everyone who follows its site.</summary>
    public void Count(UpgradeChange change, int siteId)
    {
        foreach (var summary in Everyone.Where(each => each.Follows(siteId)).Select(UpgradeSummaryFor))
            summary.Upgrade = change.AddTo(summary.Upgrade!);
    }

    /// <summary>A message that waits for nothing.</summary>
    public void Post(Subscription subscription, DeliveryKind kind) =>
        db.Deliveries.Add(
            new()
            {
                SubscriptionId = subscription.Id,
                Kind = kind,
                State = DeliveryState.Pending,
                CreatedUtc = clock.UtcNow(),
                NextAttemptUtc = clock.UtcNow(),
            }
        );

    // It waits for as long as the upgrade goes on finding changes, so that it stays one message.
    private Delivery UpgradeSummaryFor(Recipient recipient)
    {
        var summary = GatheringFor(recipient, new(DeliveryKind.Alerts, Occasion.Upgrade, ImportId: null));
        summary.Upgrade ??= new();
        summary.NextAttemptUtc = clock.UtcNow() + LongestGathering;
        return summary;
    }

    private bool WasJustToldOfUnsafe(Recipient recipient)
    {
        var since = clock.UtcNow() - UnsafeGathering;
        return db.Deliveries.Any(each =>
            each.SubscriptionId == recipient.SubscriptionId
            && each.Occasion == Occasion.Unsafe
            && each.CreatedUtc > since
        );
    }

    private Delivery GatheringFor(Recipient recipient, Topic topic)
    {
        var key = (recipient.SubscriptionId, topic);
        if (gathering.TryGetValue(key, out var begun))
            return begun;

        var delivery = new Delivery
        {
            SubscriptionId = recipient.SubscriptionId,
            Kind = topic.Kind,
            Occasion = topic.Occasion,
            State = DeliveryState.Gathering,
            ImportId = topic.ImportId,
            CreatedUtc = clock.UtcNow(),
            NextAttemptUtc = clock.UtcNow() + LongestGathering,
        };
        db.Deliveries.Add(delivery);
        gathering[key] = delivery;
        listedInNew[delivery.Id] = [];
        return delivery;
    }

    private void List(Delivery delivery, Alert alert)
    {
        var isListed = listedInNew.TryGetValue(delivery.Id, out var listed)
            ? !listed.Add(alert)
            : alert.Id != 0 && db.DeliveredAlerts.Find(delivery.Id, alert.Id) is not null;
        if (!isListed)
            db.DeliveredAlerts.Add(new() { DeliveryId = delivery.Id, Alert = alert });
    }

    /// <summary>What alerts must have in common to share a message.</summary>
    private sealed record Topic(DeliveryKind Kind, Occasion Occasion, int? ImportId);
}
