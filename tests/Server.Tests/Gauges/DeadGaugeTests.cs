using AssetMonitor.Server.Features.Gauges;

namespace AssetMonitor.Server.Tests.Gauges;

public sealed class DeadGaugeTests : GaugeAlertsFixture
{
    private const double Day = 24 * 60;

    [Fact]
    public async Task The_gauges_of_one_logger_fall_silent_in_one_message_and_one_finding()
    {
        await SetUpAsync();
        var gauges = new List<int>();
        for (var index = 0; index < 4; index++)
        {
            gauges.Add(await AddGaugeAsync($"G{index}", elementId: 1 + index % 2));
            await PostAsync(gauges[index], Hourly(Now.AddMinutes(-10 * index), [Calm, Calm, Calm]));
        }

        Assert.Empty(await MessagesAsync(afterMinutes: 149));
        Assert.Empty(await OpenAlertsAsync());
        for (var step = 0; step < 3; step++)
            Assert.Empty(await MessagesAsync(afterMinutes: 10));
        Assert.Equal(["gauge-dead+gauge-dead+gauge-dead+gauge-dead"], await MessagesAsync(afterMinutes: 1));
        var finding = Assert.Single((await Admin.GetAsync("findings")).List("items"));
        Assert.Equal("Dead gauges in Tower: 4", finding.Str("title"));
        _ = (await Admin.PostAsync($"findings/{finding.Num("id")}/acknowledge")).Json;
        Assert.All(await OpenAlertsAsync(), alert => Assert.NotNull(alert["acknowledgedBy"]));
        using var manager = await Session.OfAsync(Host, Manager);
        Assert.Contains(
            "Dead gauges in Tower",
            (await manager.GetAsync($"/findings/{finding.Num("id")}")).Body,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "href=\"/gauges/",
            (await manager.GetAsync($"/alerts/{finding.Num("id")}")).Body,
            StringComparison.Ordinal
        );

        await LogAsync(gauges[0], Calm);
        Assert.Empty(await MessagesAsync());
        Assert.Equal(3, (await OpenAlertsAsync()).Length);
    }

    [Fact]
    public async Task A_gauge_that_sticks_gives_no_values_or_never_sends_is_dead_and_clears_no_level()
    {
        await SetUpAsync();
        var (stuck, blank, unheard) = (await AddGaugeAsync(), await AddGaugeAsync("G2"), await AddGaugeAsync("G3"));
        await LogAsync(stuck, PastWarning, PastWarning);
        Assert.Equal(["gauge-warning"], await MessagesAsync());
        _ = (
            await Admin.PostAsync(
                $"gauges/{blank}/samples",
                new { samples = new[] { new { time = Now, value = "NAN" } } }
            )
        ).Json;
        Assert.Equal(["gauge-dead"], await MessagesAsync());
        Assert.Equal(["gauge-dead"], await OpenKindsAsync(blank));

        Host.Clock.Now += TimeSpan.FromDays(8);
        await PostAsync(stuck, Hourly(Now, Days(8, 0)).Select(sample => (sample.Time, 0.0)));
        Assert.Equal(["gauge-dead+gauge-dead"], await MessagesAsync());
        Assert.Equal(GaugeHealth.Stuck, (await StoredAsync(stuck)).Health);
        Assert.Equal(["gauge-dead"], await OpenKindsAsync(unheard));

        Assert.Empty(await MessagesAsync(afterMinutes: 30 * Day));
        Assert.Equal(["gauge-dead", "gauge-warning"], (await OpenKindsAsync(stuck)).Order());
    }

    [Fact]
    public async Task Silence_is_judged_by_how_often_samples_arrive()
    {
        await SetUpAsync();
        var gauge = await AddGaugeAsync();
        Task UploadWeekAsync() =>
            Host.UsingAsync<SampleIntake>(intake =>
                intake.ReceiveAsync(
                    new(
                        gauge,
                        [
                            .. Hourly(Now.AddHours(-5), Days(7, Calm))
                                .Select(each => new SentSample(each.Time, each.Value)),
                        ]
                    )
                    {
                        FileSpan = TimeSpan.FromDays(7),
                    },
                    Cancel
                )
            );

        await UploadWeekAsync();
        Assert.Empty(await MessagesAsync(afterMinutes: 7 * Day));
        await UploadWeekAsync();
        Assert.Empty(await MessagesAsync(afterMinutes: 20.9 * Day));
        Assert.Equal(["gauge-dead"], await MessagesAsync(afterMinutes: 0.2 * Day));

        // It is then wired up to send each hour.
        for (var hour = 0; hour < 5; hour++)
            await LogAsync(gauge, Calm);
        Assert.Empty(await MessagesAsync(afterMinutes: 179));
        Assert.Equal(["gauge-dead"], await MessagesAsync(afterMinutes: 1));
    }
}
