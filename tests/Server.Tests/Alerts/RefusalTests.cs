using AssetMonitor.Server.Host.Scheduling;
using AssetMonitor.Server.Platform.Mailing;
using Microsoft.AspNetCore.Http;

namespace AssetMonitor.Server.Tests.Alerts;

/// <summary>What follows when a receiver says no.</summary>
public sealed class RefusalTests : AlertsFixture
{
    [Theory]
    [InlineData("RCPT", "550 5.1.1 No such mailbox", "Failed", "receiver")]
    [InlineData("RCPT", "450 4.2.0 Greylisted", "Pending", "receiver")]
    [InlineData("RCPT", "552 Too many recipients", "Pending", "receiver")]
    [InlineData("MAIL", "550 5.7.60 Not allowed to send as this sender", "Pending", "mail")]
    [InlineData(".", "554 5.7.1 Taken for spam", "Pending", "mail")]
    [Trait("Runs", "once")]
    public async Task A_mail_servers_refusal_is_kept_and_tried_again_only_if_it_may_pass(
        string command,
        string answer,
        string state,
        string part
    )
    {
        using var server = new ScriptedMailServer
        {
            Answer = line => line.StartsWith(command, StringComparison.Ordinal) ? answer : null,
        };
        Host.Settings["Mail:Port"] = server.Settings["Mail:Port"];
        await Host.RestartAsync();

        await ImportAsync(Invented.Register);

        var mail = (await Admin.GetAsync($"deliveries?userId={ManagerId}"))
            .List("items")
            .Single(each => each.Str("channel") == "mail");
        Assert.Equal(state, mail.Str("state"), ignoreCase: true);
        Assert.Equal(
            $"The mail server answered {answer[..3]}: {answer[4..]}",
            Assert.Single(mail.List("attempts")).Str("error")
        );
        Assert.Equal([part], await Host.DegradedAsync());
    }

    [Fact]
    public async Task Mail_that_our_settings_had_refused_is_kept_and_only_a_sent_message_ends_the_failure()
    {
        using var server = new ScriptedMailServer();
        void Refuse(string command, string answer) =>
            server.Answer = line => line.StartsWith(command, StringComparison.Ordinal) ? answer : null;
        Task<Answer> TestAsync() => Admin.PostAsync("parts/mail/test", new { email = Manager });
        (Host.Settings["Mail:Port"], Host.Settings["Mail:EhloName"]) = (server.Settings["Mail:Port"], "plant.example");
        await Host.RestartAsync();

        Refuse("RCPT", "504 5.5.2 <plant.example>: Helo command rejected: need fully-qualified hostname");
        await ImportAsync(Invented.Register);
        Assert.Equal("EHLO plant.example", server.Commands.First());
        foreach (
            var (command, answer) in new[]
            {
                ("MAIL", "530 5.7.57 Not authenticated"),
                (".", "554 5.2.252 SendAsDenied"),
            }
        )
        {
            Refuse(command, answer);
            Host.Clock.Now += TimeSpan.FromMinutes(3);
            await SendAsync();
            await Host.UsingAsync<SweepJob>(job => job.RunAsync(Cancel));
            await Host.UsingAsync<MailCheckJob>(job => job.RunAsync(Cancel));
            var part = (await Admin.GetAsync("parts")).AsArray().Single(each => each.Str("state") == "failing");
            Assert.Equal("mail", part.Str("part"));
            Assert.EndsWith(answer[4..], part.Str("cause"));
        }

        Refuse("RCPT", "550 5.1.1 No such mailbox");
        Assert.EndsWith("No such mailbox", (await TestAsync()).Errors[0].Str("message"));
        Assert.Equal(["mail"], await Host.DegradedAsync());

        server.Answer = _ => null;
        using var admin = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Admin));
        Assert.Contains("Send me a test mail", (await admin.GetAsync("/settings/health")).Body);
        Assert.Equal(HttpStatusCode.Redirect, (await admin.PostAsync("/settings/health?handler=TestMail")).Status);
        Assert.Empty(await Host.DegradedAsync());
        await SendAsync();
        var kept = (await Admin.GetAsync($"deliveries?userId={ManagerId}"))
            .List("items")
            .Single(each => each.Str("channel") == "mail");
        Assert.Equal(("sent", 4), (kept.Str("state"), kept.List("attempts").Length));

        Refuse("RCPT", "550 5.1.1 No such mailbox");
        Assert.NotEmpty((await TestAsync()).Errors);
        Assert.Empty(await Host.DegradedAsync());
    }

    [Fact]
    public async Task A_webhook_that_is_gone_is_switched_off_and_its_reason_shown()
    {
        await SubscribeAsync("webhook");
        Receiver.Answer = _ => Results.Text("Retired\r\nin May", statusCode: 410);

        await ImportAsync(Invented.Register);
        await PassDaysAsync(1);
        await ImportAsync(Invented.DeepSurvey);

        Assert.Single(Receiver.Received);
        Assert.False((await Admin.GetAsync("subscriptions"))[0]!["isOn"]!.GetValue<bool>());
        var part = (await Admin.GetAsync("parts")).AsArray().Single(each => each.Str("state") == "failing");
        Assert.Equal(
            "Switched off, because the receiver's address no longer exists. The receiver answered 410: Retired in May",
            part.Str("cause")
        );
    }

    [Theory]
    [InlineData("7200")]
    [InlineData("Sun, 20 Dec 2026 11:00:00 GMT")]
    public async Task Retry_After_holds_back_every_message_to_that_receiver_until_its_time(string retryAfter)
    {
        await SubscribeAsync("webhook");
        Receiver.AnswerHeaders = new() { ["Retry-After"] = retryAfter, ["Date"] = "Sun, 20 Dec 2026 09:00:00 GMT" };
        Receiver.Answer = _ => Results.StatusCode(429);
        await ImportAsync(Invented.Register);
        Receiver.Answer = _ => Results.Ok();

        Host.Clock.Now += TimeSpan.FromMinutes(119);
        await ImportAsync(Invented.Register.Replace("Tower", "Silo"));
        Assert.Single(Receiver.Received);
        var waiting = (await Admin.GetAsync("deliveries")).List("items");
        Assert.Equal(
            ["2026-12-20T11:00:00Z", "2026-12-20T11:00:00Z"],
            waiting.Select(each => each.Str("nextAttemptUtc"))
        );
        using var admin = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Admin));
        Assert.Contains("Next try: 20 Dec 2026, 11:00 UTC", (await admin.GetAsync("/settings/webhooks")).Body);
        await Host.UsingAsync<SweepJob>(job => job.RunAsync(Cancel));
        Assert.Equal(["receiver"], await Host.DegradedAsync());

        Host.Clock.Now += TimeSpan.FromMinutes(2);
        await SendAsync();
        Assert.Equal(3, Receiver.Received.Count);
        Assert.Empty(await Host.DegradedAsync());
    }

    [Theory]
    [InlineData(400, 1)]
    [InlineData(404, 2)]
    [InlineData(500, 2)]
    [Trait("Runs", "once")]
    public async Task A_webhook_is_tried_again_unless_it_has_refused_the_message_itself(int status, int tries)
    {
        await SubscribeAsync("webhook");
        Receiver.Answer = _ => Results.StatusCode(status);

        await ImportAsync(Invented.Register);
        Host.Clock.Now += TimeSpan.FromMinutes(2);
        await SendAsync();

        Assert.Equal(tries, Receiver.Received.Count);
    }
}
