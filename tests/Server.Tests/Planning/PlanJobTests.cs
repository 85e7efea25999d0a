using AssetMonitor.Server.Features.Forecasts;
using AssetMonitor.Server.Features.Planning;
using Hangfire;
using Hangfire.Storage;
using static AssetMonitor.Server.Tests.Planning.PlannedPlant;

namespace AssetMonitor.Server.Tests.Planning;

public sealed class PlanJobTests
{
    [Fact]
    public async Task A_long_plan_shows_its_progress_and_stores_nothing_once_it_is_cancelled()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        var damage = Enumerable.Range(0, 400).Select(index => $"Hall {index / 50},E{index},2024-01-01,damage,30,P1");
        _ = (await host.Admin.UploadAsync(Invented.RegisterOf(400))).Json;
        _ = (await host.Admin.UploadAsync(Invented.ReadingsHeader + string.Join('\n', damage))).Json;
        await host.UsingAsync<ForecastJob>(job => job.RunAsync(Cancel));
        await host.Admin.PriceAsync(new { repairEach = 1000, setupEach = 2700 });
        _ = (await host.Admin.PostAsync("sites/1/plans", new { terms = new { budget = 15_000, years = 50 } })).Json;

        var running = host.UsingAsync<PlanJob>(job => job.RunAsync(Cancel));
        await EventuallyAsync(
            async () => (await host.Admin.GetAsync("plans/1")).Num("progressPct") > 0,
            "the plan shows progress"
        );
        _ = (await host.Admin.PostAsync("plans/1/cancel")).Json;
        await running;

        var plan = await host.Admin.GetAsync("plans/1");
        Assert.Equal(("cancelled", null), (plan.Str("state"), plan["summary"]));
    }

    [Fact]
    public async Task Plans_have_one_worker_of_their_own_and_none_of_the_forecasts()
    {
        await using var host = await TestHost.StartNewAsync();
        var monitor = await host.UsingAsync<JobStorage, IMonitoringApi>(storage =>
            Task.FromResult(storage.GetMonitoringApi())
        );

        await EventuallyAsync(
            () => Task.FromResult(monitor.Servers().Count == 4),
            "the pools for plans, for small plans, for mail and for the rest have started"
        );

        var pool = Assert.Single(monitor.Servers(), server => server.Queues.Contains(PlanJob.Queue));
        Assert.Equal((1, 1), (pool.Queues.Count, pool.WorkersCount));
    }

    [Fact]
    public async Task A_plan_waits_in_its_own_queue_and_one_whose_node_died_is_taken_up_again()
    {
        await using var host = await new TestHost { RunsJobs = false }.StartAsync();
        _ = (await host.Admin.UploadAsync(Register)).Json;
        _ = (await host.Admin.PostAsync("sites/1/plans")).Json;
        Assert.Equal(
            1,
            await host.UsingAsync<JobStorage, long>(storage =>
                Task.FromResult(storage.GetMonitoringApi().EnqueuedCount(PlanJob.Queue))
            )
        );
        await host.DbAsync(db =>
            db.Plans.ExecuteUpdateAsync(
                set =>
                    set.SetProperty(plan => plan.State, PlanState.Running)
                        .SetProperty(plan => plan.HeardUtc, host.Clock.Now.UtcDateTime),
                Cancel
            )
        );
        async Task<string> StateAfterAsync(int minutes)
        {
            host.Clock.Now += TimeSpan.FromMinutes(minutes);
            await host.UsingAsync<PlanJob>(job => job.RunAsync(Cancel));
            return (await host.Admin.GetAsync("plans/1")).Str("state");
        }

        Assert.Equal("running", await StateAfterAsync(1));
        Assert.Equal("ready", await StateAfterAsync(2));
    }
}
