using AssetMonitor.Server.Platform.Live;
using AssetMonitor.Server.Platform.Metrics;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>
/// Sends one queue's messages. One is marked as sent only after it went, so a crash can repeat it but never lose it.
/// </summary>
internal sealed partial class QueueSender(
    AppDb db,
    Channels channels,
    NotificationComposer composer,
    LiveUpdates live,
    AlertSettings settings,
    Telemetry telemetry,
    TimeProvider clock,
    ILogger<QueueSender> log
)
{
    private const int LeastAttempts = 10;
    private const int MaxDoublings = 8;

    // How long a claimed message is left to its sender before another may try.
    private static readonly TimeSpan Claim = TimeSpan.FromMinutes(3);

    // A receiver that asks for more is asked again.
    private static readonly TimeSpan LongestQuiet = TimeSpan.FromHours(24);

    public async Task SendAllAsync(DeliveryQueue queue, CancellationToken cancel)
    {
        while (await ClaimAsync(queue, cancel) is { } delivery)
        {
            var (state, failure) = await AttemptAsync(delivery, cancel);
            await RecordAsync(delivery, state, failure, cancel);
            live.ChangedFor(delivery.Subscription.UserId);
            telemetry.Attempts.Add(1, KeyValuePair.Create<string, object?>("state", ApiJson.NameOf(delivery.State)));
            if (state != DeliveryState.Cancelled)
                await Task.Delay(channels[delivery.Subscription.Channel].LeastPause, cancel);
        }
    }

    /// <summary>
    /// Ends the pauses of those that wait, once the cause is mended. One that is due within a claim's time may be with a
    /// sender, and is left alone. Call within a write.
    /// </summary>
    public static Task HastenAsync(IQueryable<Delivery> deliveries, DateTime nowUtc, CancellationToken cancel)
    {
        var unclaimedFromUtc = nowUtc + Claim;
        return deliveries
            .Where(each => each.State == DeliveryState.Pending && each.NextAttemptUtc > unclaimedFromUtc)
            .ExecuteUpdateAsync(set => set.SetProperty(each => each.NextAttemptUtc, nowUtc), cancel);
    }

    // A minute, then two, four and so on, up to about four hours.
    private static TimeSpan PauseAfter(int attempts) =>
        TimeSpan.FromMinutes(1 << Math.Clamp(attempts - 1, 0, MaxDoublings));

    private async Task<Delivery?> ClaimAsync(DeliveryQueue queue, CancellationToken cancel)
    {
        var due = queue.DueAt(db, clock.UtcNow());
        if (!await due.AnyAsync(cancel))
            return null;

        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Outbox, cancel);
        var delivery = await due.Include(each => each.Subscription.User)
            .Include(each => each.Attempts)
            .AsSplitQuery()
            .OrderByDescending(each => each.Occasion == Occasion.Unsafe || each.Occasion == Occasion.ActionLevel)
            .ThenBy(each => each.NextAttemptUtc)
            .ThenBy(each => each.Id)
            .FirstOrDefaultAsync(cancel);
        delivery?.NextAttemptUtc = clock.UtcNow() + Claim;
        await write.CommitAsync(cancel);
        return delivery;
    }

    private async Task<(DeliveryState State, DeliveryException? Failure)> AttemptAsync(
        Delivery delivery,
        CancellationToken cancel
    )
    {
        var subscription = delivery.Subscription;
        var isWanted = subscription.IsOn && subscription.User is not { IsDisabled: true };
        try
        {
            if (!isWanted || await composer.ComposeAsync(delivery, cancel) is not { } notification)
                return (DeliveryState.Cancelled, null);

            await channels[subscription.Channel].SendAsync(subscription, notification, cancel);
            return (DeliveryState.Sent, null);
        }
        catch (DeliveryException failure) when (!cancel.IsCancellationRequested)
        {
            if (failure is not { IsFinal: true, IsOfReceiver: false })
                LogFailure(delivery.Id, failure.Message);
            return (failure.IsFinal ? DeliveryState.Failed : DeliveryState.Pending, failure);
        }
        catch (Exception fault) when (!cancel.IsCancellationRequested)
        {
            LogFault(delivery.Id, fault);
            return (
                DeliveryState.Pending,
                new(Message.Of($"A fault in AssetMonitor stopped the message. The server's log has the details."))
            );
        }
    }

    private async Task RecordAsync(
        Delivery delivery,
        DeliveryState state,
        DeliveryException? failure,
        CancellationToken cancel
    )
    {
        await using var write = await WriteTransaction.ForAsync(db, SharedRecords.Outbox, cancel);
        var now = clock.UtcNow();
        if (state != DeliveryState.Cancelled)
        {
            delivery.Attempts.Add(new() { AtUtc = now, Error = failure?.Cause });
            NoteOn(delivery.Subscription, failure, now);
        }

        delivery.NextAttemptUtc = now + PauseAfter(delivery.Attempts.Count);
        delivery.State = failure is not null && IsHopeless(delivery) ? DeliveryState.Failed : state;

        // What the old address answered says nothing of a new one, which is still to get the message.
        if (await WasReaddressedAsync(delivery.Subscription, cancel))
        {
            db.Entry(delivery.Subscription).State = EntityState.Unchanged;
            if (failure is not null)
                (delivery.State, delivery.NextAttemptUtc) = (DeliveryState.Pending, now);
        }

        // Its subscription may have been removed while it was being sent, and have taken it along or handed it over.
        if (!await db.Subscriptions.AnyAsync(each => each.Id == delivery.SubscriptionId, cancel))
            db.Entry(delivery.Subscription).State = EntityState.Unchanged;
        if (await db.Deliveries.AnyAsync(each => each.Id == delivery.Id, cancel))
            await write.CommitAsync(cancel);
        db.ChangeTracker.Clear();
    }

    private Task<bool> WasReaddressedAsync(Subscription subscription, CancellationToken cancel)
    {
        var secret = db.Entry(subscription).Property(each => each.Secret).OriginalValue;
        return db.Subscriptions.AnyAsync(
            each => each.Id == subscription.Id && (each.Url != subscription.Url || each.Secret != secret),
            cancel
        );
    }

    private static void NoteOn(Subscription subscription, DeliveryException? failure, DateTime nowUtc)
    {
        if (failure is null)
        {
            subscription.Failure = null;
            subscription.FailingSinceUtc = null;
        }
        else if (failure.IsOfReceiver)
        {
            subscription.Failure = failure.Cause;
            subscription.FailingSinceUtc ??= nowUtc;
        }

        if (failure?.RetryAfter is { } asked)
            subscription.QuietUntilUtc = nowUtc + (asked < LongestQuiet ? asked : LongestQuiet);
        if (failure is { EndsSubscription: true })
            subscription.IsOn = false;
    }

    // Whoever asked for a test is waiting for its result, so it is tried once.
    private bool IsHopeless(Delivery delivery)
    {
        var isOld = clock.UtcNow() > delivery.CreatedUtc.AddDays(settings.RetryDays);
        return delivery.Kind == DeliveryKind.Test || (isOld && delivery.Attempts.Count >= LeastAttempts);
    }

    [LoggerMessage(LogLevel.Warning, "Message {DeliveryId} could not be sent: {Cause}")]
    private partial void LogFailure(Guid deliveryId, string cause);

    [LoggerMessage(LogLevel.Error, "An unforeseen fault stopped message {DeliveryId}.")]
    private partial void LogFault(Guid deliveryId, Exception fault);
}
