namespace AssetMonitor.Server.Features.Alerts;

/// <summary>A weekly mail of the open alerts, which <see cref="Digests"/> writes.</summary>
internal sealed class DigestChannel(MailChannel mail, TimeProvider clock) : IChannel
{
    public Channel Id => Channel.Digest;
    public ChannelOwner Owner => ChannelOwner.User;
    public bool NeedsUrl => false;
    public bool GetsEachChange => false;
    public bool ListsEachAlert => false;
    public int MaxAlertsInMessage => mail.MaxAlertsInMessage;

    public void SetUp(Subscription subscription, string? url) => subscription.LastOn = clock.Today();

    public (string? Url, string? Secret) Show(Subscription subscription) => (null, null);

    public Task SendAsync(Subscription subscription, Notification notification, CancellationToken cancel) =>
        mail.SendAsync(subscription, notification, cancel);
}
