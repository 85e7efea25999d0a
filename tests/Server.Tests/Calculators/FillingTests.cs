namespace AssetMonitor.Server.Tests.Calculators;

[Trait("Runs", "once")]
public sealed class FillingTests
{
    private const string Beam =
        "structure,element,commissioned,exposure,concrete_class,cover_mm,kind,width_mm,height_mm,"
        + "bar_diameter_mm,steel_class,steel_mm2,moment_dead_knm,moment_live_knm\n"
        + "Tower,Shell,1990-01-01,XC1,B30,40,beam,300,600,20,A400,1256,100,50";

    private const string Route = "elements/1/calc/beam-capacity";

    [Fact]
    public async Task A_wasted_bar_fills_the_calculator_and_a_saved_result_keeps_the_forecast_and_its_state()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(Beam, Invented.Readings("2026-12-20,bar-diameter,16,P1"));

        // 16 mm of 20 leave 64% of the area. The force lost is 1.25 times the 36%, which leaves 55% of 1,256 mm².
        var (today, asBuilt) = (await host.Admin.GetAsync(Route), await host.Admin.GetAsync(Route + "?asBuilt=true"));
        Assert.Equal(690.8, today.Num("steelMm2"), tolerance: 1);
        Assert.Equal(1256, asBuilt.Num("steelMm2"));

        var sources = (await host.Admin.GetAsync(Route + "/sources")).List("present");
        string OriginOf(string name) => sources.Single(field => field.Str("name") == name).Str("origin");
        Assert.Equal(("measured", "entered"), (OriginOf("steelMm2"), OriginOf("widthMm")));

        // By hand, at 17 and 348 MPa: 240 kN on a lever of 526 mm, against 437 kN on one of 507 mm.
        var saved = (await host.Admin.PostAsync(Route, today)).Json;
        Assert.Equal(0.571, saved["result"]!.Num("capacityRatio"), tolerance: 0.005);
        Assert.Matches(@"warnings: 0\. By the forecast of that day — Bending capacity: .*β: ", saved.Str("summary"));
        Assert.Contains("as built, and not as it is", (await host.Admin.PostAsync(Route, asBuilt)).Json.Str("summary"));
        today["heightMm"] = 700;
        Assert.Contains(
            "not the element's own: Height.",
            (await host.Admin.PostAsync(Route, today)).Json.Str("summary")
        );

        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        var changed = (await viewer.GetAsync("/calculators/beam-capacity?elementId=1&saved=3")).Body;
        Assert.Matches(
            @"data-source=""steelMm2"">\s*<span class=""tag-label is-measured""[^/]*/span>[^<]*As built: 1,256",
            changed
        );
        Assert.Matches(@"data-source=""heightMm"">\s*<span[^>]*>changed here</span>\s*Today: 600 \(entered\)", changed);
    }

    [Fact]
    public async Task One_weak_core_lowers_the_design_strength_to_that_of_the_characteristic_strength()
    {
        await using var host = await TestHost.StartNewAsync();
        var cores = new[] { 38, 39, 40, 41, 39, 40, 38, 41, 40, 39, 40, 39, 41, 38, 40, 16 };
        await host.Admin.ImportAsync(
            Beam,
            Invented.Readings([.. cores.Select((strengthMPa, spot) => $"2026-06-01,strength,{strengthMPa},P{spot}")])
        );

        // EN 13791 allows 3 MPa over a lowest core of 16. B19 lies between B15 at 8.5 MPa and B20 at 11.5.
        Assert.Equal(10.9, (await host.Admin.GetAsync(Route)).Num("concreteMPa"), tolerance: 0.01);
        Assert.Equal(17, (await host.Admin.GetAsync(Route + "?asBuilt=true")).Num("concreteMPa"));
    }

    [Fact]
    public async Task Steel_that_is_lost_only_by_calculation_does_not_pass_for_measured()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            Beam.Replace("XC1", "XC4"),
            Invented.Readings("2015-06-01,carbonation,55,P1", "2015-06-01,carbonation,60,P2")
        );

        var steel = (await host.Admin.GetAsync(Route + "/sources"))
            .List("present")
            .Single(field => field.Str("name") == "steelMm2");

        Assert.InRange(steel.Num("value"), 1, 1255);
        Assert.Equal("assumed", steel.Str("origin"));
    }
}
