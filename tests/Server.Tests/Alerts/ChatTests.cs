using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace AssetMonitor.Server.Tests.Alerts;

/// <summary>Against mocks, with the forms and limits that each service documents.</summary>
[Trait("Runs", "once")]
public sealed class ChatTests : AlertsFixture
{
    private const string Marked = "<!channel> @all *A* [b](c) {{DATE(x)}} & :x:";
    private const string SecretPath = "/bot12:SECRET/sendMessage";

    [Fact]
    public async Task Slack_gets_plain_text_blocks_whose_only_markup_is_our_own_links()
    {
        var body = await PostedAsync("slack", Marked);

        var texts = body.List("blocks")
            .Select(block => block["text"] ?? block.List("elements").Single())
            .ToLookup(text => text.Str("type"));
        Assert.Contains(texts["plain_text"], text =>
            text.Str("text").Contains("&lt;!channel&gt; @all *A* [b](c) {{DATE(x)}} &amp; :x:")
        );
        Assert.All(texts["plain_text"], text => Assert.False(text["emoji"]!.GetValue<bool>()));
        Assert.Equal(
            [$"<{Host.Address}/elements/1>", $"<{Host.Address}/alerts>"],
            texts["mrkdwn"].Select(text => text.Str("text"))
        );
        Assert.StartsWith("&lt;!channel&gt;", body.Str("text"));
        Assert.False(body["mrkdwn"]!.GetValue<bool>());
    }

    [Fact]
    public async Task Teams_gets_an_adaptive_card_of_text_runs()
    {
        var body = await PostedAsync("teams", Marked);

        var attachment = Assert.Single(body.List("attachments"));
        Assert.Equal(
            ("message", "application/vnd.microsoft.card.adaptive", "AdaptiveCard"),
            (body.Str("type"), attachment.Str("contentType"), attachment["content"].Str("type"))
        );
        var runs = attachment["content"].List("body").SelectMany(block => block.List("inlines")).ToArray();
        Assert.All(runs, run => Assert.Equal("TextRun", run.Str("type")));
        Assert.All(runs, run => Assert.DoesNotContain("{{", run.Str("text"), StringComparison.Ordinal));
        Assert.StartsWith(Marked, runs[0].Str("text").Replace("\u2060", ""), StringComparison.Ordinal);
        Assert.Equal($"{Host.Address}/elements/1", runs[1]["selectAction"].Str("url"));
    }

    [Fact]
    public async Task Telegram_gets_text_with_no_parse_mode_in_the_chats_language()
    {
        var body = await PostedAsync("telegram", Marked, language: "ru");

        Assert.Equal(SecretPath, Receiver.Received.Single().Path);
        Assert.Equal(
            ["chat_id", "text", "link_preview_options", "message_thread_id"],
            body.AsObject().Select(field => field.Key)
        );
        Assert.Equal(("-100", 7), (body.Str("chat_id"), body.Num("message_thread_id")));
        Assert.StartsWith(Marked, body.Str("text").Replace("\u2060", ""), StringComparison.Ordinal);
        Assert.DoesNotContain("@all", body.Str("text"), StringComparison.Ordinal);
        Assert.Contains("оповещения", body.Str("text"));
    }

    [Theory]
    [InlineData("slack")]
    [InlineData("teams")]
    [InlineData("telegram")]
    public async Task A_long_message_keeps_within_the_limits_and_counts_what_it_leaves_out(string channel)
    {
        string[] names =
        [
            .. Enumerable
                .Range(10, 40)
                .Select(index => $"Бункер{index} " + string.Concat(Enumerable.Repeat("&{🏭漢", 36))),
        ];

        var body = await PostedAsync(channel, names);

        var sent = Receiver.Received.Single().Body;
        var listedCount = Regex.Count(sent, @"/elements/\d+");
        Assert.InRange(listedCount, 1, 10);
        Assert.Contains($"not listed here: {40 - listedCount}.", sent);
        Assert.DoesNotContain("FFFD", sent);
        Assert.True(
            channel switch
            {
                "slack" => body.List("blocks") is { Length: <= 50 } blocks
                    && blocks.All(block => $"{block["text"]?["text"]}".Length <= 3000),
                "teams" => Math.Max(2 * sent.Length, Encoding.UTF8.GetByteCount(sent)) <= 28_000,
                _ => body.Str("text").Length <= 4096,
            }
        );
    }

    [Theory]
    [InlineData("slack", 404, "channel_not_found", "failed", "404: channel_not_found", 1)]
    [InlineData(
        "teams",
        200,
        "Microsoft Teams endpoint returned HTTP error 429",
        "pending",
        "429: Microsoft Teams endpoint returned HTTP error 429",
        1
    )]
    [InlineData("teams", 404, $"Cannot POST {SecretPath}", "failed", "404: Cannot POST /…", 1)]
    [InlineData(
        "telegram",
        403,
        """{"ok":false,"error_code":403,"description":"Forbidden: bot was kicked"}""",
        "failed",
        "403: Forbidden: bot was kicked",
        1
    )]
    [InlineData(
        "telegram",
        429,
        """{"ok":false,"description":"Too Many Requests","parameters":{"retry_after":600}}""",
        "pending",
        "429: Too Many Requests",
        10
    )]
    public async Task Each_services_refusals_are_understood(
        string channel,
        int status,
        string answer,
        string state,
        string cause,
        int pauseMinutes
    )
    {
        Receiver.Answer = _ => Results.Text(answer, statusCode: status);

        await PostedAsync(channel, "Tower");

        var delivery = Assert.Single((await Admin.GetAsync("deliveries")).List("items"));
        Assert.Equal(
            (state, $"The receiver answered {cause}"),
            (delivery.Str("state"), delivery.List("attempts")[0].Str("error"))
        );
        Assert.Equal(Host.Clock.Now.AddMinutes(pauseMinutes), delivery["nextAttemptUtc"]!.GetValue<DateTimeOffset>());
        foreach (var route in new[] { "subscriptions", "audit", "parts", "deliveries" })
            Assert.DoesNotContain("SECRET", (await Admin.GetAsync(route)).ToJsonString());
    }

    [Fact]
    public async Task A_chat_goes_through_the_outbound_proxy_and_a_webhook_does_not()
    {
        await using var proxy = new WebServer();
        Host.Settings["Hosting:OutboundProxy"] = proxy.Address;
        await Host.RestartAsync();
        await SubscribeAsync("webhook");
        _ = (await Admin.PostAsync("subscriptions", new { channel = "slack", url = Receiver.Address + "/chat" })).Json;

        await ImportAsync(Invented.Register);

        Assert.Equal(("/hook", "/chat"), (Receiver.Received.Single().Path, proxy.Received.Single().Path));
    }

    [Fact]
    public async Task A_Telegram_address_without_its_chat_is_refused()
    {
        var refused = await Admin.PostAsync(
            "subscriptions",
            new { channel = "telegram", url = Receiver.Address + SecretPath }
        );

        Assert.Contains("chat_id", refused.Errors[0].Str("message"));
    }

    private Task<JsonNode> PostedAsync(string channel, string structure, string? language = null) =>
        PostedAsync(channel, [structure], language);

    private async Task<JsonNode> PostedAsync(string channel, string[] structures, string? language = null)
    {
        var url = $"{Receiver.Address}{SecretPath}?chat_id=-100&message_thread_id=7";
        _ = (
            await Admin.PostAsync(
                "subscriptions",
                new
                {
                    channel,
                    url,
                    language,
                }
            )
        ).Json;
        await ImportAsync(
            Invented.RegisterHeader + string.Concat(structures.Select(name => $"{name},Shell,1980,XC4,B25,20\n"))
        );
        return JsonNode.Parse(Receiver.Received.Single().Body)!;
    }
}
