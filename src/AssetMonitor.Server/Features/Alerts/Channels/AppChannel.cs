namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Messages on the Alerts page.</summary>
internal sealed class AppChannel : IChannel
{
    public Channel Id => Channel.App;
    public ChannelOwner Owner => ChannelOwner.User;
    public bool NeedsUrl => false;
    public bool GetsEachChange => true;
    public bool ListsEachAlert => false;
    public int MaxAlertsInMessage => 50;

    public void SetUp(Subscription subscription, string? url) { }

    public (string? Url, string? Secret) Show(Subscription subscription) => (null, null);

    // The stored delivery is itself the message: the inbox lists those that are marked as sent.
    public Task SendAsync(Subscription subscription, Notification notification, CancellationToken cancel) =>
        Task.CompletedTask;
}
