using AssetMonitor.Server.Platform.Mailing;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>A mail for each change.</summary>
internal sealed class MailChannel(Mailer mailer) : IChannel
{
    public Channel Id => Channel.Mail;
    public ChannelOwner Owner => ChannelOwner.User;
    public bool NeedsUrl => false;
    public bool GetsEachChange => true;
    public bool ListsEachAlert => false;
    public int MaxAlertsInMessage => 50;

    public void SetUp(Subscription subscription, string? url) { }

    public (string? Url, string? Secret) Show(Subscription subscription) => (null, null);

    public async Task SendAsync(Subscription subscription, Notification notification, CancellationToken cancel)
    {
        if (!mailer.IsSetUp)
            throw new DeliveryException(Mailer.NotSetUp) { IsFinal = true, IsOfReceiver = false };
        try
        {
            await mailer.SendAsync(subscription.User!, notification.Id, notification.ToMail, cancel);
        }
        catch (MailException failure)
        {
            throw new DeliveryException(failure.Cause)
            {
                IsFinal = failure.Fault == MailFault.RecipientForGood,
                IsOfReceiver = failure.Fault != MailFault.Installation,
            };
        }
    }
}
