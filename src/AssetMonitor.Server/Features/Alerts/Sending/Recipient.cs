using System.Diagnostics;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>One person on one channel, with all their subscriptions to it; or one of the installation's own.</summary>
internal sealed class Recipient(IReadOnlyList<Subscription> subscriptions)
{
    private readonly User? user = subscriptions[0].User;

    /// <summary>The first subscription carries all the messages, so that overlapping ones do not double them.</summary>
    public int SubscriptionId => subscriptions[0].Id;

    public Channel Channel => subscriptions[0].Channel;

    public string? UserId => user?.Id;

    /// <param name="subscriptions">With their users.</param>
    public static IReadOnlyList<Recipient> AllOf(IEnumerable<Subscription> subscriptions) =>
        [
            .. subscriptions
                .OrderBy(each => each.Id)
                .GroupBy(each => (each.Channel, Who: each.UserId ?? $"{each.Id}"))
                .Select(same => new Recipient([.. same])),
        ];

    public bool ShouldHear(Alert alert, int siteId, DeliveryKind kind)
    {
        var isAssignee = user is not null && user.Id == alert.AssigneeId;
        var isAdministrator = user?.Role == Role.Admin;
        var hasSubscribed = subscriptions.Any(each => Covers(each, alert, siteId));
        var isAddressed = kind switch
        {
            DeliveryKind.Assignment => isAssignee,
            DeliveryKind.Alerts or DeliveryKind.Reminder => isAssignee || hasSubscribed,
            DeliveryKind.Escalation => isAssignee || hasSubscribed || isAdministrator,
            DeliveryKind.Digest or DeliveryKind.Test => throw new ArgumentException(
                $"A {kind} tells of no single alert.",
                nameof(kind)
            ),
            _ => throw new UnreachableException(),
        };
        return MaySee(siteId) && isAddressed;
    }

    /// <summary>Whether they have subscribed to a site, at any urgency.</summary>
    public bool Follows(int siteId) =>
        MaySee(siteId) && subscriptions.Any(each => each.SiteId is null || each.SiteId == siteId);

    private bool MaySee(int siteId) => user is null || user.AccessScope.Allows(Role.Viewer, siteId);

    private static bool Covers(Subscription subscription, Alert alert, int siteId)
    {
        var coversSite = subscription.SiteId is null || subscription.SiteId == siteId;
        return coversSite && alert.Urgency >= subscription.LeastUrgency;
    }
}
