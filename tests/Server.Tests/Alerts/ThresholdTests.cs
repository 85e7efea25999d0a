namespace AssetMonitor.Server.Tests.Alerts;

public sealed class ThresholdTests : AlertsFixture
{
    [Fact]
    public async Task Twenty_runs_that_wobble_about_a_threshold_send_one_message()
    {
        Host.Settings["Alerts:LadderDays"] = "365";
        await Host.RestartAsync();
        await Admin.UploadAsync(Invented.Register);
        for (var run = 0; run < 20; run++)
            await ForecastDaysLeftAsync(run % 2 == 0 ? 364 : 366);

        Assert.Single(Mail.Received);
        Assert.Equal(1, await Host.DbAsync(db => db.Alerts.CountAsync(Cancel)));
    }

    [Fact]
    public async Task A_first_forecast_past_three_steps_raises_the_most_urgent_alone()
    {
        await Admin.UploadAsync(Invented.Register);
        await ForecastDaysLeftAsync(100);
        Assert.Equal("urgent", Assert.Single(await OpenAlertsAsync()).Str("urgency"));
        Assert.Equal(
            "Tower, Shell. Repair by March 2027: the cover cracks from carbonation.",
            Assert.Single(Mail.Received).Subject
        );
    }

    [Fact]
    public async Task Each_threshold_is_told_once_as_time_passes()
    {
        await Admin.UploadAsync(Invented.Register);
        await ForecastDaysLeftAsync(1900);
        foreach (var (days, messages) in new[] { (73, 0), (1, 1), (1095, 1), (1, 2), (547, 3), (182, 3), (1, 4) })
        {
            await PassDaysAsync(days);
            Assert.Equal(messages, Mail.Received.Count);
        }

        Assert.Equal("overdue", Assert.Single(await OpenAlertsAsync()).Str("kind"));
    }

    [Theory]
    [InlineData(10_000, 7900, true)]
    [InlineData(10_000, 8100, false)]
    [InlineData(10_000, 14_000, false)]
    public async Task A_jump_of_a_fifth_of_the_time_left_is_told(int before, int after, bool isTold)
    {
        await Admin.UploadAsync(Invented.Register);
        await ForecastDaysLeftAsync(before);
        await ForecastDaysLeftAsync(after);
        Assert.Equal(isTold ? ["jump"] : [], (await OpenAlertsAsync()).Select(alert => alert.Str("kind")));
    }

    [Fact]
    public async Task An_import_of_many_elements_sends_each_person_one_message_that_says_to_inspect()
    {
        var admin = await Host.AddUserAsync(Role.Admin);
        await SubscribeAsync("mail");
        await ImportAsync(
            Invented.RegisterHeader
                + string.Join(
                    '\n',
                    Enumerable.Range(0, 130).Select(index => $"Hall,E{index},{(index == 0 ? 1950 : 1970)},XC4,B20,15")
                )
        );

        Assert.Single(Mail.To(admin));
        var mail = Assert.Single(Mail.To(Manager));
        Assert.StartsWith("130 of 130 elements in Hall. Inspect now", mail.Subject);
        Assert.Contains($"{Host.Address}/findings/", mail.TextBody);
        Assert.Contains("The most urgent is E0.", mail.HtmlBody);
    }

    [Fact]
    public async Task An_overdue_alert_is_repeated_and_escalated_until_it_is_acknowledged()
    {
        var admin = await Host.AddUserAsync(Role.Admin);
        await Host.DbAsync(db =>
            db.Subscriptions.Where(each => each.User!.Email == admin)
                .ExecuteUpdateAsync(set => set.SetProperty(each => each.LeastUrgency, Urgency.Overdue + 1), Cancel)
        );
        await ImportAsync(Invented.Register, Invented.DeepSurvey);
        foreach (var days in new[] { 6, 1, 7 })
            await PassDaysAsync(days);
        Assert.Equal(
            ["Tower,", "Reminder:", "Escalated,"],
            Mail.To(Manager).Select(mail => mail.Subject!.Split(' ')[0])
        );
        Assert.StartsWith("Escalated", Assert.Single(Mail.To(admin)).Subject);

        var id = Assert.Single(await OpenAlertsAsync()).Num("id");
        _ = (await Admin.PostAsync($"alerts/{id}/acknowledge", new { comment = "Tender is out" })).Json;
        await PassDaysAsync(30);
        Assert.Equal(4, Mail.Received.Count);
        Assert.Equal(
            "Acknowledged. Tender is out",
            (await Admin.GetAsync($"alerts/{id}")).List("history")[^1].Str("text")
        );
    }

    [Fact]
    public async Task A_snoozed_alert_is_quiet_until_its_day_and_an_assignee_is_told()
    {
        await ImportAsync(Invented.Register, Invented.DeepSurvey);
        var id = Assert.Single(await OpenAlertsAsync()).Num("id");
        Assert.Contains(
            "not a user",
            (await Admin.PostAsync($"alerts/{id}/assign", new { email = "nobody@example.com" }))
                .Errors[0]
                .Str("message")
        );
        _ = (await Admin.PostAsync($"alerts/{id}/assign", new { email = Manager })).Json;
        _ = (await Admin.PostAsync($"alerts/{id}/snooze", new { until = "2027-01-10" })).Json;

        await PassDaysAsync(20);
        Assert.Equal(["Tower,", "Assigned"], Mail.Received.Select(mail => mail.Subject!.Split(' ')[0]));
        await PassDaysAsync(1);
        Assert.StartsWith("Reminder", Mail.Received.Last().Subject);
    }

    [Fact]
    public async Task A_new_wall_is_told_when_to_protect_and_when_to_inspect()
    {
        await ImportAsync(
            Invented.Register,
            Invented.Readings("2022-01-01,carbonation,8,P1", "2022-01-01,carbonation,8,P2")
        );
        var element = await Admin.ForecastAsync("Shell");
        var kinds = new HashSet<string>();
        foreach (var (field, days) in new[] { ("nextInspection", 1), ("protectDeadline", -100) })
        {
            Host.Clock.Now = DateTimeOffset.Parse(element.Str(field) + "T12:00Z", null).AddDays(days);
            await Host.NightAsync();
            kinds.UnionWith((await OpenAlertsAsync()).Select(alert => alert.Str("kind")));
        }

        Assert.Equal(["inspection-due", "protect"], kinds.Order());
    }
}
