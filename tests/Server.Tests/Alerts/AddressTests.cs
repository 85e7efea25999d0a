using Microsoft.AspNetCore.Http;

namespace AssetMonitor.Server.Tests.Alerts;

/// <summary>A receiver that moves.</summary>
public sealed class AddressTests : AlertsFixture
{
    [Fact]
    public async Task A_Telegram_group_is_followed_when_it_becomes_a_supergroup()
    {
        const string Moved =
            """{"ok":false,"error_code":400,"description":"Bad Request: group chat was upgraded to a supergroup chat","parameters":{"migrate_to_chat_id":-1001234567890}}""";
        static string ChatOf(Support.WebRequest request) => JsonNode.Parse(request.Body).Str("chat_id");
        await AddAsync("telegram", "/bot12:SECRET/sendMessage?chat_id=-7");
        Receiver.Answer = request => ChatOf(request) == "-7" ? Results.Text(Moved, statusCode: 400) : Results.Ok();

        await ImportAsync(Invented.Register);
        await ImportAsync(Invented.DeepSurvey);

        Assert.Equal(["-7", "-1001234567890", "-1001234567890"], Receiver.Received.Select(ChatOf));
        Assert.All(await DeliveriesAsync(), each =>
            Assert.Equal(("sent", false), (each.Str("state"), (bool)each["isOnlyAccepted"]!))
        );
    }

    [Fact]
    public async Task A_new_address_is_checked_stays_secret_and_gets_the_waiting_message_which_Teams_only_accepts()
    {
        var id = (await AddAsync("teams", "/old-SECRET"))["id"];
        Receiver.AnswerHeaders["Retry-After"] = "7200";
        Receiver.Answer = request => Results.StatusCode(request.Path == "/old-SECRET" ? 429 : 202);
        await ImportAsync(Invented.Register);
        await AddAsync("teams", "/other-SECRET");
        Assert.Contains("https://", (await MoveAsync(id, "not an address")).Errors[0].Str("message"));
        Assert.Contains("already", (await MoveAsync(id, Receiver.Address + "/other-SECRET")).Errors[0].Str("message"));

        using var admin = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Admin));
        var page = (await admin.GetAsync("/settings/webhooks")).Body;
        var shown = System
            .Text.RegularExpressions.Regex.Match(page, "name=\"revision\" value=\"([^\"]+)")
            .Groups[1]
            .Value;
        Task<Answer> SaveAsync(string path) =>
            admin.PostAsync(
                $"/settings/webhooks?handler=Address&id={id}",
                ("url", Receiver.Address + path),
                ("revision", WebUtility.HtmlDecode(shown))
            );
        Assert.Equal(HttpStatusCode.Redirect, (await SaveAsync("/new-SECRET")).Status);
        Assert.NotEqual(HttpStatusCode.Redirect, (await SaveAsync("/from-an-old-tab")).Status);
        Host.Clock.Now += TimeSpan.FromMinutes(1);
        await SendAsync();

        Assert.Equal(["/old-SECRET", "/new-SECRET"], Receiver.Received.Select(request => request.Path));
        var delivery = Assert.Single(await DeliveriesAsync());
        Assert.Equal(("sent", true), (delivery.Str("state"), (bool)delivery["isOnlyAccepted"]!));
        page = (await admin.GetAsync("/settings/webhooks")).Body;
        Assert.Contains("Accepted by Teams", page);
        Assert.DoesNotContain("SECRET", page + await Admin.GetAsync("audit") + await Admin.GetAsync("subscriptions"));
        Assert.Equal(
            "changed",
            (await Admin.GetAsync("audit"))
                .List("items")
                .First(each => each.Str("record") == $"subscription {id}")
                .Str("action")
        );
    }

    [Fact]
    public async Task A_webhook_that_moves_while_its_old_address_answers_keeps_its_key_and_its_message()
    {
        var added = await AddAsync("webhook", "/old");
        Receiver.Answer = request =>
        {
            if (request.Path != "/old")
                return Results.Ok();
            MoveAsync(added["id"], Receiver.Address + "/new").Wait();
            return Results.StatusCode(410);
        };

        await ImportAsync(Invented.Register);

        Assert.Equal(["/old", "/new"], Receiver.Received.Select(request => request.Path));
        var moved = (await Admin.GetAsync("subscriptions"))[0]!;
        Assert.Equal((added.Str("secret"), true), (moved.Str("secret"), (bool)moved["isOn"]!));
    }

    private async Task<JsonNode> AddAsync(string channel, string path) =>
        (await Admin.PostAsync("subscriptions", new { channel, url = Receiver.Address + path })).Json;

    private Task<Answer> MoveAsync(JsonNode? id, string url) =>
        Admin.PutAsync($"subscriptions/{id}/address", new { url });

    private async Task<JsonNode[]> DeliveriesAsync() => (await Admin.GetAsync("deliveries")).List("items");
}
