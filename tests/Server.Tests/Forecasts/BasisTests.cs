namespace AssetMonitor.Server.Tests.Forecasts;

/// <summary>What is assumed never passes for measured.</summary>
public sealed class BasisTests
{
    // Of two classes, so that neither is inferred from the other.
    private const string TwoWalls =
        "structure,element,commissioned,exposure,concrete_class,cover_mm,bar_diameter_mm\n"
        + "Tower,Shell,1980-01-01,XC4,B25,20,20\nTower,Twin,1980-01-01,XC4,B20,20,20";

    [Fact]
    public async Task Seen_damage_makes_a_repair_overdue_from_its_own_day_and_not_from_an_assumed_one()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(TwoWalls);
        var assumed = (await host.Admin.ForecastAsync("Shell")).Str("repairDeadline");

        await host.Admin.ImportAsync(Invented.Readings("2026-06-01,bar-diameter,19.1,P1"));

        var forecast = await host.Admin.ForecastAsync("Shell");
        Assert.Equal(("overdue", assumed), (forecast.Str("status"), forecast.Str("repairDeadline")));
        Assert.Equal(("measured", "assumed"), (forecast.Str("basis"), forecast.Str("deadlineBasis")));
        Assert.Equal("Repair overdue since 2026-06-01: corrosion damage was seen.", forecast.Str("summary"));
        Assert.EndsWith(
            "assumes that this happened before that day.",
            forecast.List("limitStates").Single(state => state.Str("id") == "cracking").Str("seen")
        );

        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));
        Assert.Contains("Repair overdue since 1 Jun 2026", (await viewer.GetAsync("/imports/2")).Body);
        var overview = (await viewer.GetAsync("/")).Body;
        Assert.All(["Overdue <[^>]*>1<", "Inspect <[^>]*>1<"], count => Assert.Matches(count, overview));
    }

    [Fact]
    public async Task A_deadline_keeps_its_basis_in_the_history_the_charts_and_the_export()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(TwoWalls);
        await host.Admin.ImportAsync(Invented.Readings("2026-06-01,bar-diameter,19.4,P1"));
        await host.Admin.ImportAsync(Invented.DeepSurvey);
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));

        var history = (await host.Admin.GetAsync("elements/1/history")).List("items");
        Assert.Equal(
            [("assumed", "measured"), ("assumed", "assumed"), (null, "assumed")],
            history.Select(move => (move["wasBasis"]?.ToString(), move.Str("basis")))
        );
        Assert.Contains("</strong> <span class=\"tag-label is-assumed\"", (await viewer.GetAsync("/imports/1")).Body);
        Assert.Contains("Deadline (assumed)", (await viewer.GetAsync("/elements/2")).Body);
        Assert.DoesNotContain("Deadline (assumed)", (await viewer.GetAsync("/elements/1")).Body);

        var rows = (await viewer.GetAsync("/exports/forecasts?format=csv"))
            .Body.Split('\n')
            .Select(line => line.Split(','))
            .ToArray();
        Assert.Equal(["measured", "assumed"], rows[1..3].Select(row => row[Array.IndexOf(rows[0], "protect_basis")]));
    }

    [Fact]
    public async Task A_new_cover_is_to_be_inspected_long_before_its_assumed_deadline_and_starts_a_calculator_from_nothing()
    {
        await using var host = await TestHost.StartNewAsync();
        await host.Admin.ImportAsync(
            Invented.Register,
            "structure,element,date,repair,cover_mm\nTower,Shell,2026-12-20,cover-replacement,50"
        );
        using var viewer = await Session.OfAsync(host, await host.AddUserAsync(Role.Viewer));

        Assert.StartsWith(
            "Inspect by December 2036: on assumptions alone",
            (await host.Admin.ForecastAsync("Shell")).Str("summary")
        );
        Assert.Contains(
            "name=\"years\" value=\"0.01\"",
            (await viewer.GetAsync("/calculators/carbonation-fib?elementId=1")).Body
        );
    }
}
