using System.Security.Cryptography;
using System.Text;
using System.Text.Json;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Posts a message as JSON, signed as the Standard Webhooks specification describes.</summary>
internal sealed class WebhookChannel(WebhookSender sender, AlertSettings settings, TimeProvider clock) : IChannel
{
    private const string SecretPrefix = "whsec_";

    public Channel Id => Channel.Webhook;
    public ChannelOwner Owner => ChannelOwner.Installation;
    public bool NeedsUrl => true;
    public bool GetsEachChange => true;
    public bool ListsEachAlert => true;
    public int MaxAlertsInMessage => 1000;

    public void SetUp(Subscription subscription, string? url)
    {
        subscription.Url = WebhookGuard.CheckUrl(url, settings.AllowPrivateWebhooks);
        subscription.Secret ??= SecretPrefix + Convert.ToBase64String(RandomNumberGenerator.GetBytes(32));
    }

    public (string? Url, string? Secret) Show(Subscription subscription) => (subscription.Url, subscription.Secret);

    public async Task SendAsync(Subscription subscription, Notification notification, CancellationToken cancel)
    {
        var alerts = notification.Alerts.Select(alert => new { Alert = alert, Url = notification.LinkTo(alert) });
        var findings = notification.Findings.Items.Select(finding => new
        {
            Finding = finding,
            Url = notification.LinkTo(finding),
        });
        var body = JsonSerializer.Serialize(
            new
            {
                notification.Id,
                notification.Kind,
                Text = notification.SubjectByAlerts,
                notification.Total,
                notification.Upgrade,
                Alerts = alerts,
                Findings = findings,
            },
            ApiJson.Options
        );
        var seconds = $"{clock.GetUtcNow().ToUnixTimeSeconds()}";
        var key = Convert.FromBase64String(subscription.Secret![SecretPrefix.Length..]);
        var signature = HMACSHA256.HashData(key, Encoding.UTF8.GetBytes($"{notification.Id}.{seconds}.{body}"));
        var headers = new Dictionary<string, string>
        {
            ["webhook-id"] = $"{notification.Id}",
            ["webhook-timestamp"] = seconds,
            ["webhook-signature"] = $"v1,{Convert.ToBase64String(signature)}",
        };
        var answer = await sender.PostAsync(subscription.Url!, body, headers, cancel);

        // These refuse the message itself. A 401 or a 404 often lasts only while a receiver is being set up.
        answer.ThrowIfRefused(isFinal: answer.Status is 400 or 413 or 415 or 422);
    }
}
