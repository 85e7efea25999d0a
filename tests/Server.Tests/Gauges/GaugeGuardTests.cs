using AssetMonitor.Server.Tests.Defects;

namespace AssetMonitor.Server.Tests.Gauges;

public sealed class GaugeGuardTests : DefectsFixture
{
    [Fact]
    public async Task An_inspector_can_neither_reset_an_alarm_away_nor_listen_to_another_sites_topic()
    {
        await AddSoundWallAsync();
        await ImportAsync("site," + Invented.RegisterHeader + "Quay,Pier,Pile,2000-01-01,XC4,B35,45");
        using var inspector = await Host.ApiAsync(Role.Inspector, siteId: 1);
        var gaugeId = await inspector.AddGaugeAsync(warningLevel: 0.5);
        var samples = Enumerable
            .Range(1, 3)
            .Select(hours => new { time = Host.Clock.Now.AddHours(-hours), value = 0.6 });
        _ = (await inspector.PostAsync($"gauges/{gaugeId}/samples", new { samples })).Json;

        var reset = new { zero = 0.1 };
        Assert.Contains(
            "past a level",
            (await inspector.PostAsync($"gauges/{gaugeId}/resets", reset)).Errors[0].Str("message")
        );
        _ = (await Admin.PostAsync($"gauges/{gaugeId}/resets", reset)).Json;

        static object On(string topic) =>
            new
            {
                name = topic,
                quantity = "tilt",
                mqtt = new { topic },
            };
        _ = (await Admin.PostAsync("elements/2/gauges", On("quay/1"))).Json;
        Assert.Contains(
            "another site",
            (await inspector.PostAsync("elements/1/gauges", On("quay/1"))).Errors[0].Str("message")
        );
        _ = (await inspector.PostAsync("elements/1/gauges", On("tower/1"))).Json;
        _ = (await Admin.PostAsync("elements/1/gauges", On("quay/1"))).Json;
    }
}
