using System.Text.Json.Nodes;
using AssetMonitor.Server.Features.Planning;
using Hangfire;
using Hangfire.Storage;
using static AssetMonitor.Server.Tests.Planning.PlannedPlant;

namespace AssetMonitor.Server.Tests.Planning;

public sealed class PlanJobTests
{
    [Fact]
    public async Task A_long_plan_shows_progress_holds_up_no_forecast_and_can_be_cancelled()
    {
        await using var host = await StartAsync();
        await host.Admin.ImportAsync(Invented.RegisterOf(150));
        await host.Admin.PriceAsync(
            new
            {
                inspectEach = 10,
                repairEach = 1000,
                setupEach = 500,
            }
        );

        // More than there are workers for all other jobs together.
        var plans = new List<JsonNode>();
        for (var count = 0; count < 12; count++)
            plans.Add(
                (await host.Admin.PostAsync("sites/1/plans", new { terms = new { budget = 25, years = 50 } })).Json
            );
        await host.Admin.ImportAsync(Invented.Readings("2026-01-01,carbonation,19,P1"));

        Assert.InRange(
            await host.DbAsync(db => db.Plans.CountAsync(plan => plan.State == PlanState.Running, Cancel)),
            0,
            1
        );
        Assert.Equal("cancelled", (await host.Admin.PostAsync($"plans/{plans[^1]["id"]}/cancel")).Json.Str("state"));
        await EventuallyAsync(
            () =>
                host.DbAsync(db =>
                    db.Plans.AnyAsync(plan => plan.State == PlanState.Running && plan.ProgressPct > 0, Cancel)
                ),
            "a plan shows progress"
        );
        foreach (var plan in plans.AsEnumerable().Reverse())
            await host.Admin.PostAsync($"plans/{plan["id"]}/cancel");
        var next = await host.Admin.PlanAsync(new { budget = 0, years = 1 });

        Assert.Equal("ready", next.Str("state"));
        Assert.False(
            await host.DbAsync(db =>
                db.Plans.AnyAsync(plan => plan.State == PlanState.Cancelled && plan.Summary != null, Cancel)
            )
        );
        var monitor = await host.UsingAsync<JobStorage, IMonitoringApi>(storage =>
            Task.FromResult(storage.GetMonitoringApi())
        );
        Assert.Contains(monitor.Servers(), server => server is { Queues: [PlanJob.Queue], WorkersCount: 1 });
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
