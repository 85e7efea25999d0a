using System.Text.Json;

namespace AssetMonitor.Server.Tests.Planning;

/// <summary>What the server and the command hand to the planner. All the structures are invented.</summary>
public sealed class PlanInputTests
{
    private const string Decks =
        "site,structure,element,commissioned,exposure,concrete_class,cover_mm,area_m2\n"
        + "North,Bridge,D1,1980-01-01,XC4,B25,20,1000\nNorth,Bridge,D2,1980-01-01,XC4,B25,20,1000\n";

    private const string Damage =
        "site,structure,element,date,quantity,value\nNorth,Bridge,D1,2024-01-01,damage,30\nNorth,Bridge,D2,2024-01-01,damage,30\n";

    private const string Wall =
        "structure,element,commissioned,exposure,concrete_class,cover_mm,area_m2\nTank,Wall,2015-01-01,XC3,B40,50,400\n";

    private const string Spalls =
        "structure,element,reference,date,defect,severity,extent,unit\n"
        + "Tank,Wall,S1,2026-05-01,honeycomb,moderate,2,m2\nTank,Wall,S2,2026-05-01,honeycomb,moderate,,\n";

    private static readonly object PatchCosts = new
    {
        patchEach = 100,
        patchPerM2 = 300,
        setupEach = 0,
    };

    [Fact]
    public async Task Three_decks_are_repaired_in_phases_and_a_new_plan_goes_on_from_the_one_that_is_closed()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync(
            (Decks + "North,Bridge,D3,1980-01-01,XC4,B25,20,1000").Replace("North,", "").Replace("site,", ""),
            (Damage + "North,Bridge,D3,2024-01-01,damage,30").Replace("North,", "").Replace("site,", "")
        );
        await api.PriceAsync(new { repairPerM2 = 700, setupEach = 20_000 });
        var terms = new
        {
            budget = 500_000,
            years = 5,
            firstYear = 2026,
            assumptions = new { damageSurchargePct = 0 },
        };

        var plan = await api.PlanAsync(terms);

        var phases = await api.EntriesAsync(plan, "?action=repair");
        Assert.Equal([700_000, 700_000, 700_000], CostsByElement(phases));
        Assert.All(plan["summary"].List("years"), year => Assert.InRange(year.Num("spent"), 0, 500_000));

        await api.ApproveAsync(plan);
        var first = (await api.GetAsync("works")).List("items").MinBy(work => work.Str("date"))!;
        await CloseAsync(api, first, realCost: 500_000);
        var rest = await api.EntriesAsync(await api.PlanAsync(terms), "?action=repair");
        var resumed = Assert.Single(rest, entry => entry.Str("element") == phases[0].Str("element"));
        Assert.Equal((2027, 2, 220_000), (resumed.Num("year"), resumed.Num("phase"), resumed.Num("cost")));
        Assert.Equal(
            2_100_000 - 480_000,
            (await api.GetAsync("plan")).AsArray().Single(line => line.Str("work") == "repair").Num("cost"),
            0.01
        );
    }

    [Fact]
    public async Task A_patch_costs_the_same_wherever_it_is_priced_and_routine_visits_are_paid_first()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync(Wall, Spalls);
        await api.PriceAsync(PatchCosts);
        _ = (await api.PutAsync("sites/1/regime", new { general = new { intervalYears = 1, costPerVisit = 70 } })).Json;
        await api.ImportAsync();

        var plan = await api.PlanAsync(new { years = 5 });

        var line = (await api.GetAsync("plan")).AsArray().Single(each => each.Str("work") == "patch");
        var raised = (
            await api.PostAsync("works", new { elementIds = Enumerable.Repeat(1, 1), action = "patch" })
        ).Json["work"];
        var planned = Assert.Single(await api.EntriesAsync(plan, "?action=patch"));
        Assert.All([planned.Num("cost"), line.Num("cost"), raised.Num("plannedCost")], cost =>
            Assert.Equal(100 + 1.5 * 2 * 300, cost)
        );
        Assert.Equal("Wall", Assert.Single(line.List("withoutExtent")).Str("name"));
        Assert.Contains("no measured extent", plan["summary"]!["warnings"]!.ToJsonString());
        Assert.All(plan["summary"].List("years"), year => Assert.Equal(70, year.Num("routineCost")));
    }

    [Fact]
    public async Task A_chloride_deck_is_looked_at_once_and_is_closed_at_the_depth_that_was_planned()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        (int DepthMm, string Pct)[] profile =
        [
            (5, "2.19"),
            (15, "1.59"),
            (25, "1.08"),
            (35, "0.68"),
            (50, "0.29"),
            (70, "0.07"),
        ];
        await api.ImportAsync(
            "structure,element,commissioned,exposure,concrete_class,cover_mm,area_m2\nBridge,Deck,1980-01-01,XD3,B30,40,100",
            "structure,element,date,quantity,value,unit,depth_mm,location\n"
                + string.Concat(
                    profile.Select(sample =>
                        $"Bridge,Deck,2024-06-01,chloride,{sample.Pct},% cement,{sample.DepthMm},C1\n"
                    )
                )
        );
        await api.PriceAsync(
            new
            {
                inspectEach = 10,
                repairEach = 1000,
                deepRepairPerM3 = 500,
                setupEach = 0,
            }
        );
        var terms = new { years = 3, assumptions = new { damageSurchargePct = 0 } };

        var plan = await api.PlanAsync(terms);

        // 40 mm beyond the cover, over 100 m².
        var repair = Assert.Single(await api.EntriesAsync(plan, "?action=repair"));
        Assert.Equal((1000 + 4 * 500, true), (repair.Num("cost"), (bool)repair["isProvisional"]!));
        Assert.Equal(
            3000,
            (await api.GetAsync("plan")).AsArray().Single(line => line.Str("work") == "repair").Num("cost")
        );
        await api.ApproveAsync(plan);
        var works = (await api.GetAsync("works")).List("items").ToDictionary(work => work.Str("action"));
        Assert.Equal(80, (await api.GetAsync($"works/{works["repair"]["id"]}")).Num("depthToRemoveMm"));

        await CloseAsync(api, works["inspect"], realCost: 10);
        var next = await api.PlanAsync(terms);
        Assert.Empty(await api.EntriesAsync(next, "?action=inspect"));
        Assert.Contains("readings are awaited", next["summary"]!["warnings"]!.ToJsonString());
    }

    [Fact]
    public async Task The_command_plans_several_sites_at_their_own_rates_with_phases_estimates_and_extents()
    {
        using var folder = new TempFolder();
        string Saved(string name, string text)
        {
            File.WriteAllText(Path.Combine(folder.Path, name), text);
            return Path.Combine(folder.Path, name);
        }
        string[] Plan(string southCurrency, params string[] flags) =>
            [
                "plan",
                Saved(
                    "register.csv",
                    Decks + "South,Bridge,D3,1980-01-01,XC4,B25,20,1000\nSouth,Tank,Wall,2015-01-01,XC3,B40,50,400"
                ),
                Saved("survey.csv", Damage + "South,Bridge,D3,2024-01-01,damage,30"),
                Saved("defects.csv", Spalls),
                .. "--as-of 2026-12-20 --budget 500000 --years 5 --costs".Split(' '),
                Saved(
                    "costs.json",
                    JsonSerializer.Serialize(
                        new
                        {
                            costs = new
                            {
                                currency = "EUR",
                                repairPerM2 = 700,
                                setupEach = 0,
                            },
                            sites = new[]
                            {
                                new
                                {
                                    name = "south",
                                    costs = new
                                    {
                                        currency = southCurrency,
                                        patchPerM2 = 300,
                                        setupEach = 0,
                                    },
                                },
                            },
                            estimates = new[]
                            {
                                new
                                {
                                    structure = "Bridge",
                                    element = "D3",
                                    action = "repair",
                                    cost = 700_000,
                                },
                            },
                            terms = new { assumptions = new { damageSurchargePct = 0 } },
                        }
                    )
                ),
                .. flags,
            ];

        var plan = (await Command.RunAsync(Plan("EUR", "--json"))).Json;

        Assert.Equal([900, 700_000, 700_000, 700_000], CostsByElement(plan.List("works")));
        Assert.Equal(
            [("North", 1_400_000), ("South", 700_900)],
            plan["summary"]
                .List("sites")
                .Select(site => (site.Str("site"), Math.Round(site.List("spentByYear").Sum(sum => (double)sum))))
        );
        Assert.Contains("share a currency", (await Command.RunAsync(Plan("USD"))).Refusal);
    }

    private static async Task CloseAsync(Api api, JsonNode work, double realCost)
    {
        _ = (
            await api.PostAsync(
                $"works/{work["id"]}/close",
                new
                {
                    date = "2026-12-18",
                    realCost,
                    revision = work.Num("revision"),
                }
            )
        ).Json;
        await api.ImportAsync();
    }

    private static IEnumerable<double> CostsByElement(IEnumerable<JsonNode> entries) =>
        entries
            .GroupBy(entry => entry.Str("element"), (_, same) => Math.Round(same.Sum(entry => entry.Num("cost")), 2))
            .Order();
}
