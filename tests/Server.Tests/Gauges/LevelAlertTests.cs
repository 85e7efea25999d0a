using AssetMonitor.Engineering.Monitoring;
using AssetMonitor.Server.Features.Gauges;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Gauges;

public sealed class LevelAlertTests : GaugeAlertsFixture
{
    [Fact]
    public async Task A_level_is_told_once_and_stands_until_a_week_has_been_clear()
    {
        await SetUpAsync();
        var (crack, tilt) = (await AddGaugeAsync(), await AddGaugeAsync("T1", "tilt"));
        await LogAsync(crack, Calm, PastAction, Calm, -PastAction, -PastAction, Calm);
        Assert.Empty(await MessagesAsync());

        await LogAsync(crack, PastWarning);
        await LogAsync(crack, PastWarning);
        Assert.Equal(["gauge-warning"], await MessagesAsync());
        Assert.Equal("inspect", (await Admin.ElementAsync("Shell")).Str("status"));
        var warning = Assert.Single(await OpenAlertsAsync());
        _ = (await Admin.PostAsync($"alerts/{warning.Num("id")}/assign", new { email = Manager })).Json;

        var forecastVersion = await Host.DbAsync(db => db.Elements.SumAsync(each => each.InputsVersion, Cancel));
        for (var day = 0; day < 3; day++)
            await LogAsync(crack, [.. Days(0.75, Calm), .. Days(0.25, PastWarning)]);
        Assert.Empty(await MessagesAsync());
        Assert.Equal(
            forecastVersion,
            await Host.DbAsync(db => db.Elements.SumAsync(each => each.InputsVersion, Cancel))
        );

        // Each is sent with its element's forecast still to run, and the second in the same minute as the first.
        await LogAsync(crack, PastAction, PastAction, Calm);
        await SendAsync();
        await PostAsync(tilt, Hourly(Now, [-PastAction, -PastAction]));
        await SendAsync();
        JsonNode[] told = [.. TakeBodies().Select(body => Assert.Single(body.List("alerts")))];
        Assert.Equal(
            [("gauge-action", crack), ("gauge-action", tilt)],
            told.Select(each => (each["alert"].Str("kind"), (int)each["alert"].Num("gaugeId")))
        );
        Assert.EndsWith($"/gauges/{crack}", told[0].Str("url"), StringComparison.Ordinal);
        Assert.Equal(Manager, told[0]["alert"].Str("assignee"));
        Assert.Equal(2, (await Admin.GetAsync("findings")).List("items").Length);
        var snooze = await Admin.PostAsync($"alerts/{told[0]["alert"].Num("id")}/snooze", new { until = "2027-02-01" });
        Assert.Contains("cannot be snoozed", snooze.Body, StringComparison.Ordinal);
        await DeleteAsync($"gauges/{tilt}");

        await LogAsync(crack, Days(6.9, PastWarning));
        Assert.Equal(["gauge-action"], await OpenKindsAsync(crack));
        await LogAsync(crack, Days(0.2, PastWarning));
        Assert.Equal(["gauge-warning"], await OpenKindsAsync(crack));
        await LogAsync(crack, Days(7.1, Calm));
        Assert.Empty(await MessagesAsync());
        Assert.Empty(await OpenAlertsAsync());
    }

    [Fact]
    public async Task An_action_level_is_repeated_and_escalated_unless_its_gauge_is_muted()
    {
        await SetUpAsync();
        var gauge = await AddGaugeAsync();
        await LogAsync(gauge, PastAction, PastAction);
        Assert.Equal(["gauge-action"], await MessagesAsync());

        async Task<string[]> NextWeekAsync()
        {
            await LogAsync(gauge, Days(7, PastAction));
            await PassDaysAsync(0);
            return [.. TakeBodies().Select(body => body.Str("kind"))];
        }
        Assert.Equal(["reminder"], await NextWeekAsync());
        _ = (await MuteAsync(gauge, days: 8)).Json;
        Assert.Empty(await NextWeekAsync());
        Assert.Equal(["escalation"], await NextWeekAsync());

        await DeleteAsync("elements/1");
        Assert.Empty(await MessagesAsync());
        Assert.Empty(await OpenAlertsAsync());
        _ = (await Admin.PostAsync("elements/1/restore")).Json;
        Assert.Equal(["gauge-action"], await MessagesAsync());
    }

    [Fact]
    public async Task A_mute_tells_nobody_and_at_its_end_tells_only_what_still_holds()
    {
        await SetUpAsync();
        var gauge = await AddGaugeAsync();
        await LogAsync(gauge, Calm, Calm);
        foreach (
            var refused in new[]
            {
                await MuteAsync(gauge, -1),
                await MuteAsync(gauge, 91),
                await MuteAsync(gauge, 1, " "),
            }
        )
            Assert.InRange((int)refused.Status, 400, 422);

        _ = (await MuteAsync(gauge, days: 1)).Json;
        await LogAsync(gauge, PastAction, PastAction);
        Assert.Empty(await MessagesAsync());
        Assert.Equal(GaugeLevel.Action, (await StoredAsync(gauge)).Level);
        await LogAsync(gauge, Calm, Calm);
        await DeleteAsync($"gauges/{gauge}/mute");
        Assert.Empty(await MessagesAsync());

        _ = (await MuteAsync(gauge, days: 0)).Json;
        await LogAsync(gauge, Enumerable.Repeat(PastWarning, 23 - Now.Hour));
        Assert.Empty(await MessagesAsync(afterMinutes: 59));
        Assert.Equal(["gauge-warning"], await MessagesAsync(afterMinutes: 2));
        Assert.Null((await StoredAsync(gauge)).MutedUntil);
        Assert.Contains("New fixings", (await Admin.GetAsync("audit")).ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_year_gives_one_message_however_it_is_loaded()
    {
        await SetUpAsync();

        // Past the action level in every other month, and past only the warning level in the last.
        var months = Enumerable
            .Range(1, 12)
            .Select(month =>
                month == 12 ? PastWarning
                : month % 2 == 1 ? PastAction
                : Calm
            );
        var batches = Hourly(Now, months.SelectMany(value => Days(30, value))).Chunk(30 * 24).ToArray();
        var ways = new[]
        {
            [
                [.. batches.SelectMany(batch => batch)],
            ],
            batches,
            [.. Enumerable.Reverse(batches)],
        };
        foreach (var (index, way) in ways.Index())
        {
            var (gauge, messages, receipts) = (await AddGaugeAsync($"G{index}"), new List<string>(), "");
            foreach (var batch in way)
            {
                receipts += (await PostAsync(gauge, batch)).ToJsonString();
                messages.AddRange(await MessagesAsync(afterMinutes: 0.5));
            }
            messages.AddRange(await MessagesAsync(afterMinutes: 3));
            Assert.Equal(["gauge-warning"], messages);
            Assert.Equal(["gauge-warning"], await OpenKindsAsync(gauge));
            if (way != batches)
                Assert.Contains("was past its action level at times", receipts, StringComparison.Ordinal);
        }

        var ended = await AddGaugeAsync("Ended");
        foreach (var batch in batches[..11])
        {
            await PostAsync(ended, batch);
            Assert.Empty(await MessagesAsync(afterMinutes: 0.5));
        }
        Assert.Equal(["gauge-action+gauge-dead"], await MessagesAsync(afterMinutes: 2));
    }

    [Fact]
    public async Task The_deadline_that_a_loaded_history_gives_is_no_second_message()
    {
        await SetUpAsync();
        var gauge = await Admin.AddGaugeAsync(warningLevel: 0.3, actionLevel: 2);
        const int Count = 3 * 365;
        await PostAsync(
            gauge,
            Enumerable.Range(1, Count).Select(day => (Now.AddDays(day - Count), 0.1 + 0.5 * day / Count))
        );
        Assert.Equal(["gauge-warning"], await MessagesAsync());

        await Host.UsingAsync<TrendRenewal>(trends => trends.RenewAsync(gauge, Cancel));
        Assert.Empty(await MessagesAsync());
        Assert.Equal(["overdue", "gauge-warning"], (await OpenAlertsAsync()).Select(alert => alert.Str("kind")));
    }

    [Fact]
    public async Task A_jump_is_told_once_and_stands_until_an_inspection_follows_it()
    {
        await SetUpAsync();
        var gauge = await AddGaugeAsync();
        await LogAsync(gauge, Calm, Calm);
        Task FitAsync(params int[] daysAgo) =>
            Host.UsingAsync<IServiceProvider>(async services =>
            {
                var db = services.GetRequiredService<AppDb>();
                await using var write = await db.WriteAtGaugeAsync(gauge, Cancel);
                var stored = await db.Gauges.WithParts().SingleAsync(Cancel);
                var jumps = daysAgo.Select(days => new Jump
                {
                    Date = DateOnly.FromDateTime(Now).AddDays(-days),
                    Size = 0.1,
                });
                stored.Trend = new() { Result = new() { Jumps = [.. jumps] } };
                await services.GetRequiredService<GaugeWatcher>().CheckAsync(stored, Cancel);
                await write.CommitAsync(Cancel);
            });

        await FitAsync(200, 100);
        Assert.Equal(["gauge-jump"], await MessagesAsync());
        foreach (var refit in new int[][] { [198, 103], [], [200, 100] })
        {
            await FitAsync(refit);
            Assert.Empty(await MessagesAsync());
        }
        await FitAsync(200, 100, 10);
        Assert.Equal(["gauge-jump"], await MessagesAsync());

        await ImportAsync(Invented.Readings("2026-12-19,damage,0,P1"));
        Assert.Empty(await MessagesAsync());
        Assert.Empty(await OpenKindsAsync(gauge));

        // The fit finds the jump that took the gauge past its level, of which people know.
        await LogAsync(gauge, PastWarning, PastWarning);
        await FitAsync(200, 100, 10, 0);
        Assert.Equal(["gauge-warning"], await MessagesAsync());
        Assert.Equal(["gauge-jump", "gauge-warning"], (await OpenKindsAsync(gauge)).Order());
    }
}
