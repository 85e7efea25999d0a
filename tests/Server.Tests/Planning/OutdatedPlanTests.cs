using static AssetMonitor.Server.Tests.Planning.PlannedPlant;

namespace AssetMonitor.Server.Tests.Planning;

/// <summary>What becomes of scenarios once work is done, cancelled or priced anew.</summary>
public sealed class OutdatedPlanTests
{
    [Fact]
    public async Task Finished_work_is_neither_ordered_by_an_older_draft_nor_planned_by_its_fixed_year()
    {
        await using var host = await StartAsync();
        var api = host.Admin;
        var older = await api.PlanAsync(Terms(null));
        var chosen = await api.PlanAsync(Terms(null));
        int[] wallIds = [await api.IdOfAsync("Shell"), await api.IdOfAsync("=Ring")];
        var fix = new
        {
            elementIds = wallIds,
            action = "repair",
            kind = "fix",
            year = 2027,
        };
        chosen = await api.CalculatedAsync((await api.PostAsync($"plans/{chosen["id"]}/rules", fix)).Json);
        await api.ApproveAsync(chosen);
        Assert.Equal(("2027–2041", "2027–2041 (2)"), (older.Str("name"), chosen.Str("name")));
        Assert.Empty((await api.GetAsync($"plans/{older["id"]}")).List("outdatedBy"));

        var work = (await api.GetAsync("works")).List("items").Single(each => each.Str("action") == "repair");
        _ = (
            await api.PostAsync(
                $"works/{work["id"]}/close",
                new
                {
                    date = "2026-12-18",
                    realCost = 4200,
                    revision = 0,
                }
            )
        ).Json;

        var refusal = await api.PostAsync($"plans/{older["id"]}/approve", new { revision = older.Num("revision") });
        Assert.Contains("Plan again before you approve it", refusal.Errors[0].Str("message"));
        object[] copies = [new { fromPlanId = chosen.Num("id") }, new { rules = chosen["rules"] }];
        foreach (var copy in copies)
        {
            var scenario = await api.CalculatedAsync((await api.PostAsync("sites/1/plans", copy)).Json);
            Assert.Equal((0, 2), (scenario.List("rules").Length, scenario.List("lapsedRules").Length));
            Assert.Empty(await api.EntriesAsync(scenario, "?action=repair&year=2027"));
        }

        older = await api.CalculatedAsync((await api.PostAsync($"plans/{older["id"]}/run")).Json);
        await api.ApproveAsync(older);
        var repairs = (await api.GetAsync("works")).List("items").Where(each => each.Str("action") == "repair");
        Assert.Equal("done", Assert.Single(repairs).Str("state"));
    }

    [Fact]
    public async Task A_draft_tells_of_new_rates_and_an_approved_plan_of_its_cancelled_work()
    {
        await using var host = await StartAsync();
        var api = host.Admin;
        var plan = await api.PlanAsync(Terms(null));
        var path = $"plans/{plan["id"]}";

        await api.PriceAsync(new { currency = "EUR", repairPerM2 = 200 });
        Assert.Contains("unit costs have changed", (await api.GetAsync(path))["outdatedBy"]!.ToJsonString());
        await api.PriceAsync(Costs);
        await api.ApproveAsync(plan);

        var work = (await api.GetAsync("works")).List("items").Single(each => each.Str("action") == "repair");
        foreach (var (revision, state) in new[] { (0, "cancelled"), (1, "approved") })
        {
            var edit = new
            {
                owner = "A firm",
                date = "2027-06-01",
                state,
                revision,
            };
            _ = (await api.PutAsync($"works/{work["id"]}", edit)).Json;
            var notices = (await api.GetAsync(path)).List("notices");
            if (state == "cancelled")
                Assert.Matches(
                    @"still counts as done: 1, planned at 4,000\sEUR.*their work: 2",
                    Assert.Single(notices).ToString()
                );
            else
                Assert.Empty(notices);
        }
    }

    [Fact]
    public async Task An_approved_plan_tells_when_a_repair_that_was_too_shallow_is_due_again()
    {
        await using var host = await TestHost.StartNewAsync();
        var api = host.Admin;
        await api.ImportAsync(
            Invented.RegisterHeader + "Pier,Deck,1975,XS1,B30,50",
            "structure,element,date,quantity,value,unit,depth_mm,location\n"
                + "Pier,Deck,2023-05-01,chloride,2,% cement,10,C\nPier,Deck,2023-05-01,chloride,1.4,% cement,50,C\n"
        );
        await api.PriceAsync(
            new
            {
                repairEach = 25_000,
                patchEach = 30_000,
                setupEach = 0,
            }
        );
        var plan = await api.ApproveAsync(await api.PlanAsync(Terms(null)));
        var work = (await api.GetAsync("works")).List("items").First(each => each.Str("action") == "repair");
        Assert.Contains("to a depth of 90 mm", work.Str("specification"));

        _ = (await api.CloseWorkAsync((int)work.Num("id"), 25_000, "2026-12-18")).Json;
        await api.ForecastsAsync();

        var changes = (await api.GetAsync($"plans/{plan["id"]}/changes")).List("items");
        Assert.Contains(changes, change => change.Str("kind") == "due-again");
    }

    [Fact]
    public async Task An_estimate_prices_its_work_and_each_decision_can_be_dropped_by_itself()
    {
        await using var host = await StartAsync();
        var api = host.Admin;
        var plan = await api.PlanAsync(Terms(null));
        var (shellId, ringId) = (await api.IdOfAsync("Shell"), await api.IdOfAsync("=Ring"));
        async Task<string[]> AfterAsync(string route, object body)
        {
            plan = await api.CalculatedAsync((await api.PostAsync($"plans/{plan["id"]}/{route}", body)).Json);
            var repairs = await api.EntriesAsync(plan, "?action=repair");
            return
            [
                .. repairs
                    .Select(entry => $"{entry["element"]} {entry["year"]} {entry["cost"]}")
                    .Order(StringComparer.Ordinal),
            ];
        }

        await AfterAsync(
            "rules",
            new
            {
                elementIds = new[] { shellId, ringId },
                action = "repair",
                kind = "fix",
                year = 2030,
            }
        );
        Assert.Equal(
            ["=Ring 2030 3000", "Shell 2030 777"],
            await AfterAsync(
                "estimates",
                new
                {
                    elementIds = new[] { shellId },
                    action = "repair",
                    cost = 777,
                }
            )
        );

        var rules = plan.List("rules").Where(rule => rule.Num("elementId") == ringId);
        Assert.Equal(
            ["=Ring 2027 3000", "Shell 2030 1000"],
            await AfterAsync("decisions/drop", new { rules, estimates = plan["estimates"] })
        );
    }
}
