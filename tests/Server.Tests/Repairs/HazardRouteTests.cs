namespace AssetMonitor.Server.Tests.Repairs;

public sealed class HazardRouteTests
{
    private const string Deck = Invented.RegisterHeader + "Tower,Shell,2015-01-01,XC3,B40,50\n";

    private static string Grid(string day, int lowMv) =>
        $"Structure: Tower\nElement: Shell\nDate: {day}\nHalf-cell potentials, mV CSE\ny\\x (m),0,1\n0,-100,-250\n1,-150,{lowMv}";

    private static Task<Answer> InspectAsync(TestHost host, object reading, string? inspector = null) =>
        host.Admin.PostAsync(
            "elements/1/inspections",
            new
            {
                date = "2026-06-01",
                inspector,
                readings = new[] { reading },
            }
        );

    [Fact]
    public async Task A_prestress_above_the_steels_strength_is_refused_by_its_column()
    {
        await using var host = await TestHost.StartNewAsync();
        var answer = await host.Admin.UploadAsync(
            "structure,element,commissioned,steel_class,prestress_mpa\nHall,Slab,1995,K1500,1600"
        );
        Assert.Equal("prestress_mpa", Assert.Single(answer.Errors).Str("column"));
    }

    [Fact]
    public async Task A_route_takes_a_potential_only_with_its_electrode()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Deck);
        Assert.Contains(
            "must name its electrode",
            (await InspectAsync(host, new { quantity = "potential", value = -300 })).Body
        );
        _ = (
            await InspectAsync(
                host,
                new
                {
                    quantity = "potential",
                    value = -300,
                    unit = "mV SCE",
                    xM = 1.5,
                    yM = 2,
                }
            )
        ).Json;
        var stored = (await host.Admin.GetAsync("elements/1/inspections"))
            .List("items")
            .Single()
            .List("readings")
            .Single();
        Assert.Equal(
            (-375, "-300", "mV SCE", 1.5),
            (stored.Num("value"), stored.Str("rawValue"), stored.Str("rawUnit"), stored.Num("xm"))
        );
    }

    [Fact]
    public async Task A_verdict_needs_its_engineer_and_its_reason_and_raises_the_alarm()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Deck);
        var verdict = new
        {
            quantity = "condition",
            value = 4,
            note = "<b>Bearing</b> lost",
        };
        Assert.Contains("name the engineer", (await InspectAsync(host, verdict)).Body);
        Assert.Contains(
            "needs its reason",
            (await InspectAsync(host, new { quantity = "condition", value = 4 }, "Engineer")).Body
        );
        _ = (await InspectAsync(host, verdict, "Engineer")).Json;
        await host.Admin.ForecastsAsync();

        var forecast = await host.Admin.ForecastAsync("Shell");
        Assert.Equal(
            ("secure", "Engineer", verdict.note),
            (forecast.Str("action"), forecast["verdict"].Str("author"), forecast["verdict"].Str("reason"))
        );
        Assert.True(await host.DbAsync(db => db.Alerts.AnyAsync(alert => alert.Kind == AlertKind.Unsafe, Cancel)));
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        Assert.Contains("&lt;b&gt;Bearing", (await viewer.GetAsync("/elements/1")).Body);
    }

    [Fact]
    public async Task Two_grids_are_drawn_with_their_change_and_an_export_of_them_adds_nothing()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Deck, Grid("2022-05-14", -180), Grid("2026-05-14", -400));
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        var page = (await viewer.GetAsync("/elements/1/maps")).Body;
        Assert.Matches(@"two or more bands worse <span[^>]*>25", page);
        Assert.Contains("changed by -55", page);

        var export = await host.Admin.SendAsync(HttpMethod.Get, "exports/readings?format=csv");
        await host.Admin.ImportAsync(export.Body);
        Assert.Equal(8, await host.DbAsync(db => db.Readings.CountAsync(row => row.XM != null, Cancel)));
    }

    [Fact]
    public async Task Readings_that_were_stored_without_their_coordinates_are_not_added_again()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            Deck,
            "structure,element,date,cover\nTower,Shell,2026-05-14,41\nTower,Shell,2026-05-14,44"
        );
        await host.Admin.ImportAsync(
            "structure,element,date,x,y,cover\nTower,Shell,2026-05-14,0,0,41\nTower,Shell,2026-05-14,1,0,44\nTower,Shell,2026-05-14,2,0,47"
        );
        Assert.Equal(3, await host.DbAsync(db => db.Readings.CountAsync(Cancel)));
    }

    [Fact]
    public async Task A_patch_is_tried_in_a_what_if_and_keeps_its_extent_and_location()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Deck, Invented.Readings("2023-05-01,damage,2,Bay 4"));
        var tried = (
            await host.Admin.PostAsync(
                "elements/1/what-if",
                new
                {
                    date = "2027-01-01",
                    kind = "patch",
                    extentPct = 2,
                }
            )
        ).Json;
        static string PatchBy(JsonNode? outlook) =>
            outlook.List("works").Single(work => work.Str("action") == "patch").Str("deadline");
        Assert.Equal(("2025", "2047"), (PatchBy(tried["doingNothing"])[..4], PatchBy(tried["withRepair"])[..4]));

        await host.Admin.ImportAsync(
            "structure,element,date,repair,extent_pct,location\nTower,Shell,2026-05-01,Patch repair,2,Bay 4"
        );
        var repair = (await host.Admin.GetAsync("elements/1/repairs")).AsArray().Single()!["repair"];
        Assert.Equal((2, "Bay 4"), (repair.Num("extentPct"), repair.Str("location")));
        Assert.Empty((await host.Admin.ForecastAsync("Shell")).List("defects"));
    }

    [Fact]
    public async Task A_remedy_that_wears_out_has_an_alert_until_it_is_renewed()
    {
        const string Impregnated = "structure,element,date,repair\nTower,Shell,{0},impregnation";
        await using var host = await TestHost.StartNewAsync();
        Task<int> OpenAsync() =>
            host.DbAsync(db =>
                db.Alerts.CountAsync(alert => alert.Kind == AlertKind.WearsOut && alert.ResolvedUtc == null, Cancel)
            );
        await host.Admin.ImportAsync(Deck, Impregnated.Replace("{0}", "2017-06-01"));
        Assert.Equal(1, await OpenAsync());
        await host.Admin.ImportAsync(Impregnated.Replace("{0}", "2026-12-01"));
        Assert.Equal(0, await OpenAsync());
    }
}
