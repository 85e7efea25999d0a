using System.Text.RegularExpressions;
using AssetMonitor.Server.Features.Forecasts;

namespace AssetMonitor.Server.Tests.Alerts;

/// <summary>Doing a thing to an alert or a subscription twice, or undoing it.</summary>
public sealed class SecondStepTests : AlertsFixture
{
    [Fact]
    public async Task A_subscription_is_added_once_and_its_waiting_mail_outlasts_it()
    {
        var (hook, urgent) = (
            await SubscribeAsync("webhook"),
            await SubscribeAsync("mail", new { leastUrgency = "urgent" })
        );
        Assert.Equal(hook.ToJsonString(), (await SubscribeAsync("webhook")).ToJsonString());
        var first = await SubscribeAsync("mail");
        Assert.True(first.Num("id") < urgent.Num("id"));

        _ = (await Admin.UploadAsync(Invented.Register)).Json;
        _ = (await Admin.UploadAsync(Invented.DeepSurvey)).Json;
        await Host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        _ = (await Admin.SendAsync(HttpMethod.Delete, $"subscriptions/{first["id"]}?userId={ManagerId}")).Json;
        await SendAsync();

        Assert.Contains("Tower, Shell", Assert.Single(Mail.Received).Subject);
    }

    [Fact]
    public async Task A_mails_link_leads_to_Acknowledge_and_a_lifted_snooze_lets_the_reminder_go()
    {
        await ImportAsync(Invented.Register, Invented.DeepSurvey);
        var alert = $"alerts/{Assert.Single(await OpenAlertsAsync())["id"]}";
        _ = (await Admin.PostAsync($"{alert}/snooze", new { until = "2027-06-01" })).Json;
        await PassDaysAsync(8);
        Assert.Single(Mail.Received);

        _ = (await Admin.SendAsync(HttpMethod.Delete, $"{alert}/snooze")).Json;
        await PassDaysAsync(1);
        Assert.StartsWith("Reminder", Mail.Received.Last().Subject);

        using var manager = await Session.OfAsync(Host, Manager);
        var link = Regex.Match(Mail.Received.Last().TextBody!, @"http\S+").Value;
        var form = Regex.Match((await manager.GetAsync(link)).Body, "action=\"([^\"]*Acknowledge[^\"]*)");
        await manager.PostAsync(WebUtility.HtmlDecode(form.Groups[1].Value));

        Assert.Equal(link, Host.Address + manager.Location);
        Assert.Equal(Manager, Assert.Single(await OpenAlertsAsync()).Str("acknowledgedBy"));
    }

    [Fact]
    public async Task An_assignee_gets_the_alert_back_when_its_repair_is_withdrawn_and_loses_it_when_disabled()
    {
        await ImportAsync(Invented.Register, Invented.DeepSurvey);
        async Task<string?> AssigneeAsync() => (string?)Assert.Single(await OpenAlertsAsync())["assignee"];
        async Task RepairAndWithdrawAsync()
        {
            var repair = (
                await Admin.PostAsync("elements/1/repairs", new { date = "2026-12-01", kind = "cover-replacement" })
            ).Json;
            await ImportAsync();
            Assert.DoesNotContain(await OpenAlertsAsync(), alert => alert.Str("kind") == "overdue");
            _ = (await Admin.SendAsync(HttpMethod.Delete, $"elements/1/repairs/{repair["id"]}")).Json;
        }

        _ = (await Admin.PostAsync("alerts/1/assign", new { email = Manager })).Json;
        await RepairAndWithdrawAsync();
        await ImportAsync();
        Assert.Equal(Manager, await AssigneeAsync());

        _ = (await Admin.PutAsync($"users/{ManagerId}", new { role = "manager", isDisabled = true })).Json;
        Assert.Null(await AssigneeAsync());
        var history = (await Admin.GetAsync($"alerts/{(await OpenAlertsAsync())[0]["id"]}")).List("history");
        Assert.Contains("has lost access", history[^1].Str("text"));
    }
}
