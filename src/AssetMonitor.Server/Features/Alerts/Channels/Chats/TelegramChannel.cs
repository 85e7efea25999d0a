using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Web;
using AssetMonitor.Server.Platform.Mailing;

namespace AssetMonitor.Server.Features.Alerts;

/// <summary>Calls the Bot API's <c>sendMessage</c>. The address holds the bot's token, and the chat in its query.</summary>
internal sealed class TelegramChannel(WebhookSender sender, AlertSettings settings, Text t)
    : ChatChannel(sender, settings, t)
{
    private const int MaxLength = 4096;

    public override Channel Id => Channel.Telegram;

    // A group takes 20 messages a minute.
    public override TimeSpan LeastPause => TimeSpan.FromSeconds(3);

    public override void SetUp(Subscription subscription, string? url)
    {
        base.SetUp(subscription, url);
        var address = new Uri(subscription.Secret!);
        InputGuard.Require(
            address.AbsolutePath.EndsWith("/sendMessage", StringComparison.OrdinalIgnoreCase)
                && ValueIn(address, "chat_id") is { Length: > 0 },
            "url",
            $"Write it like https://api.telegram.org/botTOKEN/sendMessage?chat_id=CHAT."
        );
    }

    protected override bool Fits(Mail message) => TextOf(message).Length <= MaxLength;

    // With no parse_mode, nothing in it is markup.
    protected override object BodyOf(Mail message, Uri address)
    {
        var body = new JsonObject
        {
            ["chat_id"] = ValueIn(address, "chat_id"),
            ["text"] = TextOf(message),
            ["link_preview_options"] = new JsonObject { ["is_disabled"] = true },
        };
        if (long.TryParse(ValueIn(address, "message_thread_id"), CultureInfo.InvariantCulture, out var topicId))
            body["message_thread_id"] = topicId;
        return body;
    }

    protected override string PostedTo(Uri address) => address.GetLeftPart(UriPartial.Path);

    protected override ReceiverAnswer Understood(ReceiverAnswer answer)
    {
        try
        {
            var refusal = JsonSerializer.Deserialize<Refusal>(answer.Reason, JsonSerializerOptions.Web);
            return answer with
            {
                Reason = refusal?.Description ?? answer.Reason,
                NewChatId = refusal?.Parameters?.NewChatId,
                RetryAfter = refusal?.Parameters?.RetryAfterSeconds is { } seconds
                    ? TimeSpan.FromSeconds(seconds)
                    : answer.RetryAfter,
            };
        }
        catch (JsonException)
        {
            // A proxy's page, or the long echo of a message that was accepted.
            return answer;
        }
    }

    // A group that becomes a supergroup gets a new id.
    protected override Uri? NewAddressIn(ReceiverAnswer answer, Uri address)
    {
        if (answer.NewChatId is not { } chatId)
            return null;

        var query = HttpUtility.ParseQueryString(address.Query);
        query["chat_id"] = chatId.ToString(CultureInfo.InvariantCulture);
        return new($"{PostedTo(address)}?{query}");
    }

    private static string? ValueIn(Uri address, string name) => HttpUtility.ParseQueryString(address.Query)[name];

    private static string TextOf(Mail message)
    {
        var paragraphs = message.Parts.Select(part =>
            Unmentioning($"{part.Title}\n{part.Text}".TrimEnd()) + $"\n{part.Link}"
        );
        return string.Join("\n\n", paragraphs.Prepend(Unmentioning(message.Subject)));
    }

    // Telegram would notify whoever has the name after an @. A word joiner cannot be seen.
    private static string Unmentioning(string text) => text.Replace("@", "@\u2060", StringComparison.Ordinal);

    private sealed record Refusal(string? Description, Advice? Parameters);

    private sealed record Advice(
        [property: JsonPropertyName("retry_after")] int? RetryAfterSeconds,
        [property: JsonPropertyName("migrate_to_chat_id")] long? NewChatId
    );
}
