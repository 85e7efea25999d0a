using AssetMonitor.Server.Features.Gauges;
using AssetMonitor.Server.Tests.Defects;
using Microsoft.Extensions.DependencyInjection;

namespace AssetMonitor.Server.Tests.Gauges;

public sealed class GaugeTrendTests : DefectsFixture
{
    private static readonly DateTime Start = new(2026, 12, 20, 6, 0, 0, DateTimeKind.Utc);

    // An invented crack of 0.15 mm today, which opens by 0.02 mm a year and by 0.05 mm more each winter.
    private Task SendAsync(int gaugeId, int firstDay, int lastDay)
    {
        static SentSample On(int day) =>
            new(Start.AddDays(day), 0.15 + 0.02 * day / 365.25 + 0.05 * Math.Cos(Math.Tau * day / 365.25));
        var batch = new SampleBatch(gaugeId, [.. Enumerable.Range(firstDay, lastDay - firstDay + 1).Select(On)]);
        return Host.UsingAsync<SampleIntake>(intake => intake.ReceiveAsync(batch, CancellationToken.None));
    }

    private async Task<Gauge> FittedAsync(int gaugeId)
    {
        await Host.UsingAsync<TrendRenewal>(trends => trends.RenewAsync(gaugeId, CancellationToken.None));
        return await Host.DbAsync(db => db.Gauges.SingleAsync());
    }

    [Fact]
    public async Task A_failed_fit_keeps_the_deadline_and_calls_for_an_inspection_until_a_fit_succeeds()
    {
        await AddSoundWallAsync();
        var gaugeId = await Admin.AddGaugeAsync(actionLevel: 0.4, location: "north end");
        await SendAsync(gaugeId, -1095, 0);
        await FittedAsync(gaugeId);
        var before = await ForecastAsync();

        await Host.UsingAsync<IServiceProvider>(async services =>
        {
            var db = services.GetRequiredService<AppDb>();
            await using var write = await db.WriteAtGaugeAsync(gaugeId, Cancel);
            var gauge = await db.Gauges.WithParts().SingleAsync(Cancel);
            (gauge.Trend, gauge.NextTrendUtc) = (new() { HasFailed = true, Result = new() }, null);
            await services.GetRequiredService<GaugeEvidences>().RenewAsync(gauge, Cancel);
            await write.CommitAsync(Cancel);
        });

        var failed = await ForecastAsync();
        Assert.Equal(before.Str("repairDeadline"), failed.Str("repairDeadline"));
        Assert.Equal("gauge-trend", $"{Assert.Single(failed.List("unassessed"))}");
        Assert.NotEqual("ok", failed.Str("status"));

        await FittedAsync(gaugeId);
        Assert.Empty((await ForecastAsync()).List("unassessed"));
    }

    [Fact]
    public async Task A_growing_crack_gives_its_element_a_deadline_and_later_samples_cost_no_forecast()
    {
        await AddSoundWallAsync();
        var gaugeId = await Admin.AddGaugeAsync(actionLevel: 0.4, location: "north end");
        await SendAsync(gaugeId, -1095, -1000);
        Assert.Null((await FittedAsync(gaugeId)).Trend!.Result.RatePerYear);

        // The rest of a history does not wait for the next day's fit.
        await SendAsync(gaugeId, -999, 0);
        Assert.StartsWith("2036-1", $"{(await FittedAsync(gaugeId)).Trend!.Result.LimitReached:O}");

        // Its peak of 0.2 mm reaches the usual limit of 0.3 mm in five years.
        var forecast = await ForecastAsync();
        Assert.InRange(DateOnly.Parse(forecast.Str("repairDeadline"), null), new(2031, 12, 1), new(2032, 1, 10));
        var version = await Host.DbAsync(db => db.Elements.MaxAsync(element => element.InputsVersion));
        for (var day = 1; day <= 3; day++)
        {
            Host.Clock.Now = Host.Clock.Now.AddDays(1);
            await SendAsync(gaugeId, day, day);
            Assert.Equal(Start.AddDays(day), (await FittedAsync(gaugeId)).Trend!.UntilUtc);
        }
        Assert.Equal(version, await Host.DbAsync(db => db.Elements.MaxAsync(element => element.InputsVersion)));

        // An injection ends the old trend, and withdrawing it brings the trend back.
        var injection = new
        {
            date = "2026-12-22",
            kind = "injection",
            location = "north end",
        };
        _ = (await Admin.PostAsync("elements/1/repairs", injection)).Json;
        Assert.Contains("since the repair", $"{(await FittedAsync(gaugeId)).Trend!.Result.Warnings[0]}");
        Assert.NotEqual(forecast.Str("repairDeadline"), (string?)(await ForecastAsync())["repairDeadline"]);
        await Admin.SendAsync(HttpMethod.Delete, "elements/1/repairs/1");
        await FittedAsync(gaugeId);
        Assert.InRange(
            DateOnly.Parse((await ForecastAsync()).Str("repairDeadline"), null),
            new(2031, 12, 1),
            new(2032, 1, 10)
        );
    }
}
