using static AssetMonitor.Server.Tests.Planning.PlannedPlant;

namespace AssetMonitor.Server.Tests.Planning;

public sealed class CompanyPlanTests
{
    private static readonly int[] BothSites = [1, 2];

    [Fact]
    public async Task Two_sites_share_a_budget_and_each_sees_only_its_own_works()
    {
        await using var host = await StartAsync();
        var api = host.Admin;
        await api.ImportAsync(
            "site,structure,element,commissioned,exposure,concrete_class,cover_mm,area_m2,external_id\nPort,Quay,Wall,1980-01-01,XC4,B25,20,10,FL-7\n",
            "site,structure,element,date,quantity,value\nPort,Quay,Wall,2024-01-01,damage,30\n"
        );
        var order = new { terms = Terms(null), siteIds = BothSites };
        await api.PriceAsync(new { currency = "USD" }, siteId: 2);
        Assert.Contains("different currencies", (await api.PostAsync("sites/1/plans", order)).Errors[0].Str("message"));
        await api.PriceAsync(
            new
            {
                currency = "EUR",
                repairPerM2 = 70,
                setupEach = 50,
            },
            siteId: 2
        );

        var plan = await api.CalculatedAsync((await api.PostAsync("sites/1/plans", order)).Json);

        var wall = (await api.EntriesAsync(plan, "?action=repair")).Single(entry => entry.Str("element") == "Wall");
        Assert.Equal(("Port", "FL-7", 700), (wall.Str("site"), wall.Str("externalId"), wall.Num("cost")));
        var port = plan["summary"].List("sites").Single(site => site.Str("site") == "Port");
        Assert.Equal(750, (double)port["spentByYear"]![0]!);

        await api.ApproveAsync(plan);
        var path = $"plans/{plan["id"]}";
        foreach (var siteId in BothSites)
        {
            using var local = await host.ApiAsync(Role.Manager, siteId);
            Assert.Equal(HttpStatusCode.NotFound, (await local.SendAsync(HttpMethod.Get, path)).Status);
            Assert.Empty((await local.GetAsync("plans")).List("items"));
            Assert.Equal(
                [siteId],
                (await local.GetAsync("works")).List("items").Select(work => (int)work.Num("siteId")).Distinct()
            );
            Assert.NotEqual(HttpStatusCode.OK, (await local.PostAsync($"sites/{siteId}/plans", order)).Status);
        }

        // A site's own plan takes over there alone, until no site is left.
        foreach (var (siteId, state) in new[] { (2, "approved"), (1, "superseded") })
        {
            using var local = await host.ApiAsync(Role.Manager, siteId);
            var own = (await local.PostAsync($"sites/{siteId}/plans", new { terms = Terms(null) })).Json;
            await local.ApproveAsync(await local.CalculatedAsync(own));
            Assert.Equal(state, (await api.GetAsync(path)).Str("state"));
            var works = (await api.GetAsync("works")).List("items");
            Assert.Equal(2, works.Count(work => work.Str("action") == "repair"));
            Assert.Equal(siteId == 2, works.Any(work => work.Num("planId") == plan.Num("id")));
        }
    }
}
