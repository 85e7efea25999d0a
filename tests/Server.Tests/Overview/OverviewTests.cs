using AssetMonitor.Server.Features.Overview;
using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Tests.Overview;

public sealed class OverviewTests : OverviewFixture
{
    [Fact]
    public async Task An_empty_installation_shows_three_steps_until_they_are_done()
    {
        using var manager = await Session.OfAsync(Host, Manager);
        using var viewer = await Session.OfAsync(Host, await Host.AddUserAsync(Role.Viewer));
        async Task<string> StepsAsync() =>
            string.Join(
                ' ',
                (await PageAsync(manager))
                    .QuerySelectorAll(".first-steps li")
                    .Select(step =>
                        step.ClassList.Contains("is-done") ? "done"
                        : step.GetAttribute("aria-current") is null ? "later"
                        : "now"
                    )
            );

        Assert.Equal("now later later", await StepsAsync());
        Assert.NotEmpty((await PageAsync(manager)).QuerySelectorAll("#first-steps .btn"));
        Assert.Empty((await PageAsync(viewer)).QuerySelectorAll("#first-steps .btn, #decisions"));

        _ = (await Admin.UploadAsync("site,structure,element,commissioned\nNorth,Tower,Shell,2000-01-01\n")).Json;
        Assert.Contains("not known yet", (await PageAsync(manager)).GetElementById("decisions")!.TextContent);
        await ImportAsync();
        Assert.Equal("done now later", await StepsAsync());

        await ImportAsync(Register("North", "Tower", "Shell"));
        Assert.Equal("done done now", await StepsAsync());
        Assert.Matches("(?s)Not fully assessed.*Never.*assumed", await StructuresAsync(manager));

        await ImportAsync(SoundSurvey("Tower", "Shell"));
        Assert.Equal("", await StepsAsync());
        Assert.Matches("(?s)Sound.*1 Jan 2026", await StructuresAsync(manager));

        await ImportAsync(Register("North", "Tower", "Ring"));
        Assert.Matches("(?s)Not fully assessed.*1 Jan 2026.*partly assumed", await StructuresAsync(manager));
    }

    [Fact]
    public async Task The_chart_agrees_with_the_list_and_adds_neither_currencies_nor_other_peoples_sites()
    {
        await ImportAsync(
            Register("North", "Tower", "Old1", "Old2", "Unseen"),
            Register("South", "Hall", "Beam"),
            DamageSurvey("Tower", "Old1", "Old2"),
            DamageSurvey("Hall", "Beam")
        );
        using var manager = await Session.OfAsync(Host, Manager);
        async Task<JsonNode> ThisYearAsync(string query = "") =>
            (await Admin.GetAsync($"overview{query}"))["fallsDue"].List("years")[0];
        Assert.Null((await ThisYearAsync())["cost"]);

        await Admin.PriceAsync(
            new
            {
                currency = "EUR",
                repairEach = 1000,
                inspectEach = 0,
            }
        );
        Assert.Equal(2000, (await ThisYearAsync()).Num("cost"));
        Assert.Equal("2,000+?", (await PageAsync(manager)).QuerySelector(".due-years strong")!.TextContent);

        var plan = (
            await Admin.PostAsync(
                "sites/1/plans",
                new
                {
                    terms = new
                    {
                        firstYear = 2026,
                        years = 3,
                        budget = 1500,
                        firstBudgets = new[] { 1500, 0 },
                    },
                }
            )
        ).Json;
        await Host.UsingAsync<PlanJob>(job => job.RunAsync(Cancel));
        await Admin.ApproveAsync(await Admin.CalculatedAsync(plan));
        Assert.DoesNotContain(await DecisionsAsync("?siteId=1"), line =>
            line.StartsWith("planned-late", StringComparison.Ordinal)
        );
        Assert.Contains((await Admin.GetAsync("works")).List("items"), work => work.Str("date") == "2028-12-31");
        Assert.Equal(1500, (await ThisYearAsync("?siteId=1")).Num("budget"));
        Assert.Equal("2,000", (await PageAsync(manager, "/?siteId=1")).QuerySelector(".is-over")!.TextContent);
        Assert.Null((await ThisYearAsync("?siteId=2"))["budget"]);
        Assert.Contains("covers only 1 of the 2 sites", (await manager.GetAsync("/")).Body);

        foreach (var query in new[] { "", "?siteId=1" })
        {
            var years = (await Admin.GetAsync($"overview{query}"))["fallsDue"].List("years");
            var bars = (await PageAsync(manager, $"/{query}")).QuerySelectorAll(".due-years a");
            foreach (var (year, bar) in years.Zip(bars).Where(pair => pair.First.Num("actionCount") > 0))
            {
                var address = bar.GetAttribute("href")!.Split('#');
                var listed = (await PageAsync(manager, address[0])).QuerySelector($"#{address[1]} .card-header")!;
                Assert.Equal($"Actions: {year["actionCount"]}", listed.QuerySelector("span")!.TextContent);
                Assert.StartsWith(
                    year["cost"] is null
                        ? $"{year["uncostedCount"]} not costed"
                        : FormattableString.Invariant($"{year.Num("cost"):N0} EUR"),
                    listed.QuerySelector("strong")!.TextContent
                );
            }
        }

        await Admin.PriceAsync(new { currency = "PLN", repairEach = 7000 }, siteId: 2);
        var totals = (await Admin.GetAsync("overview"))["fallsDue"].List("totals");
        Assert.Equal(["2000 EUR", "7000 PLN"], totals.Select(sum => $"{sum["cost"]} {sum["currency"]}"));
        Assert.Null((await ThisYearAsync())["cost"]);
        Assert.Contains("different currencies", (await manager.GetAsync("/")).Body);

        using var south = await Session.OfAsync(
            Host,
            await Host.AddUserAsync("south", new(null, [new(2, Role.Manager)]))
        );
        foreach (var path in new[] { "/", "/decisions", "/?sort=name", "/decisions?structureId=1", "/?structureId=1" })
            Assert.DoesNotMatch(
                "Tower|North|EUR|1,500",
                (await PageAsync(south, path)).QuerySelector("main")!.OuterHtml
            );
        Assert.Equal("7,000\u00a0PLN", (await PageAsync(south)).QuerySelector("#due-total strong")!.TextContent);
        using var script = await Host.ApiAsync(Role.Viewer, siteId: 2);
        foreach (var path in new[] { "overview?siteId=1", "overview/decisions?siteId=1" })
            Assert.Equal(HttpStatusCode.NotFound, (await script.SendAsync(HttpMethod.Get, path)).Status);
        foreach (var query in new[] { "kind=bogus", "after=-1", "page=0" })
            Assert.NotEmpty((await script.SendAsync(HttpMethod.Get, $"overview/decisions?{query}")).Errors);
    }

    [Fact]
    public async Task Many_elements_are_counted_in_the_background_and_no_part_is_shown_as_the_whole()
    {
        _ = (await Admin.UploadAsync(Invented.RegisterOf(KeptFigures.MostElementsInRequest + 1))).Json;

        var first = await Admin.GetAsync("overview");
        Assert.Equal((false, null), (first["isCurrent"]!.GetValue<bool>(), first["fallsDue"]));

        await EventuallyAsync(
            async () => (await Admin.GetAsync("overview"))["isCurrent"]!.GetValue<bool>(),
            "every structure is counted"
        );
        Assert.NotNull((await Admin.GetAsync("overview"))["fallsDue"]);
    }

    private static async Task<string> StructuresAsync(Session session) =>
        (await PageAsync(session)).QuerySelector("#structures tbody")!.TextContent;
}
