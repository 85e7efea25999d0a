using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using UglyToad.PdfPig;

namespace AssetMonitor.Server.Tests.Alerts;

public sealed class DeliveryTests : AlertsFixture
{
    [Fact]
    public async Task Two_failures_and_a_restart_still_deliver_under_one_id()
    {
        await SubscribeAsync("webhook");
        (Mail.IsFailing, Receiver.Answer) = (true, _ => Results.StatusCode(503));
        await ImportAsync(Invented.Register, Invented.DeepSurvey);
        Host.Clock.Now += TimeSpan.FromMinutes(2);
        await SendAsync();

        await Host.StopAsync();
        (Mail.IsFailing, Receiver.Answer, Host.RunsJobs) = (false, _ => Results.Ok(), true);
        Host.Clock.Now += TimeSpan.FromMinutes(5);
        await Host.StartAsync();
        await EventuallyAsync(
            () => Host.DbAsync(db => db.Deliveries.AllAsync(each => each.State == DeliveryState.Sent, Cancel)),
            "all is sent"
        );

        Assert.Single(Mail.Received);
        Assert.Single(Receiver.Received.DistinctBy(request => request.Headers["webhook-id"]));
        var attempts = Assert.Single((await Admin.GetAsync("deliveries")).List("items")).List("attempts");
        Assert.Equal(
            ["The receiver answered 503.", "The receiver answered 503.", null],
            attempts.Select(attempt => attempt["error"]?.ToString())
        );
    }

    [Fact]
    public async Task A_webhook_is_signed_over_its_id_its_time_and_its_body()
    {
        var key = Convert.FromBase64String((await SubscribeAsync("webhook")).Str("secret")["whsec_".Length..]);
        await ImportAsync(Invented.Register, Invented.DeepSurvey);

        var (_, headers, body) = Assert.Single(Receiver.Received);
        var signed = Encoding.UTF8.GetBytes($"{headers["webhook-id"]}.{headers["webhook-timestamp"]}.{body}");
        Assert.Equal("v1," + Convert.ToBase64String(HMACSHA256.HashData(key, signed)), headers["webhook-signature"]);
        Assert.Equal("Shell", JsonNode.Parse(body).List("alerts")[0]["alert"].Str("element"));
    }

    [Fact]
    public async Task A_redirect_is_not_followed()
    {
        Receiver.Answer = _ => Results.Redirect(Receiver.Address + "/elsewhere", preserveMethod: true);
        _ = (await Admin.PostAsync($"subscriptions/{(await SubscribeAsync("webhook")).Num("id")}/test")).Json;
        await SendAsync();
        Assert.Equal("/hook", Assert.Single(Receiver.Received).Path);
        Assert.Contains("redirect", (await Admin.GetAsync("deliveries")).ToJsonString());
    }

    [Fact]
    public async Task A_private_address_is_checked_again_when_it_is_called()
    {
        var id = (await SubscribeAsync("webhook")).Num("id");
        Host.Settings.Remove("Alerts:AllowPrivateWebhooks");
        await Host.RestartAsync();
        _ = (await Admin.PostAsync($"subscriptions/{id}/test")).Json;
        await SendAsync();

        Assert.Empty(Receiver.Received);
        Assert.Contains("is a private address", (await Admin.GetAsync("deliveries")).ToJsonString());
        Assert.Contains(
            "private",
            (await Admin.PostAsync("subscriptions", new { channel = "webhook", url = Receiver.Address }))
                .Errors[0]
                .Str("message")
        );
    }

    [Fact]
    public async Task A_channel_that_is_off_sends_nothing_of_any_kind()
    {
        var (webhook, feed) = (await SubscribeAsync("webhook"), await SubscribeAsync("calendar"));
        await SubscribeAsync("digest");
        Mail.IsFailing = true;
        await ImportAsync(Invented.Register);
        var sentBefore = Receiver.Received.Count;

        _ = (await Admin.PutAsync($"subscriptions/{webhook.Num("id")}", new { isOn = false })).Json;
        foreach (var each in (await Admin.GetAsync($"subscriptions?userId={ManagerId}")).AsArray())
            _ = (await Admin.PutAsync($"subscriptions/{each.Num("id")}?userId={ManagerId}", new { isOn = false })).Json;
        Mail.IsFailing = false;
        await ImportAsync(Invented.DeepSurvey);
        _ = (
            await Admin.PostAsync($"alerts/{(await OpenAlertsAsync())[0].Num("id")}/assign", new { email = Manager })
        ).Json;
        await PassDaysAsync(8);
        await PassDaysAsync(8);

        Assert.Contains(
            "is off",
            (await Admin.PostAsync($"subscriptions/{webhook.Num("id")}/test")).Errors[0].Str("message")
        );
        Assert.Equal((0, sentBefore), (Mail.Received.Count, Receiver.Received.Count));
        Assert.Equal(HttpStatusCode.NotFound, (await Admin.SendAsync(HttpMethod.Get, feed.Str("url"))).Status);
    }

    [Fact]
    public async Task A_subscription_hears_only_of_its_site_and_its_urgency()
    {
        await ImportAsync(
            "site,structure,element,commissioned,exposure,cover_mm\nA,Tower,Shell,2025,XC4,90\nB,Silo,Wall,2025,XC4,90"
        );
        await SubscribeAsync("webhook", new { siteId = (await Admin.GetAsync("sites"))[1].Num("id") });
        await SubscribeAsync("webhook", new { leastUrgency = "overdue" });
        await ImportAsync("site," + Invented.Register.Replace("Tower", "A,Tower"));
        Assert.Empty(Receiver.Received);
        await ImportAsync(Invented.DeepSurvey);
        Assert.Single(Receiver.Received);
    }

    [Fact]
    public async Task A_digest_comes_once_a_week()
    {
        await SubscribeAsync("digest");
        await ImportAsync(Invented.Register);
        for (var day = 0; day < 14; day++)
            await PassDaysAsync(1);
        Assert.Equal(2, Mail.Received.Count(mail => mail.Subject == "Weekly digest. Findings: 1; elements: 1"));
    }

    [Fact]
    public async Task A_name_with_markup_and_a_line_break_stays_text_everywhere()
    {
        const string Name = "Ёмкость <b>(1)</b>;\r\nBcc: x@example.com\r\nEND:VEVENT";
        var feed = await SubscribeAsync("calendar");
        await Admin.UploadAsync(Invented.Register);
        await Admin.UploadAsync(Invented.DeepSurvey);
        _ = (await Admin.PutAsync("structures/1", new { name = Name, revision = 0 })).Json;
        await ImportAsync();

        var (mail, oneLine) = (Assert.Single(Mail.Received), Name.ReplaceLineEndings(" "));
        Assert.StartsWith(oneLine, mail.Subject);
        Assert.False(mail.Headers.Contains("Bcc"));
        Assert.Contains(oneLine, mail.TextBody);
        Assert.Contains("&lt;b&gt;(1)&lt;/b&gt;", mail.HtmlBody);

        var calendar = Ical.Net.Calendar.Load((await Admin.SendAsync(HttpMethod.Get, feed.Str("url"))).Body)!;
        Assert.Equal(3, calendar.Events.Count);
        Assert.All(calendar.Events, each => Assert.StartsWith(oneLine, each.Summary));

        using var report = await Admin.Http.GetAsync("structures/1/report", Cancel);
        using var pdf = PdfDocument.Open(await report.Content.ReadAsByteArrayAsync(Cancel));
        Assert.Contains("Ёмкость <b>(1)</b>; Bcc:", pdf.GetPage(1).Text);
        Assert.StartsWith("Ёмкость <b>(1)<_b>;__Bcc_", report.Content.Headers.ContentDisposition!.FileNameStar);
    }

    [Fact]
    public async Task An_empty_feed_has_a_component_and_no_two_feeds_share_a_UID()
    {
        var (one, two) = (await SubscribeAsync("calendar"), await SubscribeAsync("calendar"));
        async Task<string> ReadAsync(JsonNode feed) => (await Admin.SendAsync(HttpMethod.Get, feed.Str("url"))).Body;
        async Task<string?> UidAsync(JsonNode feed) =>
            Ical
                .Net.Calendar.Load(await ReadAsync(feed))!
                .Events.Single(each => each.Uid!.StartsWith("element", StringComparison.Ordinal))
                .Uid;

        var empty = await ReadAsync(one);
        Assert.Single(Ical.Net.Calendar.Load(empty)!.Children);
        Assert.EndsWith("\r\nEND:VCALENDAR\r\n", empty);

        await ImportAsync(Invented.Register);
        var uid = await UidAsync(one);
        await ImportAsync(Invented.DeepSurvey);
        Assert.Equal(uid, await UidAsync(one));
        Assert.NotEqual(uid, await UidAsync(two));
    }
}
