namespace AssetMonitor.Server.Tests.Forecasts.Due;

/// <summary>Invented elements on which the pages and routes once told different stories.</summary>
[Trait("Runs", "once")]
public sealed class DueRouteTests
{
    [Fact]
    public async Task A_repair_of_seen_damage_does_not_hide_a_strengthening_that_an_attack_calls_for()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            "structure,element,commissioned,exposure,concrete_class,cover_mm,attack,attack_face,kind,width_mm,height_mm,bar_diameter_mm,steel_class,steel_mm2,moment_dead_knm,moment_live_knm\n"
                + "Tower,Shell,2000-07-01,XC3,B25,25,sulfate,top,slab,1000,180,12,A400,905,16,10\n",
            Invented.Readings(
                "2026-06-10,damage,30,P1",
                "2026-06-10,attack-depth,17,P1",
                "2026-06-10,attack-depth,18,P2",
                "2026-06-10,attack-depth,19,P3"
            )
        );
        var strength = (await host.Admin.ForecastAsync("Shell"))
            .List("limitStates")
            .Single(state => state.Str("id") == "strength");

        var lines = (await host.Admin.GetAsync("plan?years=100"))
            .AsArray()
            .Select(line => $"{line!["work"]} {line["year"]}")
            .ToArray();

        Assert.Equal("sulfate", strength.Str("cause"));
        Assert.Contains("repair 2026", lines);
        Assert.Contains($"strengthen {strength.Str("measuredDeadline")[..4]}", lines);
        Assert.DoesNotContain("strengthen 2026", lines);
    }

    [Fact]
    public async Task Nothing_asks_for_a_coating_while_one_is_in_place_and_everything_does_once_it_has_worn_out()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        string[] files =
        [
            Invented.RegisterHeader + "Tower,Shell,1990-07-01,XC4,B30,30\n",
            Invented.Readings(
                "2025-05-14,carbonation,18,P1",
                "2025-05-14,carbonation,18,P2",
                "2025-05-14,carbonation,18,P3"
            ),
            "structure,element,date,repair,service_years\nTower,Shell,2025-06-01,coating,2\n",
        ];
        foreach (var file in files)
            _ = (await host.Admin.UploadAsync(file)).Json;

        async Task<bool[]> AskForCoatingAsync()
        {
            await host.NightAsync();
            var forecast = await host.Admin.ForecastAsync("Shell");
            Assert.InRange(forecast.Str("protectDeadline"), "2027-08", "2031-12");
            return
            [
                forecast.Str("action") == "protect",
                forecast.Str("summary").StartsWith("Protect", StringComparison.Ordinal),
                (await host.Admin.GetAsync("alerts")).List("items").Any(alert => alert.Str("kind") == "protect"),
                (await host.Admin.GetAsync("plan")).AsArray().Any(line => line.Str("work") == "protect"),
            ];
        }

        Assert.All(await AskForCoatingAsync(), Assert.False);
        host.Clock.Now = new(2027, 7, 1, 9, 0, 0, TimeSpan.Zero);
        Assert.All(await AskForCoatingAsync(), Assert.True);
    }
}
