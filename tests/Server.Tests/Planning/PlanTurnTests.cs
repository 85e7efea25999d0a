using AssetMonitor.Server.Features.Planning;

namespace AssetMonitor.Server.Tests.Planning;

public sealed class PlanTurnTests
{
    [Fact]
    public async Task Small_plans_pass_large_ones_and_a_busy_sites_and_sites_take_turns()
    {
        const int Years = 50;
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var large = Enumerable
            .Range(0, PlanQueue.MostSmallElementYears / Years + 1)
            .Select(index => $"Works,Hall,E{index},1980\n");
        _ = (
            await host.Admin.UploadAsync(
                "site,structure,element,commissioned\n" + string.Concat(large) + "Port,Jetty,Pile,1980"
            )
        ).Json;
        var siteIds = await host.DbAsync(db => db.Sites.ToDictionaryAsync(site => site.Name, site => site.Id, Cancel));
        async Task AskAsync(string site, int years) =>
            _ = (await host.Admin.PostAsync($"sites/{siteIds[site]}/plans", new { terms = new { years } })).Json;
        async Task<int[]> WaitingAsync() =>
            [
                .. (await host.UsingAsync<PlanQueue, List<WaitingPlan>>(queue => queue.WaitingAsync(Cancel))).Select(
                    plan => plan.Id
                ),
            ];
        Task RunSmallAsync() => host.UsingAsync<SmallPlanJob>(job => job.RunAsync(Cancel));
        await AskAsync("Works", Years);
        await AskAsync("Works", Years);
        await AskAsync("Works", 10);
        await AskAsync("Port", Years);

        // The first is under way, so the other site comes next.
        Assert.NotNull(await host.UsingAsync<PlanQueue, StoredPlan?>(queue => queue.ClaimAsync(1, false, Cancel)));
        Assert.Equal([4, 2, 3], (await WaitingAsync()).ToList());

        var busy = await host.UsingAsync<SmallPlanJob.BusySites, SmallPlanJob.BusySites>(Task.FromResult);
        Assert.True(busy.TryAdd(siteIds["Works"]));
        await RunSmallAsync();
        Assert.Equal("ready", (await host.Admin.GetAsync("plans/4")).Str("state"));
        Assert.Equal([2, 3], (await WaitingAsync()).ToList());

        busy.Remove(siteIds["Works"]);
        await RunSmallAsync();
        Assert.Equal(2, Assert.Single(await WaitingAsync()));
    }
}
