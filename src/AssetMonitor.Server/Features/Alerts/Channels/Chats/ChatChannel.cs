using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using AssetMonitor.Server.Platform.Mailing;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>What the chats share: a secret address, and a message that is shortened until its service takes it.</summary>
internal abstract class ChatChannel(WebhookSender sender, AlertSettings settings, Text t) : IChannel
{
    private const int MaxTitleLength = 200;
    private const int MaxTextLength = 500;

    // It goes in a body and never into a page, and escapes would count against the services' limits.
    private static readonly JsonSerializerOptions Compact = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public abstract Channel Id { get; }

    public abstract TimeSpan LeastPause { get; }

    public ChannelOwner Owner => ChannelOwner.Installation;

    public bool NeedsUrl => true;

    public bool GetsEachChange => true;

    public bool ListsEachAlert => false;

    public int MaxAlertsInMessage => 10;

    // Whoever has the address can post to the chat, so lists and the audit trail get only its host.
    public virtual void SetUp(Subscription subscription, string? url)
    {
        subscription.Secret = WebhookGuard.CheckUrl(url, settings.AllowPrivateWebhooks);
        subscription.Url = $"{new Uri(subscription.Secret).GetLeftPart(UriPartial.Authority)}/…";
    }

    public (string? Url, string? Secret) Show(Subscription subscription) => (subscription.Url, null);

    public async Task SendAsync(Subscription subscription, Notification notification, CancellationToken cancel)
    {
        Languages.Speak(subscription.Language ?? Languages.English.Code);
        var address = new Uri(subscription.Secret!);
        var count = notification.Findings.Items.Count;
        while (count > 0 && !Fits(MessageOf(notification, count)))
            count--;

        var message = MessageOf(notification, count);
        var answer = await PostAsync(message, address, cancel);
        if (NewAddressIn(answer, address) is { } moved)
        {
            subscription.Secret = moved.AbsoluteUri;
            answer = await PostAsync(message, moved, cancel);
        }

        var reason =
            address.AbsolutePath.Length > 1
                ? answer.Reason.Replace(address.AbsolutePath, "/…", StringComparison.Ordinal)
                : answer.Reason;
        (answer with { Reason = reason }).ThrowIfRefused(
            isFinal: answer.Status is >= 400 and < 500 and not (407 or 408 or 429)
        );
    }

    protected static string JsonOf(object body) => JsonSerializer.Serialize(body, Compact);

    protected abstract bool Fits(Mail message);

    protected abstract object BodyOf(Mail message, Uri address);

    protected virtual string PostedTo(Uri address) => address.AbsoluteUri;

    /// <summary>For a service that tells in the body what others tell in the status or the headers.</summary>
    protected virtual ReceiverAnswer Understood(ReceiverAnswer answer) => answer;

    /// <summary>For a service that says where a chat has moved.</summary>
    protected virtual Uri? NewAddressIn(ReceiverAnswer answer, Uri address) => null;

    private async Task<ReceiverAnswer> PostAsync(Mail message, Uri address, CancellationToken cancel) =>
        Understood(await sender.PostOutsideAsync(PostedTo(address), JsonOf(BodyOf(message, address)), cancel));

    private Mail MessageOf(Notification notification, int findingCount)
    {
        var shortened = notification with
        {
            Findings = notification.Findings with { Items = [.. notification.Findings.Items.Take(findingCount)] },
        };
        return new(
            Excerpt.Of(t[notification.Subject], MaxTextLength),
            [
                .. shortened
                    .Parts(t)
                    .Select(part => new MailPart(
                        Excerpt.Of(part.Title, MaxTitleLength),
                        part.Link,
                        Excerpt.Of(part.Text, MaxTextLength)
                    )),
            ]
        );
    }
}
