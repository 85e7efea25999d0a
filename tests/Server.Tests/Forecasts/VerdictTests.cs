namespace AssetMonitor.Server.Tests.Forecasts;

/// <summary>What an element's headline and page say of its verdict.</summary>
public sealed class VerdictTests
{
    [Fact]
    public async Task A_near_protection_deadline_leads_the_headline()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            Invented.RegisterHeader + "Tower,Shell,1986-01-01,XC4,B25,32",
            Invented.Readings(
                "2026-01-01,carbonation,18,P1",
                "2026-01-01,carbonation,19,P2",
                "2026-01-01,carbonation,20,P3"
            )
        );

        var forecast = await host.Admin.ForecastAsync("Shell");

        Assert.Equal(("ok", "protect"), (forecast.Str("status"), forecast.Str("action")));
        Assert.Matches(
            $@"^Protect by {forecast.Str("protectDeadline")[..4]} (to be safe )?\(.+\), before corrosion starts. Repair ",
            forecast.Str("summary")
        );
    }

    [Fact]
    public async Task The_page_names_each_defect_and_gap_and_what_would_close_it()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            Invented.RegisterHeader + "Tower,Shell,2000-01-01,XC4,B35,40",
            "structure,element,commissioned,water_head_m\nTower,Shell,2000-01-01,5",
            Invented.Readings("2026-06-10,damage,2,<b>Joint</b>")
        );
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));

        var page = (await viewer.GetAsync("/elements/1")).Body;

        Assert.All(
            [
                "Patch by June 2028",
                "Not assessed: seeping water.",
                "of the surface at &lt;b&gt;Joint",
                "or a damaged surface of 0% at this location",
            ],
            words => Assert.Contains(words, page)
        );
        Assert.Equal(
            ["leaching"],
            (await host.Admin.ForecastAsync("Shell")).List("unassessed").Select(hazard => $"{hazard}")
        );
    }

    [Fact]
    public async Task Chloride_stays_unless_the_recorded_repair_went_behind_the_bars()
    {
        await using var host = await TestHost.StartNewAsync();
        string Samples(string element) =>
            $"Pier,{element},2023-05-01,chloride,4,% cement,10,C\nPier,{element},2023-05-01,chloride,3,% cement,50,C\n";
        await host.Admin.ImportAsync(
            Invented.RegisterHeader + "Pier,Shallow,1975,XS1,B30,50\nPier,Deep,1975,XS1,B30,50",
            "structure,element,date,quantity,value,unit,depth_mm,location\n" + Samples("Shallow") + Samples("Deep")
        );
        Assert.Equal(90, (await host.Admin.ForecastAsync("Deep")).Num("depthToRemoveMm"));

        await host.Admin.ImportAsync(
            "structure,element,date,repair,depth removed (cm),binder\nPier,Shallow,2024-06-01,cover-replacement,6,slag\nPier,Deep,2024-06-01,cover-replacement,9,slag"
        );

        Assert.Contains(
            "removed 60 mm",
            Assert.Single((await host.Admin.ForecastAsync("Shallow")).List("defects")).Str("what")
        );
        Assert.Empty((await host.Admin.ForecastAsync("Deep")).List("defects"));
    }
}
