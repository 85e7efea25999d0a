namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Whose subscriptions a channel takes.</summary>
internal enum ChannelOwner
{
    User,
    Installation,
}

/// <summary>All that differs between the ways of telling people. Each <see cref="Channel"/> has one.</summary>
internal interface IChannel
{
    Channel Id { get; }

    ChannelOwner Owner { get; }

    /// <summary>Whether a subscription must say where its messages go.</summary>
    bool NeedsUrl { get; }

    /// <summary>Whether it gets a message for each change, and not one that is made at its own time.</summary>
    bool GetsEachChange { get; }

    /// <summary>It limits the findings too.</summary>
    int MaxAlertsInMessage { get; }

    /// <summary>Whether a message has its single alerts beside their findings.</summary>
    bool ListsEachAlert { get; }

    /// <summary>The pause between two messages to one receiver, which its service asks for.</summary>
    TimeSpan LeastPause => TimeSpan.Zero;

    /// <summary>Gives a subscription what this channel needs, such as its secret, or its first or a new address.</summary>
    /// <exception cref="InputException">When the address will not do.</exception>
    void SetUp(Subscription subscription, string? url);

    /// <summary>The address and the key that the subscription's owner is shown.</summary>
    (string? Url, string? Secret) Show(Subscription subscription);

    /// <summary>Returns once the notification has reached its recipient. The subscription is saved afterwards.</summary>
    /// <exception cref="DeliveryException">When it has not, for a known cause.</exception>
    Task SendAsync(Subscription subscription, Notification notification, CancellationToken cancel);
}
