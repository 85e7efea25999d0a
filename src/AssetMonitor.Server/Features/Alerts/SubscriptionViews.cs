namespace AssetMonitor.Server.Features.Alerts;

/// <param name="Url">For a webhook or a chat.</param>
/// <param name="Language">That of a chat's messages, such as ru; English by default.</param>
internal sealed record NewSubscription(
    Channel Channel,
    int? SiteId = null,
    Urgency LeastUrgency = Urgency.Notice,
    string? Url = null,
    string? Language = null
);

/// <param name="Url">Where a webhook goes, where a feed is read, or a chat's host.</param>
/// <param name="Secret">A webhook's signing key.</param>
internal sealed record SubscriptionView(
    int Id,
    Channel Channel,
    int? SiteId,
    Urgency LeastUrgency,
    bool IsOn,
    string? Url,
    string? Secret
)
{
    /// <summary>Why its latest message did not arrive; null when it did.</summary>
    public Message? Failure { get; init; }

    public string? Language { get; init; }

    /// <summary>Changes with its address, and gives none of it away.</summary>
    internal string AddressRevision { get; init; } = "";
}

internal sealed record AddressChange(string? Url)
{
    /// <summary>The <see cref="SubscriptionView.AddressRevision"/> that its form was shown.</summary>
    internal string? ShownRevision { get; init; }
}

internal sealed record AttemptView(DateTime AtUtc, Message? Error);

internal sealed record DeliveryView(
    Guid Id,
    Channel Channel,
    DeliveryKind Kind,
    DeliveryState State,
    DateTime CreatedUtc,
    DateTime NextAttemptUtc,
    int AlertCount,
    IReadOnlyList<AttemptView> Attempts
)
{
    /// <summary>It counts as sent, but Teams answers before it posts, and never says whether it did.</summary>
    public bool IsOnlyAccepted => State == DeliveryState.Sent && Channel == Channel.Teams;
}
