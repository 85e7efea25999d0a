namespace AssetMonitor.Server.Features.Alerts;

/// <summary>A secret address at which a calendar program reads the <see cref="CalendarFeed"/>.</summary>
internal sealed class CalendarChannel(PublicAddress address, TimeProvider clock) : IChannel
{
    public Channel Id => Channel.Calendar;
    public ChannelOwner Owner => ChannelOwner.User;
    public bool NeedsUrl => false;
    public bool GetsEachChange => false;
    public bool ListsEachAlert => false;
    public int MaxAlertsInMessage => 0;

    public void SetUp(Subscription subscription, string? url) => subscription.Secret = Secrets.Create();

    public (string? Url, string? Secret) Show(Subscription subscription) =>
        ($"{address.Root}/calendar/{subscription.Secret}.ics", null);

    // Its only message is a test, which the feed shows as an event for a day after this date.
    public Task SendAsync(Subscription subscription, Notification notification, CancellationToken cancel)
    {
        subscription.LastOn = clock.Today();
        return Task.CompletedTask;
    }
}
